import type { Artefact, ArtefactOf, Language } from "@luthier/protocol";
import type { BuildInspector, SketchLanguage } from "../interfaces/language.ts";
import type { Service } from "../interfaces/service.ts";
import type { Sketch, SketchEnvironment } from "../interfaces/sketch.ts";
import { cpp } from "./native/language.ts";
import { pd } from "./pd/language.ts";
import { ts } from "./script/language.ts";

const languages: { [Id in Language]: SketchLanguage<ArtefactOf<Id>> } = { ts, cpp, pd };

const languageOf = (artefact: Artefact): SketchLanguage<Artefact> =>
  languages[artefact.language] as SketchLanguage<Artefact>;

export const languageServices: readonly Service[] = Object.values(languages).flatMap(({ services = [] }) => services);

export function inspectBuild(artefact: Artefact): BuildInspector {
  return languageOf(artefact).inspect(artefact);
}

/** For an audio thread that is waiting for a build, whose language it cannot know. */
export async function importHosts(): Promise<void> {
  await Promise.all(Object.values(languages).map((language) => language.host()));
}

export async function loadSketch(artefact: Artefact, environment: SketchEnvironment): Promise<Sketch> {
  const load = await languageOf(artefact).host();
  return load(artefact, environment);
}
