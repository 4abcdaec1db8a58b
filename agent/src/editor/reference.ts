/** The API reference, read from the very headers and declarations that sketches are built against. */
import { LANGUAGES } from "@luthier/protocol/languages/index";
import type { ApiLibrary } from "@luthier/protocol/messages/editor";
import { AGENT_LANGUAGES } from "../languages/index.ts";

/** The core first, and then by name. */
export async function readReference(): Promise<ApiLibrary[]> {
  const libraries: ApiLibrary[] = [];
  for (const language of LANGUAGES) {
    for (const library of (await AGENT_LANGUAGES[language].reference?.()) ?? [])
      libraries.push({ ...library, language });
  }
  return libraries
    .filter(({ entries }) => entries.length > 0)
    .sort((a, b) => Number(b.name === "Bela") - Number(a.name === "Bela") || a.name.localeCompare(b.name, "en"));
}
