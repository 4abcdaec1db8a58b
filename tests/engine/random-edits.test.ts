import { expect, it } from "vitest";
import { Model, makeEditor, sourceOf } from "./random-edits.ts";
import { watch } from "./swapping.ts";

const EDITS_PER_RUN = 20;
const FIRST_SEED = Number(process.env.LUTHIER_SEED ?? 1);

for (let seed = FIRST_SEED; seed < FIRST_SEED + 10; seed++) {
  const tags = seed === FIRST_SEED ? [] : ["long"];
  it(`${EDITS_PER_RUN} random edits each continue or start afresh, as the console says (seed ${seed})`, {
    tags,
  }, async () => {
    const editor = makeEditor(Math.imul(seed, 2654435761));
    const sketches = [editor.first()];
    const run = watch({ "render.ts": sourceOf(sketches[0], 0) }, { flags: ["--", "-p", "256"] });
    await run.waitFor("[0,", 40);
    for (let build = 1; build <= EDITS_PER_RUN; build++) {
      sketches.push(editor.edit(sketches.at(-1)));
      await run.save({ "render.ts": sourceOf(sketches[build], build) }, /Swapped in.*\n/);
      await run.waitFor(`[${build},`, 40);
    }
    const { stdout, stderr } = await run.stop();

    const swaps = ["", ...stderr.match(/Swapped in.*/g)];
    expect(swaps).toHaveLength(sketches.length);
    let [model, playing] = [new Model(sketches[0], 0), 0];
    for (const line of stdout.trim().split("\n")) {
      const [build] = JSON.parse(line);
      if (build !== playing) {
        expect(build).toBe(++playing);
        model = new Model(sketches[build], build, swaps[build].includes("It continues") ? model : undefined);
      }
      const expected = model.next();
      if (line !== expected) {
        const sources = [build - 1, build].map((each) => sourceOf(sketches[each], each));
        expect(line, `${swaps[build]}\n${sources.join("\n")}`).toBe(expected);
      }
    }
    for (const kind of ["It continues", "It starts afresh, because"]) expect(stderr).toContain(kind);
  });
}
