/** Projects that were made where capitals, and the way that an accent is stored, do not matter. */
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { planProjectExport } from "../../agent/src/projects/export.ts";
import { importProjects } from "../../agent/src/projects/import.ts";
import { findMisspellings } from "../../agent/src/projects/misspellings.ts";
import { Uploads } from "../../agent/src/projects/uploads.ts";
import { textsIn, workspaceWith } from "../projects/workspace.ts";
import { Target } from "../remote/target.ts";
import { type Files, makeProject, render, tempDir } from "../support/luthier.ts";
import { writeWav } from "../support/wav.ts";

const composed = (text: string) => text.normalize("NFC");
const decomposed = (text: string) => text.normalize("NFD");
const FLUTE = "début/flûte.wav";
const SOUND = readFileSync(writeWav(join(tempDir(), "a.wav"), [new Float32Array(100)]));

const counting = (path: string) => `import { AudioFileUtilities } from "luthier";
export function setup() { console.log(AudioFileUtilities.getNumFrames(${path})); return true; }
export function render() {}`;

async function imported(files: Files, links: Record<string, string> = {}) {
  const source = makeProject(files);
  for (const [path, target] of Object.entries(links)) symlinkSync(target, join(source, path));
  execFileSync("zip", ["-qry", "../mac.zip", "."], { cwd: source });
  const workspace = await workspaceWith();
  const { projects } = await importProjects(workspace, join(source, "../mac.zip"));
  return join(workspace.dir, projects[0]);
}

describe("accents", () => {
  it("lets C++ open a file from a Mac's zip, by any means", async () => {
    const dir = await imported({
      [decomposed(`pièce/${FLUTE}`)]: SOUND,
      [decomposed("pièce/réglages.h")]: "#include <stdio.h>",
      [decomposed("pièce/render.cpp")]: composed(`#include <Bela.h>
        #include "réglages.h"
        bool setup(BelaContext*, void*) { return fopen("${FLUTE}", "r"); }
        void render(BelaContext*, void*) {}
        void cleanup(BelaContext*, void*) {}`),
    });
    expect(dir.endsWith(composed("/pièce"))).toBe(true);
    expect((await render(dir)).stderr).not.toContain("warning");
  });

  it.each([
    ["composed in the code", composed(`"${FLUTE}"`), decomposed, composed],
    ["decomposed in the code too", decomposed(`"${FLUTE}"`), decomposed, decomposed],
    ["decomposed in the code alone", decomposed(`"${FLUTE}"`), composed, decomposed],
    ["not in the code", "", decomposed, composed],
  ])("imports a name that is %s, and a link to it", async (_, code, inZip, expected) => {
    const dir = await imported({ "render.ts": code, [inZip(FLUTE)]: "sound" }, { link: inZip(FLUTE) });
    expect(textsIn(dir)).toEqual({ "render.ts": code, [expected(FLUTE)]: "sound" });
    expect(readFileSync(join(dir, "link"), "utf8")).toBe("sound");
  });

  it("follows a patch, which leaves out an abstraction's ending and escapes spaces", async () => {
    const patch = decomposed("#X obj 0 0 écho;\n#X msg 0 0 read très\\ bas.wav a;");
    const dir = await imported({ "_main.pd": patch, [composed("écho.pd")]: "", [composed("très bas.wav")]: "" });
    expect(readdirSync(dir).sort()).toEqual(["_main.pd", "écho.pd", "très bas.wav"].map(decomposed));
  });

  it("keeps two files that differ only in that way, and warns of them and of Windows' rules on export", async () => {
    const files = { "render.ts": "", [composed("é")]: "one", [decomposed("é")]: "two", "aux.c": "" };
    const dir = await imported(files);
    expect(textsIn(dir)).toEqual(files);
    expect((await planProjectExport(dir)).warnings).toEqual([
      expect.stringContaining("AUX is a device"),
      expect.stringContaining("for one file"),
    ]);
  });

  it("takes an upload from a Mac for the file that is there already", async () => {
    const workspace = await workspaceWith({ [composed(`p/${FLUTE}`)]: "old" });
    const uploads = new Uploads(workspace);
    await uploads.receive("batch", decomposed(FLUTE), ReadableStream.from([Buffer.from("new")]));
    expect(await uploads.place("batch", "p", "", false)).toEqual([composed(FLUTE)]);
    await uploads.place("batch", "p", "", true);
    expect(textsIn(workspace.dir, "p")).toEqual({ [composed(FLUTE)]: "new" });
  });

  it("flashes a file under the name that the code has for it", async () => {
    const target = new Target();
    await target.start();
    try {
      const dir = makeProject({ "render.ts": counting(composed(`"${FLUTE}"`)), [decomposed(FLUTE)]: SOUND });
      expect(await target.board.flash({ name: "p", dir })).toMatchObject({ ok: true, diagnostics: [] });
      expect(Object.keys(textsIn(target.folderOf("p")))).toEqual(["render.ts", composed(FLUTE)]);
    } finally {
      await target.dispose();
    }
  });

  it("opens a sound in a folder that was never imported", async () => {
    const code = counting(composed(`["début", "flûte"].join("/") + ".wav"`));
    expect((await render({ "render.ts": code, [decomposed(FLUTE)]: SOUND })).stdout).toBe("100\n");
  });
});

describe("a name that only a Mac or Windows would find", () => {
  it("is warned of at its line, and named when the sound is not found", async () => {
    const { stderr } = await render({ "render.ts": counting('"Sounds/Kick.WAV"'), "sounds/kick.wav": SOUND });
    expect(stderr).toContain("render.ts:2:71: warning: This names Sounds/Kick.WAV, and the file is sounds/kick.wav.");
    expect(stderr).toContain("There is no audio file Sounds/Kick.WAV, but there is sounds/kick.wav.");
  });

  it("is found in C++ and in patches, but not in comments or plain words", async () => {
    const dir = makeProject({
      "render.cpp": composed(`// "Kick.wav"\nputs("Delay"); load("kick.wav");\nload("./${FLUTE}");`),
      "_main.pd": composed("#X text 0 0 Kick.wav;\n#X obj 0 0 Delay;\n#X obj 0 0 écho;\n#X msg 0 0 open KICK.wav;"),
      ...Object.fromEntries(["kick.wav", "delay.pd", "écho.pd", FLUTE].map((name) => [decomposed(name), ""])),
    });
    const found = (await findMisspellings(dir)).map(({ file, line, message }) => [file, line, message.slice(0, 11)]);
    expect(found.sort()).toEqual([
      ["_main.pd", 3, "The accents"],
      ["_main.pd", 4, "This names "],
      ["render.cpp", 3, "The accents"],
    ]);
  });
});
