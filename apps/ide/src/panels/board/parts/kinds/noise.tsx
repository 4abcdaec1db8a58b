import { DEFAULTS, NOISE_COLORS } from "@luthier/protocol/parts/kinds/noise";
import type { ReactNode } from "react";
import type { FaceProps } from "../face.ts";
import { LEVELS, type PartLook } from "../look.ts";
import { inARow, SOUNDING } from "../placement.ts";
import { type Picture, SourceFace } from "../signal.tsx";

const jitter = (place: number): number => Math.sin(9173 * place ** 2 + 391 * place);
const picture: Picture = (place) => jitter(Math.round(place * 50) / 50);

function Face({ part, play }: FaceProps<"noise">): ReactNode {
  const { id, amplitude = DEFAULTS.amplitude } = part;
  return <SourceFace picture={picture} id={id} amplitude={amplitude} play={play} />;
}

export const noise: PartLook<"noise"> = {
  label: "Noise",
  stem: "noise",
  hint: "The same noise on every run.",
  placement: inARow(SOUNDING),
  settings: [["color", "Colour", NOISE_COLORS], ...LEVELS],
  Face,
  readout: ({ color = DEFAULTS.color }) => color,
  extras: () => ({ amplitude: 0.2 }),
};
