import type { Artefact, ArtefactOf, Language } from "@luthier/protocol";
import { cpp } from "./cpp/index.ts";
import type { AgentLanguage } from "./language.ts";
import { pd } from "./pd/index.ts";
import { ts } from "./ts/index.ts";

const languages: { [Id in Language]: AgentLanguage<ArtefactOf<Id>> } = { ts, cpp, pd };

/** Give each only its own artefacts. */
export const AGENT_LANGUAGES: Record<Language, AgentLanguage<Artefact>> = languages;

export function engineEnvironment(): Record<string, string> {
  return Object.assign({}, ...Object.values(AGENT_LANGUAGES).map((language) => language.engineEnvironment?.()));
}
