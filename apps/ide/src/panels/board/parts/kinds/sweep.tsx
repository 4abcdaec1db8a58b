import { DEFAULTS } from "@luthier/protocol/parts/kinds/sweep";
import type { ReactNode } from "react";
import type { FaceProps } from "../face.ts";
import { LEVELS, type PartLook } from "../look.ts";
import { inARow, SOUNDING } from "../placement.ts";
import { formatHertz, type Picture, SourceFace } from "../signal.tsx";

const picture: Picture = (place) => Math.sin(3 * Math.exp(2.8 * place));

function Face({ part, play }: FaceProps<"sweep">): ReactNode {
  const { id, amplitude = DEFAULTS.amplitude } = part;
  return <SourceFace picture={picture} id={id} amplitude={amplitude} play={play} />;
}

export const sweep: PartLook<"sweep"> = {
  label: "Sweep",
  stem: "sweep",
  hint: "A sine that glides, over and over.",
  placement: inARow(SOUNDING),
  settings: [
    ["startFrequency", "From, Hz"],
    ["endFrequency", "To, Hz"],
    ["seconds", "Seconds"],
    ["scale", "Scale", ["log", "linear"]],
    ...LEVELS,
  ],
  Face,
  readout: ({ endFrequency = DEFAULTS.endFrequency }) => `to ${formatHertz(endFrequency)}`,
  extras: () => ({ amplitude: 0.2 }),
};
