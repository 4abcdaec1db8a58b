/**
 * Unicode has two ways to write an accent: composed with its letter, as keyboards type it, or after the letter, as macOS
 * often names files. macOS takes both for one name, while Linux and Windows do not. So wherever names enter a project or
 * go to a board, they take the form that the project's code has for them.
 */
import { createReadStream } from "node:fs";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { isLitter, joinPath } from "@luthier/protocol/files/project-names";
import { decodeText } from "@luthier/protocol/files/text";
import { MAX_ENTRIES, MAX_TEXT_BYTES } from "@luthier/protocol/messages/projects";
import { isHidden } from "./tree.ts";

/** Files that may name others. */
const TEXT = /\.(?:[cm]?[jt]s|json|c|cc|cpp|h|hh|hpp|pd|csd|dsp|scd|html?|css|txt)$/;
const MAX_READ_BYTES = 8 * MAX_TEXT_BYTES;

export interface NamedFile {
  path: string;
  read(): AsyncIterable<Uint8Array>;
}

/** Gives a path with its accents in the form that it should have. */
export type Spelling = (path: string) => string;

const hasAccent = (name: string): boolean => name.normalize("NFC") !== name.normalize("NFD");
/** Imports and abstractions leave the extension out. */
const stemOf = (name: string): string => name.replace(/\.\w+$/, "");

/** Quicker than `listFiles`, as it asks nothing about each file. */
export async function filesIn(dir: string): Promise<NamedFile[]> {
  const files: NamedFile[] = [];
  const folders = [""];
  for (const folder of folders) {
    if (files.length + folders.length > MAX_ENTRIES) break;
    for (const entry of await readdir(join(dir, folder), { withFileTypes: true }).catch(() => [])) {
      const path = joinPath(folder, entry.name);
      if (isHidden(path) || isLitter(path)) continue;
      if (entry.isDirectory()) folders.push(path);
      else if (entry.isFile()) files.push({ path, read: () => createReadStream(join(dir, path)) });
    }
  }
  return files;
}

/** The text of each file whose path fits `kind`, within a limit. What cannot be read is reported by whatever needs it. */
export async function* textsOf(files: NamedFile[], kind: RegExp): AsyncGenerator<{ path: string; text: string }> {
  let room = MAX_READ_BYTES;
  for (const { path, read } of files) {
    if (!kind.test(path) || isHidden(path) || room <= 0) continue;
    const chunks: Uint8Array[] = [];
    const end = room - MAX_TEXT_BYTES;
    try {
      for await (const chunk of read()) {
        chunks.push(chunk);
        room -= chunk.length;
        if (room < end) break;
      }
    } catch {
      continue;
    }
    yield { path, text: decodeText(Buffer.concat(chunks)).text };
  }
}

/** For the names in `paths`: as the texts among `files` have them, and composed where they say nothing, or both. */
export async function spellingOf(files: NamedFile[], paths = files.map(({ path }) => path)): Promise<Spelling> {
  const names = new Set(paths.flatMap((path) => path.split("/")).filter(hasAccent));
  if (names.size === 0) return (path) => path;
  const lines: string[] = [];
  for await (const { text } of textsOf(files, TEXT)) {
    // Pure Data puts a backslash before a space.
    for (const line of text.split("\n")) if (hasAccent(line)) lines.push(line.replaceAll("\\ ", " "));
  }
  const code = lines.join("\n");
  const formOf = (name: string): string => {
    const forms = [name.normalize("NFC"), name, name.normalize("NFD")];
    const named = forms.find((form) => code.includes(form)) ?? forms.find((form) => code.includes(stemOf(form)));
    return named ?? forms[0]!;
  };
  const chosen = new Map([...names].map((name) => [name, formOf(name)]));
  const spell: Spelling = (path) => path.replace(/[^/]+/g, (name) => chosen.get(name) ?? name);
  // Two files that differ only in this way were meant to.
  const areDistinct = new Set(paths.map(spell)).size === new Set(paths).size;
  return areDistinct ? spell : (path) => path;
}

/** For `paths` that are to join the project in `dir`. A name that is there already keeps its form. */
export async function spellingIn(dir: string, paths: string[]): Promise<Spelling> {
  if (!paths.some(hasAccent)) return (path) => path;
  const files = await filesIn(dir);
  const present = new Map(files.flatMap(({ path }) => path.split("/")).map((name) => [name.normalize(), name]));
  const spell = await spellingOf(files, paths);
  return (path) => spell(path).replace(/[^/]+/g, (name) => present.get(name.normalize()) ?? name);
}
