import { Region, type Regions } from "@luthier/protocol";
import { GPIO_REGION } from "@luthier/protocol/shared/gpio";
import { GpioBridge } from "@luthier/virtual-board/parts/gpio-bridge";
import { PartPlayer } from "@luthier/virtual-board/parts/part-player";
import type { PartsMemory } from "@luthier/virtual-board/parts/source-table";
import type { BoardBlock } from "../../interfaces/block.ts";
import { sleepMicroseconds } from "../../system/time.ts";

const FILE_WAIT_MICROSECONDS = 200;

export interface PartsLink {
  memory: PartsMemory;
  offline: boolean;
}

export interface AttachedParts {
  /** Fills the inputs that have parts on them. */
  read(): void;
  /** Hands the outputs to the wires. */
  write(): void;
}

/** Audio thread: the wired parts, for a board to call in its own `read` and `write`. */
export function attachParts({ memory, offline }: PartsLink, block: BoardBlock, regions: Regions): AttachedParts {
  const waitForFile = offline ? () => sleepMicroseconds(FILE_WAIT_MICROSECONDS) : undefined;
  const player = new PartPlayer(memory, block, new Float64Array(regions[Region.CLOCK]!), waitForFile);
  const lines = regions[GPIO_REGION];
  const gpio = lines && block.format.useDigital ? new GpioBridge(new Uint8Array(lines), block) : undefined;
  return {
    read() {
      gpio?.release();
      player.read();
      gpio?.drive();
    },
    write() {
      player.write();
      gpio?.publish();
    },
  };
}
