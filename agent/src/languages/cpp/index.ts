import { readNativeCrash } from "@luthier/compiler/native/index";
import { sanitizerEnvironment } from "@luthier/compiler/native/sanitizers";
import { probeToolchains } from "@luthier/compiler/toolchains";
import type { NativeArtefact } from "@luthier/protocol/languages/cpp/artefact";
import { checkTool } from "../../doctor/requirement.ts";
import { cacheDir, installDir } from "../../paths.ts";
import { findIrregularSounds } from "../../projects/irregular-sounds.ts";
import type { AgentLanguage } from "../language.ts";
import { readReference } from "./reference.ts";

const TEMPLATE = `#include <Bela.h>

// Runs once, before the sound starts. Return false to give up.
bool setup(BelaContext* context, void* userData)
{
	return true;
}

// Runs for every block of audio.
void render(BelaContext* context, void* userData)
{
	for(unsigned int frame = 0; frame < context->audioFrames; frame++) {
		for(unsigned int channel = 0; channel < context->audioOutChannels; channel++) {
			audioWrite(context, frame, channel, 0);
		}
	}
}

// Runs once, after the sound stops.
void cleanup(BelaContext* context, void* userData)
{
}
`;

export const cpp: AgentLanguage<NativeArtefact> = {
  template: { file: "render.cpp", text: TEMPLATE },
  requirements: async () =>
    (
      await Promise.all([
        probeToolchains({ cacheDir: cacheDir(), installDir }),
        checkTool("clangd", "full C++ completion and formatting in the editor"),
      ])
    ).flat(),
  checkAssets: findIrregularSounds,
  reference: readReference,
  engineEnvironment: sanitizerEnvironment,
  readCrash: readNativeCrash,
};
