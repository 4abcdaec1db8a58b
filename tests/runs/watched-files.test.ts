import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { patch } from "../pd/patch.ts";
import { makeProject } from "../support/luthier.ts";
import { native, script } from "./sketches.ts";
import { watching } from "./watching.ts";

describe("luthier run --watch", () => {
  it("follows what a TypeScript sketch imports, wherever it lies, and not what it writes", async () => {
    const source = (more = "") =>
      script(0, {
        top: `import { writeFileSync } from "node:fs"; import tune from "./tune.json"; import { by } from "../shared/by.ts"; ${more}`,
        setup: 'console.log("hz", tune.hz * by); writeFileSync("tune.json", JSON.stringify(tune));',
        render: 'if (blocks % 100 === 0) writeFileSync("log" + blocks + ".json", "{}");',
      });
    const run = watching({ ...source(), "tune.json": '{"hz":220}', "../shared/by.ts": "export const by = 1;" });
    await run.waitFor("level 0");
    run.save({ "tune.json": '{"hz":330}' });
    await run.waitFor("Swapped in");
    await run.waitFor("hz 330");
    run.save({ "../shared/by.ts": "export const by = 2;" });
    await run.waitFor("hz 660");
    await run.hearAgain("level 0", 5);
    expect(run.printed.stdout.match(/hz \d+/g)).toEqual(["hz 220", "hz 330", "hz 660"]);

    run.save(source('import word from "../later/word.json"; console.log(word);'));
    await run.waitFor("That build failed");
    await run.hearAgain("level 0", 5);
    expect(run.printed.stderr.match(/That build failed/g)).toHaveLength(1);
    run.save({ "../later/word.json": '"arrived"' });
    await run.waitFor("arrived");
  });

  it("follows what C++ includes, also from the cache, and builds when a missing or a new file appears", async () => {
    const source = (file: string) => native(0, { setup: `rt_printf("value %d\\n",\n#include "${file}"\n);` });
    const files = { ...source("table.txt"), "table.txt": '#include "../outer.inc"\n+ 1', "../outer.inc": "10" };
    const first = watching(files);
    await first.waitFor("value 11");
    await first.stop();

    const run = watching(files);
    await run.waitFor("value 11");
    expect(run.printed.stderr).not.toContain("Compiling");
    run.save({ "../outer.inc": "20" });
    await run.waitFor("value 21");
    run.save({ "table.txt": "30" });
    await run.waitFor("value 30");
    run.save(source("data/later.csv"));
    await run.waitFor("That build failed");
    run.save({ "data/later.csv": "40" });
    await run.waitFor("value 40");
    const extra = { "more/extra.cpp": '#include <Bela.h>\nint said = rt_printf("extra\\n");' };
    run.save(extra);
    await run.waitFor("extra\n");
    rmSync(join(run.project, "more"), { recursive: true });
    await run.waitFor("value 40", 3);
    expect(run.printed.stdout.match(/extra/g)).toHaveLength(1);
  });

  it("follows a patch's abstractions, and one that was missing, outside the project too", async () => {
    const says = (word: string) => patch(`loadbang > (${word}) > print`);
    const run = watching({ "_main.pd": patch("voice", "shared"), "voice.pd": says("one") });
    await run.waitFor("couldn't create [shared]");
    run.save({ "voice.pd": says("two") });
    await run.waitFor("print: two");
    run.save({ "../pd-externals/shared.pd": says("three") });
    await run.waitFor("print: three");
    expect((await run.stop()).status).toBe(0);
  });

  it("follows a project whose folder is replaced", async () => {
    const reads = script(0, {
      top: 'import { readFileSync } from "node:fs";',
      setup: 'console.log(readFileSync("data.txt", "utf8"));',
    });
    const run = watching({ ...reads, "data.txt": "data: old" });
    await run.waitFor("level 0");
    const replacement = makeProject({ ...reads, "data.txt": "data: new" });
    renameSync(run.project, `${run.project}-before`);
    renameSync(replacement, run.project);
    await run.waitFor("data: new");
    run.save(script(0.5));
    await run.waitFor("level 0.5");
    expect((await run.stop()).status).toBe(0);
  });
});
