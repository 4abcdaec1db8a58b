import { linkOf, type PinPart, pinsOf } from "@luthier/protocol/files/pin-parts";
import { parsePin } from "@luthier/protocol/pins/pin";
import { TriangleAlert } from "lucide-react";
import { memo, type ReactNode, useEffect } from "react";
import { Popover } from "../../../ui/index.ts";
import { playPart, useBench } from "../bench.ts";
import { shortPinName } from "../catalog.ts";
import { highlightPins } from "../diagram/highlight.ts";
import { dragsPart, takesPart } from "../drag.ts";
import { movePart } from "../edits.ts";
import { PART_LOOKS } from "./looks.ts";
import { PartSettings } from "./PartSettings.tsx";

function readoutOf(part: PinPart): ReactNode {
  // A wire's face shows that by itself.
  if (part.connected === false && !linkOf(part)) return "unplugged";
  return PART_LOOKS[part.type].readout?.(part) ?? null;
}

function takePlaceOf(target: PinPart, id: string): void {
  if (id !== target.id) movePart(id, useBench.getState().parts.indexOf(target));
}

export const PartCard = memo(function PartCard({ part, isHazard }: { part: PinPart; isHazard: boolean }): ReactNode {
  const played = useBench(({ played }) => played.get(part.id));
  const now = { ...part, ...played } as PinPart;
  const { Face, hint } = PART_LOOKS[part.type];
  const pins = pinsOf(part);
  const readout = readoutOf(now);
  // A card that is removed from under the pointer is never left.
  useEffect(() => () => highlightPins([]), []);
  const name = (
    <button type="button" className="board-part-name" aria-label={`Set up ${part.id}`} {...dragsPart(part.id)}>
      {isHazard && <TriangleAlert aria-hidden />}
      <span>{part.id}</span>
    </button>
  );
  return (
    <li
      className="board-part"
      data-part={part.id}
      data-unplugged={now.connected === false}
      onPointerEnter={() => highlightPins(pins)}
      onPointerLeave={() => highlightPins([])}
      {...takesPart((id) => takePlaceOf(part, id))}
    >
      <div className="board-face" title={hint}>
        <Face part={now} play={(action) => playPart({ part: part.id, ...action })} />
      </div>
      <Popover label={`${part.id} settings`} align="center" trigger={name}>
        <PartSettings part={part} isConnected={now.connected !== false} />
      </Popover>
      <div className="board-part-reading readout">
        <span className="board-pin-name" data-function={parsePin(pins[0]!).kind} title={pins.join(", ")}>
          {pins.map(shortPinName).join(linkOf(part) ? "→" : " ")}
        </span>
        {readout !== null && <span>{readout}</span>}
      </div>
    </li>
  );
});
