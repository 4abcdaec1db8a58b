import type { Regions } from "@luthier/protocol";
import type { BoardBlock } from "../interfaces/block.ts";
import type { Board } from "../interfaces/board.ts";
import { attachHardware, type HardwareLink } from "./hardware/attach-hardware.ts";
import { attachParts, type PartsLink } from "./parts/attach-parts.ts";
import { Pacer, SLACK_SECONDS } from "./virtual/pacer.ts";

export type BoardLink = { kind: "virtual"; pacer: SharedArrayBuffer | undefined; parts: PartsLink } | HardwareLink;

/** Audio thread. It must not touch the board yet: during a hot swap another thread still has it. */
export function attachBoard(link: BoardLink, block: BoardBlock, regions: Regions): Board {
  if (link.kind === "hardware") return attachHardware(link, block, regions);
  const pacer = link.pacer && new Pacer(link.pacer, block.format);
  const parts = attachParts(link.parts, block, regions);
  return {
    read() {
      const late = pacer ? pacer.waitForBlock() : 0;
      parts.read();
      return late;
    },
    write: parts.write,
    resting: () => true,
    patienceSeconds: SLACK_SECONDS / 2,
  };
}
