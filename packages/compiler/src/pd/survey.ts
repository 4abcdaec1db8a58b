/** Follows a main patch into its abstractions, as Pd will, and finds what would go wrong without a clear message. */

import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { basename, dirname, join, relative, resolve } from "node:path";
import { type Diagnostic, DiagnosticError } from "@luthier/protocol";
import { decodeText } from "@luthier/protocol/files/text";
import type { PatchArtefact } from "@luthier/protocol/languages/pd/artefact";
import { declaredPaths, MAIN_PATCH, objectsOf, parsePatch } from "@luthier/protocol/languages/pd/patch";
import { translatePaths } from "../board-paths.ts";
import { externalName, foreignTarget } from "./externals.ts";
import { refuseExternal, refuseObject } from "./portable.ts";

export interface Survey extends Pick<PatchArtefact, "uses" | "digest" | "mentionsSensors"> {
  diagnostics: Diagnostic[];
  /** What each libpd cannot do. */
  refusals: Record<"native" | "portable", Diagnostic[]>;
  /** The main patch's text, if it is in an encoding that Pd cannot read, or has paths under /root/Bela. */
  recodedMain?: string;
  /** What Pd is to read of each patch, by its path from the project. */
  patches: Map<string, Buffer>;
  /** Every patch, and every place where an abstraction would be found if it were there. */
  inputs: string[];
}

export const sharedExternalsDir = (projectDir: string): string => resolve(projectDir, "../pd-externals");

/** The class that `[clone]` makes copies of, after its flags. */
function classOf(atoms: string[]): string {
  if (atoms[0] !== "clone") return atoms[0]!;
  return atoms.slice(1).find((atom) => !atom.startsWith("-") && Number.isNaN(Number(atom))) ?? "clone";
}

function librariesOf([name, ...args]: string[]): string[] {
  return name === "declare" ? args.filter((_, index) => args[index - 1] === "-lib") : [];
}

/** The files that would provide the class or library `name`. */
async function findExternals(name: string, folders: string[]): Promise<string[]> {
  const found: string[] = [];
  for (const folder of folders.flatMap((each) => [dirname(join(each, name)), join(each, name)])) {
    const files = await readdir(folder).catch(() => []);
    found.push(...files.filter((file) => externalName(file) === basename(name)).map((file) => join(folder, file)));
  }
  return found;
}

/** Why the native libpd can load none of these externals, if there are any. */
async function whyForeign(externals: string[]): Promise<string | undefined> {
  const targets = await Promise.all(externals.map(foreignTarget));
  if (externals.length === 0 || targets.includes(undefined)) return undefined;
  return `The external ${basename(externals.at(-1)!)} was built for ${targets.at(-1)}, and this machine is ${process.arch} Linux. Build it again here, or install its Debian package.`;
}

export async function surveyPatches(projectDir: string): Promise<Survey> {
  const survey: Omit<Survey, "digest" | "inputs"> = {
    diagnostics: [],
    refusals: { native: [], portable: [] },
    uses: {},
    mentionsSensors: false,
    patches: new Map(),
  };
  const uses = new Map<string, { file: string; line: number }>();
  const hash = createHash("sha1");
  const main = join(projectDir, MAIN_PATCH);
  const inputs = new Set([main]);
  /** Each patch, with the folders that its parents have declared. Iterating a Map visits what is added meanwhile. */
  const patches = new Map([[main, [sharedExternalsDir(projectDir)]]]);

  for (const [path, inherited] of patches) {
    const file = relative(projectDir, path);
    const bytes = await readFile(path);
    const { text: written, encoding, byteOrderMark } = decodeText(bytes);
    const text = path === main ? translatePaths(written, projectDir) : written;
    if (path === main && (text !== written || encoding !== "utf-8")) survey.recodedMain = text;
    hash.update(`${file}\0${text}\0`);
    survey.mentionsSensors ||= /\bbela_set(Trill|Pinnacle)\b/.test(text);
    if (byteOrderMark || encoding.startsWith("utf-16")) {
      const message = "Pd cannot read an abstraction with a byte-order mark or in UTF-16. Save it as plain UTF-8.";
      if (path === main) survey.recodedMain = text;
      else survey.diagnostics.push({ severity: "error", file, message });
    }
    survey.patches.set(file, path === main && survey.recodedMain !== undefined ? Buffer.from(text) : bytes);
    try {
      const patch = parsePatch(file, text);
      const declared = [...declaredPaths(patch).map((each) => resolve(dirname(path), each)), ...inherited];
      const folders = [dirname(path), ...declared];
      const refuse = (libpd: keyof Survey["refusals"], line: number, message: string | undefined): void => {
        if (message) survey.refusals[libpd].push({ severity: "error", file, line, column: 1, message });
      };
      for (const { atoms, line } of objectsOf(patch)) {
        refuse("portable", line, refuseObject(atoms));
        for (const library of librariesOf(atoms)) {
          const [external] = await findExternals(library, folders);
          refuse("portable", line, external && refuseExternal(basename(external)));
        }
        const name = classOf(atoms);
        const places = folders.map((folder) => join(folder, `${name}.pd`));
        const abstraction = places.find((each) => inputs.add(each) && existsSync(each));
        if (abstraction && !patches.has(abstraction)) patches.set(abstraction, declared);
        if (uses.has(name)) continue;
        uses.set(name, { file, line });
        const externals = abstraction ? [] : await findExternals(name, folders);
        refuse("native", line, await whyForeign(externals));
        refuse("portable", line, externals[0] && refuseExternal(basename(externals[0])));
      }
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      survey.diagnostics.push(...error.diagnostics);
    }
  }
  return { ...survey, inputs: [...inputs], uses: Object.fromEntries(uses), digest: hash.digest("hex") };
}
