import { cpp } from "./cpp/index.ts";
import { pd } from "./pd/index.ts";
import { ts } from "./ts/index.ts";

/** A folder is in the first of these that finds its main file there: beside C++ sources, a patch is only their data. */
export const LANGUAGE_FACTS = { ts, cpp, pd };

export type Language = keyof typeof LANGUAGE_FACTS;
export const LANGUAGES = Object.keys(LANGUAGE_FACTS) as [Language, ...Language[]];
/** Of a new project, unless another is chosen. */
export const DEFAULT_LANGUAGE = LANGUAGES[0];
export const LANGUAGES_WITH_REFERENCE = LANGUAGES.filter((language) => LANGUAGE_FACTS[language].hasReference);

export type ArtefactOf<Id extends Language> = NonNullable<(typeof LANGUAGE_FACTS)[Id]["artefact"]>;
/** What the compiler makes of a project, and the engine loads. */
export type Artefact = ArtefactOf<Language>;

export function languageOf(paths: readonly string[]): Language | undefined {
  return LANGUAGES.find((language) => LANGUAGE_FACTS[language].mainFile(paths) !== undefined);
}

/** The file that decides a project's language, and is opened first. */
export function mainFileOf(paths: readonly string[]): string | undefined {
  const language = languageOf(paths);
  return language && LANGUAGE_FACTS[language].mainFile(paths);
}

/** Whether the file is a source in one of these languages. */
export function isSourceFile(path: string, languages: readonly Language[] = LANGUAGES): boolean {
  return languages.some((language) => LANGUAGE_FACTS[language].sources.test(path));
}

export function usesNpm(language: Language | undefined): boolean {
  return language !== undefined && LANGUAGE_FACTS[language].usesNpm === true;
}
