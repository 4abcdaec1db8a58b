import { type BoardSettings, blockFormat } from "@luthier/protocol";
import type { OpenBoard } from "../interfaces/board.ts";
import type { ServiceContext } from "../interfaces/service.ts";
import type { BoardLink } from "./attach.ts";
import { openHardware } from "./hardware/open-hardware.ts";
import { openParts } from "./parts/open-parts.ts";
import { PACER_BYTES } from "./virtual/pacer.ts";

/** Main thread: opens the board that the plan names. A thrown `UserError` refuses the run. */
export async function openBoard(engine: ServiceContext, settings: BoardSettings): Promise<OpenBoard<BoardLink>> {
  const { board } = engine.plan;
  if (board.kind === "hardware") return openHardware(engine, settings, board.profile);
  const format = blockFormat(settings);
  const pacer = engine.plan.offline ? undefined : new SharedArrayBuffer(PACER_BYTES);
  const { service, link } = openParts(engine, format);
  return { ...service, format, link: { kind: "virtual", pacer, parts: link } };
}
