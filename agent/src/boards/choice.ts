import { join } from "node:path";
import type { BoardChoice } from "@luthier/protocol";
import type { BoardName } from "@luthier/protocol/hardware/board-choice";
import { z } from "zod";
import { chooseBoard } from "../hardware/choose-board.ts";
import type { Workspace } from "../projects/workspace.ts";
import { StateFile } from "./state-file.ts";

/** Where this machine's own sketches play, as `luthier serve` was told. */
export interface LocalChoice {
  board: BoardName;
  device?: string;
  profile?: string;
}

const Stored = z.looseObject({
  version: z.literal(1),
  hardware: z.boolean(),
  /** The address of the added board that the pages have chosen instead. */
  remote: z.string().optional(),
});
type Stored = z.infer<typeof Stored>;
const VIRTUAL: Stored = { version: 1, hardware: false };

/** The board that was last chosen for a workspace. */
export class Choice {
  private constructor(
    private readonly file: StateFile<Stored>,
    public stored: Stored,
    private readonly flags: LocalChoice | undefined,
  ) {}

  static async load(workspace: Workspace, flags?: LocalChoice): Promise<Choice> {
    const file = new StateFile(join(workspace.dir, ".luthier", "board.json"), Stored, VIRTUAL);
    const stored = await file.read();
    const choice = new Choice(
      file,
      flags ? { ...stored, hardware: flags.board !== "virtual", remote: undefined } : stored,
      flags,
    );
    // A mistyped profile should fail the command, and not each Run.
    if (flags?.profile !== undefined) await choice.board();
    return choice;
  }

  board(): Promise<BoardChoice> {
    if (!this.stored.hardware) return chooseBoard({ board: "virtual" });
    return chooseBoard(
      this.flags && this.flags.board !== "virtual" ? this.flags : { ...this.flags, board: "hardware" },
    );
  }

  /** In a read-only workspace, it lasts until the agent ends. */
  async change(change: Pick<Partial<Stored>, "hardware" | "remote">): Promise<void> {
    this.stored = { ...this.stored, ...change };
    await this.file.write(this.stored).catch(() => {});
  }
}
