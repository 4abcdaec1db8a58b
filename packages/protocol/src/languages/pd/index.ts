import type { Pin } from "../../pins/pin.ts";
import type { LanguageFacts } from "../facts.ts";
import type { PatchArtefact } from "./artefact.ts";
import { MAIN_PATCH } from "./patch.ts";

/** Pure Data numbers every signal in one series, from 1. */
const FIRST_CHANNEL = { audioIn: 1, audioOut: 1, analogIn: 3, analogOut: 3, digital: 11 } as const;

function pinCode({ kind, channel }: Pin): string {
  const number = FIRST_CHANNEL[kind] + channel;
  if (kind !== "digital") return `[${kind.endsWith("In") ? "adc~" : "dac~"} ${number}]`;
  return `[in ${number}( or [out ${number}( to [s bela_setDigital]\n[r bela_digitalIn${number}]\n[s bela_digitalOut${number}]`;
}

export const pd: LanguageFacts<PatchArtefact> = {
  name: "Pure Data",
  badge: "Pd",
  mainFile: (paths) => paths.find((path) => path === MAIN_PATCH),
  needs: `a ${MAIN_PATCH}`,
  sources: /\.pd$/,
  editedElsewhere: true,
  stockBelaRefusal: null,
  pinCode,
  sensorCode: "[new bar 1 bar( to [s bela_setTrill]",
};
