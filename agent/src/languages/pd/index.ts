import type { PatchArtefact } from "@luthier/protocol/languages/pd/artefact";
import { MAIN_PATCH } from "@luthier/protocol/languages/pd/patch";
import { findIrregularSounds } from "../../projects/irregular-sounds.ts";
import type { AgentLanguage } from "../language.ts";
import { pdRequirements } from "./requirements.ts";

const TEMPLATE = `#N canvas 100 100 450 300 12;
#X obj 40 60 adc~ 1 2;
#X obj 40 140 dac~ 1 2;
#X connect 0 0 1 0;
#X connect 0 1 1 1;
`;

export const pd: AgentLanguage<PatchArtefact> = {
  template: { file: MAIN_PATCH, text: TEMPLATE },
  requirements: pdRequirements,
  checkAssets: findIrregularSounds,
  digestOf: ({ digest }) => digest,
};
