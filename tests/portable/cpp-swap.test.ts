import { expect, it } from "vitest";
import { cpp, LINE, watch } from "../engine/swapping.ts";
import { onlyNode } from "./only-node.ts";

it("swaps portable builds, keeps what is marked, and plays on through a crash and a hang", {
  tags: ["long"],
}, async () => {
  const counting = (name: string, parts = {}) =>
    cpp(name, {
      top: "int builds; LUTHIER_KEEP(builds); float* volatile nowhere;",
      block: `if (blocks == 1) rt_printf("build %d\\n", ++builds);`,
      frame: "audioWrite(c, n, 0, 0.5);",
      ...parts,
    });
  const at = (line: number, message: string) => new RegExp(`render\\.cpp:${line}:.*${message}`);
  const run = watch(counting("A"), { env: { ...onlyNode(), LUTHIER_SETUP_SECONDS: "5" } });
  await run.waitFor("build 1");
  await run.save(counting("B"));
  await run.waitFor("build 2");

  const hangs = "for (volatile int spin = 0;;) spin = 1;";
  for (const [parts, message] of [
    [{ setup: "*nowhere = 1;" }, at(LINE.setup, "null pointer")],
    [{ setup: hangs }, at(LINE.setup, "setup has not returned")],
    [{ block: hangs }, at(LINE.block, "render has not returned")],
    [{ block: "if (blocks == 6000) *nowhere = 1;" }, at(LINE.block, "null pointer")],
    [
      { task: "throw 7;", block: "if (blocks == 6000) Bela_scheduleAuxiliaryTask(worker);" },
      at(LINE.task, "exception"),
    ],
  ] as const) {
    await run.save(counting("C", parts), message);
    await run.next("B plays");
  }
  // One engine has played throughout.
  expect((await run.stop()).stats.swaps).toBeGreaterThan(0);
});
