/** What the native libpd and the portable one are both built with. */
import { readFile, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { UserError } from "@luthier/protocol";

/** For make, in the source's libpd folder. */
export const DEFINES = ["-I../src", "-DPD", "-DHAVE_UNISTD_H", "-DHAVE_ALLOCA_H", "-DUSEAPI_DUMMY", "-DLIBPD_EXTRA"];
/** Sums are done as they are written, so that the two round alike. */
export const CODE_FLAGS = [
  "-O3",
  "-fno-math-errno",
  "-fno-trapping-math",
  "-ffp-contract=off",
  "-funroll-loops",
  "-std=gnu11",
  "-w",
];
/** Pd's own abstractions, in its extra folder. */
export const EXTRA_PATCHES = /(?<!-help)\.pd$/;

/** Unless it `mayBeAbsent`, a text that is not there means a Pd that the recipe does not fit. */
export async function edit(path: string, old: string | RegExp, text: string, mayBeAbsent = false): Promise<void> {
  const before = await readFile(path, "latin1");
  const after = before.replace(old, text);
  if (after === before && !mayBeAbsent) throw new UserError(`Pd's ${basename(path)} does not have ${old}`);
  await writeFile(path, after, "latin1");
}

/** Gives Pd Bela's 16-frame tick. Its releases differ in what that takes. */
export async function adaptSource(source: string): Promise<void> {
  for (const file of ["src/s_stuff.h", "src/d_global.c"]) {
    await edit(join(source, file), /(#define (?:DEFDACBLKSIZE|DEFSENDVS)) 64\b/, "$1 16", true);
  }
  // With Pd's own MIDI back end, output never reaches libpd's hooks.
  await edit(join(source, "libpd/Makefile"), /\bs_midi\.c\b/, "s_libpdmidi.c", true);
  await edit(join(source, "libpd/Makefile"), "s_midi_dummy.o", "", true);
}
