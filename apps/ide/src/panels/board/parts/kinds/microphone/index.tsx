import { DEFAULTS } from "@luthier/protocol/parts/kinds/microphone";
import type { ReactNode } from "react";
import { attempt } from "../../../../../ui/index.ts";
import { usePinLevel } from "../../../bench.ts";
import type { FaceProps } from "../../face.ts";
import { Drawing } from "../../Knob.tsx";
import { LEVELS, type PartLook } from "../../look.ts";
import { inARow } from "../../placement.ts";
import { LevelKnob, RECORDING_GAIN } from "../../signal.tsx";
import { startMicrophone, stopMicrophone, useMicrophone } from "./device.ts";

function Face({ part, play }: FaceProps<"microphone">): ReactNode {
  const { amplitude = DEFAULTS.amplitude } = part;
  const { isOn } = useMicrophone();
  const peak = usePinLevel(part.pin.startsWith("audio") ? part.pin : undefined) ?? 0;
  return (
    <>
      <button
        type="button"
        className="board-control"
        aria-label={`Listen with ${part.id}`}
        aria-pressed={isOn}
        onClick={() => attempt(isOn ? stopMicrophone : startMicrophone)}
      >
        <Drawing>
          <circle cy={-7} r={16 + 12 * Math.sqrt(peak)} fill="#ffc857" opacity={isOn ? 0.3 : 0} />
          <path
            d="M-16-4a16 17 0 0 0 32 0M0 13v13M-11 27h22"
            fill="none"
            stroke="#83878c"
            strokeWidth={3}
            strokeLinecap="round"
          />
          <rect x={-11} y={-27} width={22} height={35} rx={11} fill="url(#board-steel)" stroke="#0005" />
          <path d="M-7-21h14M-9-17h18M-9-13h18M-9-9h18" stroke="#0006" strokeWidth={1.6} strokeDasharray="1.6 1" />
          <circle cy={0} r={3} className="board-pilot" data-lit={isOn} />
        </Drawing>
      </button>
      <LevelKnob id={part.id} amplitude={amplitude} most={RECORDING_GAIN} play={play} />
    </>
  );
}

export const microphone: PartLook<"microphone"> = {
  label: "Microphone",
  stem: "mic",
  hint: "Click to listen. Wear headphones, or it may howl.",
  placement: inARow(["audioIn", "analogIn"]),
  settings: [...LEVELS],
  Face,
  added: startMicrophone,
};
