import { useProjectFiles } from "../projects/api.ts";

export const SOUND_EXTENSIONS = [".wav", ".aif", ".aiff", ".aifc", ".flac"];

export function useSoundFiles(): string[] {
  return useProjectFiles().filter((path) => SOUND_EXTENSIONS.some((ending) => path.toLowerCase().endsWith(ending)));
}
