import type { ScriptArtefact } from "@luthier/protocol/languages/ts/artefact";
import type { AgentLanguage } from "../language.ts";
import { readReference } from "./reference.ts";

const TEMPLATE = `import { type BelaContext, audioWrite } from "luthier";

// Runs once, before the sound starts. Return false to give up.
export function setup(context: BelaContext): boolean {
  return true;
}

// Runs for every block of audio.
export function render(context: BelaContext): void {
  for (let frame = 0; frame < context.audioFrames; frame++) {
    for (let channel = 0; channel < context.audioOutChannels; channel++) {
      audioWrite(context, frame, channel, 0);
    }
  }
}

// Runs once, after the sound stops.
export function cleanup(context: BelaContext): void {}
`;

export const ts: AgentLanguage<ScriptArtefact> = {
  template: { file: "render.ts", text: TEMPLATE },
  reference: readReference,
};
