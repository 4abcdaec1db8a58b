import { DEFAULTS, GENERATOR_SHAPES } from "@luthier/protocol/parts/kinds/generator";
import type { ReactNode } from "react";
import { attempt } from "../../../../ui/index.ts";
import { changePart } from "../../edits.ts";
import { clamp, type FaceProps } from "../face.ts";
import { Knob } from "../Knob.tsx";
import { FREQUENCY, LEVELS, type PartLook } from "../look.ts";
import { inARow, SOUNDING } from "../placement.ts";
import { formatHertz, LevelKnob, type Picture, POINTS, Screen } from "../signal.tsx";

const SOUND_HZ = [20, 20000] as const;
const CONTROL_HZ = [0.05, 500] as const;

const PICTURES = {
  sine: (place) => Math.sin(4 * Math.PI * place),
  square: (place) => (place % 0.5 < 0.25 ? 1 : -1),
  triangle: (place) => (2 / Math.PI) * Math.asin(Math.sin(4 * Math.PI * place)),
  sawtooth: (place) => 4 * (place % 0.5) - 1,
  impulse: (place) => (Math.round(place * POINTS) % (POINTS / 2) === POINTS / 4 ? 1 : 0),
} satisfies Record<string, Picture>;

function Face({ part, play }: FaceProps<"generator">): ReactNode {
  const { shape: given, frequency, amplitude } = { ...DEFAULTS, ...part };
  const shape = given === "saw" ? "sawtooth" : given;
  const nextShape = GENERATOR_SHAPES[(GENERATOR_SHAPES.indexOf(shape) + 1) % GENERATOR_SHAPES.length];
  const isSound = part.pin.startsWith("audio");
  const [usualLow, high] = isSound ? SOUND_HZ : CONTROL_HZ;
  // Clicks and gates on an audio input are slower than any tone.
  const low = isSound && shape === "impulse" ? CONTROL_HZ[0] : usualLow;
  return (
    <>
      <button
        type="button"
        className="board-control"
        aria-label={`${part.id} shape: ${shape}`}
        onClick={() => attempt(() => changePart(part.id, { shape: nextShape }))}
      >
        <Screen picture={PICTURES[shape]} amplitude={amplitude} />
      </button>
      <div className="board-trimmer">
        <Knob
          label={`${part.id} frequency`}
          value={clamp(Math.log(frequency / low) / Math.log(high / low))}
          valueText={formatHertz(frequency)}
          onChange={(value) => play({ frequency: Number((low * (high / low) ** value).toPrecision(4)) })}
        />
        <span>{formatHertz(frequency)}</span>
      </div>
      <LevelKnob id={part.id} amplitude={amplitude} play={play} />
    </>
  );
}

export const generator: PartLook<"generator"> = {
  label: "Generator",
  stem: "tone",
  hint: "Click the screen for the next shape.",
  placement: inARow(SOUNDING),
  settings: [["shape", "Shape", GENERATOR_SHAPES], FREQUENCY, ...LEVELS],
  Face,
  // At audio rate a signal on a control pin only blurs.
  extras: ([pin]) => (pin!.startsWith("audio") ? {} : { frequency: 1 }),
};
