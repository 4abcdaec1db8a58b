import { readFile } from "node:fs/promises";
import { messageOf } from "@luthier/protocol";
import { parseJsonFile } from "@luthier/protocol/files/json";
import type { z } from "zod";
import { writePrivately } from "../config.ts";
import { ifMissing, rename, uniqueId } from "../projects/disk.ts";

/** A small JSON file that the agent keeps for itself. A damaged one must not keep a board from starting. */
export class StateFile<Value> {
  private isUnreadable = false;

  constructor(
    private readonly path: string,
    private readonly schema: z.ZodType<Value>,
    private readonly empty: Value,
  ) {}

  async read(): Promise<Value> {
    try {
      const bytes = await readFile(this.path).catch(ifMissing);
      const value = bytes ? parseJsonFile(this.path, bytes, this.schema) : this.empty;
      this.isUnreadable = false;
      return value;
    } catch (error) {
      if (!this.isUnreadable) {
        console.error(`${messageOf(error)}\nLuthier goes on without ${this.path}, and will keep a copy of it.`);
      }
      this.isUnreadable = true;
      return this.empty;
    }
  }

  async write(value: Value): Promise<void> {
    if (this.isUnreadable) await rename(this.path, `${this.path}.unread-${uniqueId()}`).catch(ifMissing);
    this.isUnreadable = false;
    await writePrivately(this.path, `${JSON.stringify(value, null, 2)}\n`);
  }
}
