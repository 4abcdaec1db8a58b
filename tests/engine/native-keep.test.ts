import { describe, expect, it } from "vitest";
import { tryRender } from "../support/luthier.ts";
import { cpp, LINE, watch } from "./swapping.ts";

describe("LUTHIER_KEEP", () => {
  it.each(["gcc", "clang"])("carries a variable while its shape stays the same, built by %s", async (compiler) => {
    /** Each build adds 1 to all that it keeps, so the count is of the builds that have had the same shape. */
    const keeping = (members: string, { enumerators = "A, B", length = 3, type = "float" } = {}) => ({
      "render.cpp": `#include <Bela.h>
        #include <vector>
        enum Mode { ${enumerators} };
        struct Inner { ${members} };
        struct State { int count; Inner inner[2]; Mode mode; static int* shared; } state; LUTHIER_KEEP(state);
        std::vector<${type}> list; LUTHIER_KEEP(list);
        static double plain; LUTHIER_KEEP(plain);
        int loose;
        bool setup(BelaContext*, void*) { list.reserve(100); list.resize(${length}); return true; }
        void render(BelaContext*, void*) {
          if (loose++ > 0) return;
          list.push_back(0);
          rt_printf("state %d, list %d of %d, plain %g.\\n", ++state.count, int(++list[0]), int(list.size()), ++plain);
        }`,
    });
    const run = watch({ ...keeping("float a; int b;"), "settings.json": { CLArgs: { make: `COMPILER=${compiler}` } } });
    await run.waitFor("state 1, list 1 of 4, plain 1.");
    const edits: [ReturnType<typeof keeping>, string][] = [
      [keeping("typedef float Level; Level a; int b; int twice() { return 2 * b; }"), "state 2, list 2 of 5, plain 2."],
      [keeping("int b; float a;", { length: 4 }), "state 1, list 1 of 5, plain 3."],
      [keeping("int c; float a;", { length: 4, type: "int" }), "state 1, list 1 of 5, plain 4."],
      [keeping("float c; float a;", { length: 4, type: "int" }), "state 1, list 2 of 6, plain 5."],
      [keeping("float c; float a;", { enumerators: "B, A" }), "state 1, list 1 of 4, plain 6."],
      [keeping("float c; float a, d;", { enumerators: "B, A" }), "state 1, list 2 of 5, plain 7."],
    ];
    for (const [files, printed] of edits) {
      await run.save(files);
      await run.waitFor(printed.split(", ").at(-1)!);
      expect(run.printed.stdout.trim().split("\n").at(-1)).toBe(printed);
    }
    await run.stop();
  });

  it.each([
    ["struct { float* at; } head;", /head cannot be kept, because head\.at is a pointer.*Keep an index/],
    ["float* head[2];", /head cannot be kept, because it is, or holds, a pointer/],
    ["struct Head { ~Head() {} } head;", /head cannot be kept, because .*byte by byte\. Keep a number/],
    ["const int head = 1;", /head cannot be kept, because it is constant/],
  ])("refuses %s at its line", async (declaration, message) => {
    const { status, stderr } = await tryRender(cpp("A", { top: `${declaration} LUTHIER_KEEP(head);` }));
    expect(status).toBe(1);
    expect(stderr).toMatch(new RegExp(`render\\.cpp:${LINE.top}:\\d+: .*${message.source}`));
  });
});
