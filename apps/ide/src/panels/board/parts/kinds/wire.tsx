import { type PinKind, parsePin } from "@luthier/protocol/pins/pin";
import type { ReactNode } from "react";
import { usePinLevel } from "../../bench.ts";
import type { FaceProps } from "../face.ts";
import { Drawing } from "../Knob.tsx";
import type { PartLook } from "../look.ts";
import type { Placement } from "../placement.ts";

const PARTNER_KINDS: Readonly<Record<PinKind, PinKind>> = {
  analogIn: "analogOut",
  analogOut: "analogIn",
  audioIn: "audioOut",
  audioOut: "audioIn",
  digital: "digital",
};

const STARTS = ["analogOut", "digital", "audioOut"] as const;
const ENDS = ["analogIn", "digital", "audioIn", "analogOut", "audioOut"] as const;

const placement: Placement = {
  leads: [
    { label: "From", kinds: STARTS },
    { label: "To", kinds: ENDS },
  ],
  suits: (pin, isDriven) => !isDriven || pin.startsWith("digital"),
  kindsAfter: ([first]) => (first ? [PARTNER_KINDS[parsePin(first).kind]] : STARTS),
  arrange: (chosen) => (/In\d/.test(chosen[0]!) ? chosen.toReversed() : chosen),
  keys: ([from, to]) => ({ from, to }),
  keysToMove: (pin) => (/Out\d/.test(pin) ? { from: pin } : { to: pin }),
};

function Face({ part, play }: FaceProps<"wire">): ReactNode {
  const isConnected = part.connected !== false;
  const level = usePinLevel(part.from) ?? 0;
  const lead = isConnected ? "M-19 12C-22-32 22-32 19 12" : "M-19 12C-22-30 14-34 19-4";
  return (
    <button
      type="button"
      className="board-control"
      role="switch"
      aria-label={`${part.id} plugged in`}
      aria-checked={isConnected}
      onClick={() => play({ connected: !isConnected })}
    >
      <Drawing>
        <path d="M-27 27h16M11 27h16" stroke="#55514b" strokeWidth={7} />
        <path d={lead} fill="none" stroke="#2b7f7a" strokeWidth={4.5} />
        <path d={lead} fill="none" stroke="#a6fff6" strokeWidth={2} opacity={isConnected ? level : 0} />
        {[-19, 19].map((x) => (
          <g key={x} transform={`translate(${x} ${isConnected || x < 0 ? 0 : -14})`}>
            <path d="M0 20v6" stroke="#c9cdd2" strokeWidth={1.8} />
            <rect
              x={-4}
              y={7}
              width={8}
              height={15}
              rx={1.5}
              fill="url(#board-plastic)"
              stroke="#fff2"
              strokeWidth={0.6}
            />
          </g>
        ))}
      </Drawing>
    </button>
  );
}

export const wire: PartLook<"wire"> = {
  label: "Wire",
  stem: "wire",
  hint: "Volts arrive two blocks later. Click to unplug it.",
  placement,
  Face,
};
