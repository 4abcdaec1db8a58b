/** A project, as it is to lie on a stock Bela. */

import { createHash } from "node:crypto";
import { constants, createReadStream } from "node:fs";
import { readdir, realpath, stat } from "node:fs/promises";
import { join, sep } from "node:path";
import { detectLanguage } from "@luthier/compiler";
import { type ProjectSources, readProjectSources } from "@luthier/compiler/native/project-sources";
import { type Diagnostic, UserError } from "@luthier/protocol";
import { isLitter, joinPath } from "@luthier/protocol/files/project-names";
import { LANGUAGE_FACTS } from "@luthier/protocol/languages/index";
import { installDir } from "../../../paths.ts";
import { findMisspellings } from "../../../projects/misspellings.ts";
import { filesIn, spellingOf } from "../../../projects/spelling.ts";
import { readSettings } from "../../../run/project-files.ts";
import { type Launch, launchOf } from "../launch.ts";
import { checkPath, folderOf } from "../names.ts";

export interface ParcelFile {
  size: number;
  md5: string;
  read(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

export interface Parcel {
  name: string;
  folder: string;
  files: Map<string, ParcelFile>;
  /** Those that hold no file, such as one that the sketch records into. */
  emptyFolders: string[];
  executables: string[];
  sources: ProjectSources;
  launch: Launch;
  notices: Diagnostic[];
}

const PINNACLE_HEADER = "CirquePinnacle.h";
const INCLUDES_PINNACLE = /^[ \t]*#[ \t]*include[ \t]*[<"]CirquePinnacle\.h[>"]/m;

async function measured(read: ParcelFile["read"]): Promise<ParcelFile> {
  const hash = createHash("md5");
  let size = 0;
  for await (const piece of read()) {
    hash.update(piece);
    size += piece.length;
  }
  return { size, md5: hash.digest("hex"), read };
}

async function listEmptyFolders(root: string, folder: string): Promise<string[]> {
  const entries = await readdir(join(root, folder), { withFileTypes: true });
  const shown = entries.filter(({ name }) => !/^(?:\.|(?:build|node_modules|__MACOSX)$)/.test(name));
  if (shown.length === 0) return [folder];
  const inner = shown
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => listEmptyFolders(root, joinPath(folder, name)));
  return (await Promise.all(inner)).flat();
}

/** The library lies beside the sketch, where every version of Bela's make finds and compiles it. */
async function addPinnacle({ files, notices }: Parcel): Promise<void> {
  const library = join(installDir, "packages", "bela-sdk", "libraries", "CirquePinnacle");
  for (const name of (await readdir(library)).filter((each) => /\.(?:h|cpp)$/.test(each))) {
    if (files.has(name)) throw new UserError(`${name} is also a file of the Pinnacle library. Rename yours.`);
    files.set(name, await measured(() => createReadStream(join(library, name))));
  }
  notices.push({ severity: "note", message: "The Pinnacle library travels with the project." });
}

export async function packProject(name: string, dir: string): Promise<Parcel> {
  const { stockBelaRefusal } = LANGUAGE_FACTS[await detectLanguage(dir)];
  if (stockBelaRefusal) throw new UserError(`${name} is ${stockBelaRefusal}`);
  const folder = folderOf(name);
  const root = await realpath(dir);
  const sources = readProjectSources(root);
  const launch = launchOf(await readSettings(dir), folder, sources.files);
  const emptyFolders = await listEmptyFolders(root, "");
  const spell = await spellingOf(await filesIn(root), [...sources.files, ...emptyFolders]);
  const parcel: Parcel = {
    name,
    folder,
    files: new Map(),
    emptyFolders: emptyFolders.map(spell),
    executables: [],
    sources,
    launch,
    notices: await findMisspellings(root),
  };

  for (const path of sources.files) {
    // A project that came from a Bela may still hold its program.
    if (path === folder || isLitter(path)) continue;
    if (path.startsWith(`${folder}/`)) {
      throw new UserError(
        `A stock Bela names the program after the project, so the folder ${folder} is in its way. Rename one.`,
      );
    }
    checkPath(path);
    const real = await realpath(join(root, path));
    if (!real.startsWith(root + sep)) {
      parcel.notices.push({
        severity: "warning",
        message: `${path} leads outside the project, and was not sent. Copy it in.`,
      });
      continue;
    }
    if ((await stat(real)).mode & constants.S_IXUSR) parcel.executables.push(spell(path));
    const code = sources.code.get(path);
    const bytes = code?.needsRecoding ? Buffer.from(code.text) : code?.bytes;
    parcel.files.set(spell(path), await measured(() => (bytes ? [bytes] : createReadStream(real))));
  }
  const usesPinnacle = [...sources.code.values()].some(({ text }) => INCLUDES_PINNACLE.test(text));
  const hasItsOwn = sources.files.some((path) => path.split("/").at(-1) === PINNACLE_HEADER);
  if (usesPinnacle && !hasItsOwn) await addPinnacle(parcel);
  return parcel;
}
