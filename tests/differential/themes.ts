/**
 * Reads the sketches in `sketches/`, a file for each theme. They are plain text, so that nothing needs escaping and no
 * formatter tidies away the idiom under test. Many have wrong types on purpose: a build does not check them.
 *
 *     === the sketch's name [40 blocks]     starts a sketch, and its render.ts
 *     --- voices/bass.ts                    starts another of its files
 *
 * A sketch plays 4 blocks unless its name ends in `[N blocks]` or `[until it stops]`. One that never mentions `render`
 * is given an empty one.
 */
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

const FOLDER = join(import.meta.dirname, "sketches");

function parseSketch(text: string) {
  const [, name, length, body] = /^(.*?)(?: \[(\d+ blocks|until it stops)\])?\n([\s\S]*)$/.exec(text)!;
  const [main, ...others] = body!.split(/^--- (.*)\n/m);
  const files: Record<string, string> = {
    "render.ts": /\brender\b(?!\.ts)/.test(main!) ? main! : `${main}export function render(): void {}\n`,
  };
  for (let at = 0; at < others.length; at += 2) files[others[at]!] = others[at + 1]!;
  return { name: name!, files, blocks: length === "until it stops" ? Infinity : Number.parseInt(length ?? "4", 10) };
}

export const THEMES = readdirSync(FOLDER).map((file) => ({
  theme: basename(file, ".txt"),
  sketches: readFileSync(join(FOLDER, file), "utf8").split(/^=== /m).slice(1).map(parseSketch),
}));
