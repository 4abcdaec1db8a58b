/** Finds WAV files that Luthier's own reader makes sense of, and that libsndfile and Pure Data misread without a word. */
import { join } from "node:path";
import type { Diagnostic } from "@luthier/protocol";
import { PcmDecoder } from "@luthier/runtime/files/formats/pcm";
import { openAudioFile } from "@luthier/runtime/files/open-audio-file";
import { filesIn } from "./spelling.ts";

/** Every build waits for this. A large set of samples mostly comes from one recorder. */
const MAX_FILES = 64;
const MAX_WARNINGS = 5;

function isIrregular(path: string): boolean {
  try {
    const decoder = openAudioFile(path);
    decoder.close();
    return decoder instanceof PcmDecoder && decoder.isIrregular;
  } catch {
    // The sketch's own reader has its say, if the file is used at all.
    return false;
  }
}

export async function findIrregularSounds(projectDir: string): Promise<Diagnostic[]> {
  const sounds = (await filesIn(projectDir)).filter(({ path }) => /\.wave?$/i.test(path)).slice(0, MAX_FILES);
  const irregular = sounds.filter(({ path }) => isIrregular(join(projectDir, path)));
  return irregular.slice(0, MAX_WARNINGS).map(({ path }) => ({
    severity: "warning",
    message:
      `${path} pads its samples in a way that is not standard, so this project may play it very quietly or as noise, ` +
      "here and on a Bela. Record or export it again as an ordinary 16-bit or 24-bit WAV file.",
  }));
}
