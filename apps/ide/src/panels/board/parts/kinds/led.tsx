import { LED_COLORS } from "@luthier/protocol/parts/kinds/led";
import { parsePin } from "@luthier/protocol/pins/pin";
import type { ReactNode } from "react";
import { useLevels } from "../../bench.ts";
import type { FaceProps } from "../face.ts";
import { Drawing } from "../Knob.tsx";
import type { PartLook } from "../look.ts";
import { inARow } from "../placement.ts";

const LED_LIGHTS = new Map([
  ["red", "#ff3b2b"],
  ["orange", "#ff8a1e"],
  ["yellow", "#ffd21f"],
  ["green", "#2fe056"],
  ["blue", "#3d8bff"],
  ["white", "#e9efff"],
]);
/** The eye's response: an LED that is on a fifth of the time looks about half as bright. */
const GAMMA = 2.2;
const DOME = "M-11 11v-20a11 11 0 0 1 22 0v20h2.5v4h-27v-4z";

/** The share of the time that the LED is driven, as a whole percentage. */
function useBrightness(pin: string): number {
  const { kind, channel } = parsePin(pin);
  return useLevels(({ levels }) =>
    Math.round(100 * (levels?.[kind === "digital" ? "driven" : "analogOut"][channel] ?? 0)),
  );
}

function Brightness({ pin }: { pin: string }): ReactNode {
  return `${useBrightness(pin)}%`;
}

function Face({ part }: FaceProps<"led">): ReactNode {
  const percent = useBrightness(part.pin);
  const glow = (percent / 100) ** (1 / GAMMA);
  const light = LED_LIGHTS.get(part.color ?? "") ?? LED_LIGHTS.get("red");
  return (
    <div className="board-picture">
      <meter className="visually-hidden" aria-label={part.id} max={100} value={percent} />
      <Drawing>
        <path d="M-4.5 14v17M4.5 14v13" stroke="#9aa0a6" strokeWidth={2} strokeLinecap="round" />
        <path d={DOME} fill={`color-mix(in srgb, ${light} 42%, #1b1917)`} />
        <path d="M-4.5 12v-12M4.5 12v-12l-6-3" fill="none" stroke="#0005" strokeWidth={2.4} />
        <g opacity={glow}>
          <circle className="board-halo" cy={-5} r={19} fill={light} />
          <path d={DOME} fill={light} />
          <ellipse className="board-core" cy={-6} rx={5.5} ry={7} fill="#fff" />
        </g>
        <path d="M-7 4v-13a7 7 0 0 1 4-6.3" fill="none" stroke="#fff8" strokeWidth={1.8} strokeLinecap="round" />
      </Drawing>
    </div>
  );
}

const ON_OUTPUTS = inARow(["digital", "analogOut"]);

export const led: PartLook<"led"> = {
  label: "LED",
  stem: "led",
  hint: "It shows the pin's average level.",
  placement: { ...ON_OUTPUTS, suits: (pin) => ON_OUTPUTS.suits(pin, false) },
  settings: [["color", "Colour", LED_COLORS]],
  Face,
  readout: ({ pin }) => <Brightness pin={pin} />,
};
