/** The type checker holds each layer's list to the protocol's. This keeps an implementation's name inside its folders. */
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { describe, expect, it } from "vitest";
import { CHIP_KINDS } from "../../packages/protocol/src/chips/index.ts";
import { SOUND_BACK_END_NAMES } from "../../packages/protocol/src/hardware/sound-back-ends.ts";
import { LANGUAGES } from "../../packages/protocol/src/languages/index.ts";
import { PART_KINDS } from "../../packages/protocol/src/parts/index.ts";
import { ROOT } from "../support/luthier.ts";

const LAYERS = [
  "agent",
  "apps/ide",
  ...["protocol", "virtual-board", "compiler", "engine"].map((n) => `packages/${n}`),
];
const FILES = LAYERS.flatMap((layer) =>
  readdirSync(join(ROOT, layer, "src"), { recursive: true, encoding: "utf8" })
    .filter((name) => /(?<!\.test)\.tsx?$/.test(name))
    .map((name) => `${layer}/src/${name.replaceAll("\\", "/")}`),
).map((path) => ({ path, text: readFileSync(join(ROOT, path), "utf8") }));

/** In the compiler and the engine, these languages' folders are named after how they run. */
const OTHER_FOLDERS: Record<string, string[]> = { ts: ["script"], cpp: ["native", "portable"] };
const LISTS = [
  "packages/protocol/src/languages/index.ts",
  "packages/protocol/src/messages/index.ts",
  "packages/protocol/src/parts/index.ts",
  "packages/protocol/src/chips/index.ts",
  "packages/virtual-board/src/parts/index.ts",
  "packages/virtual-board/src/chips/index.ts",
  "packages/compiler/src/index.ts",
  "packages/compiler/src/toolchains.ts",
  "packages/engine/src/sketches/languages.ts",
  "packages/engine/src/boards/sound/back-ends.ts",
  "agent/src/languages/index.ts",
  "agent/src/server/features.ts",
  "apps/ide/src/languages/index.ts",
  "apps/ide/src/panels/board/parts/looks.ts",
  "apps/ide/src/panels/sensors/looks.ts",
];
/** Those that use an implementation without asking whether they have one before them. */
const USERS = [
  // A stock Bela builds every project with make and a C++ compiler.
  /^agent\/src\/boards\/stock\/flash\/.* -> packages\/compiler\/src\/native\//,
  // --audio-in is played as a file part.
  /\/streams\.ts -> packages\/protocol\/src\/parts\/kinds\/audio-file\.ts$/,
];

function importsOf({ path, text }: (typeof FILES)[number]): string[] {
  return [...text.matchAll(/(?:from |import |import\()"(\.[^"?]*|@luthier\/[^"]*)/g)].map(([, target]) =>
    target.startsWith(".")
      ? posix.join(posix.dirname(path), target)
      : target.replace(/^@luthier\/([\w-]+)/, "packages/$1/src").concat(".ts"),
  );
}

function languageSeam(id: string) {
  const folders = [id, ...(OTHER_FOLDERS[id] ?? [])].join("|");
  return { id, home: new RegExp(`/(?:languages|sketches|compiler/src)/(?:${folders})/`), mention: `"${id}"` };
}

/** Words such as "button" mean other things too, so this looks for comparisons of a `type`. */
function kindSeam({ schema }: { schema: { shape: { type: { value: string } } } }) {
  const id = schema.shape.type.value;
  const name = id.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const mention = `(?:\\btype [!=]==|\\bcase|(?:Part|Sensor)OfType<|FaceProps<) ?"${id}"|"${id}".*\\.includes\\(\\S*type\\)`;
  return { id, home: new RegExp(`/kinds/${name}[./]`), mention };
}

const KNOWS_PARTS = /files\/(?:pin-parts|sensor-parts|wiring)|pin-parts\.ts|sensor-parts\.ts|useBench/;
const SEAMS = [
  {
    seam: "a sound back end",
    members: SOUND_BACK_END_NAMES.map((id) => ({ id, home: new RegExp(`/sound/${id}/`), mention: `"${id}"` })),
    files: FILES,
  },
  { seam: "a language", members: LANGUAGES.map(languageSeam), files: FILES },
  {
    seam: "a part or a chip",
    members: [...PART_KINDS, ...CHIP_KINDS].map(kindSeam),
    files: FILES.filter(({ text }) => KNOWS_PARTS.test(text)),
  },
];

describe.each(SEAMS)("$seam", ({ members, files }) => {
  it("is named only in its own folders", () => {
    const strays = members.flatMap(({ id, home, mention }) =>
      files
        .filter(({ path, text }) => !home.test(path) && new RegExp(mention).test(text))
        .map(({ path }) => `${path} names "${id}"`),
    );
    expect(strays).toEqual([]);
    for (const { home } of members) expect(FILES.filter(({ path }) => home.test(path)).length).toBeGreaterThan(2);
  });

  it("is imported only by lists, and by others of its sort", () => {
    const isAtHome = (path: string): boolean => members.some(({ home }) => home.test(path));
    const strays = FILES.filter(({ path }) => !isAtHome(path) && !LISTS.includes(path))
      .flatMap((file) => importsOf(file).flatMap((target) => (isAtHome(target) ? `${file.path} -> ${target}` : [])))
      .filter((edge) => !USERS.some((user) => user.test(edge)));
    expect(strays).toEqual([]);
  });
});
