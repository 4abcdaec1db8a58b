import { join } from "node:path";
import { expect, it } from "vitest";
import { makeProject } from "../../../../tests/support/luthier.ts";
import { compileCommands } from "./compile-commands.ts";

it("gives clangd a project's include paths and macros, but no flag that loads code", async () => {
  const make = "CPPFLAGS=-DVOICES=4 -Ilib -fplugin=plugin.so -Xclang -load -Xclang plugin.so";
  const dir = makeProject({ "render.cpp": "", "lib/old.c": "", "settings.json": { CLArgs: { make } } });
  const commands = await compileCommands(dir, ["lib/voice.h"]);
  expect(commands.map((command) => command.arguments[2])).toEqual(["c", "c++-header", "c++"]);
  expect(commands[2].arguments).toEqual(expect.arrayContaining(["-DVOICES=4", `-I${join(dir, "lib")}`]));
  expect(commands[2].arguments.join(" ")).not.toMatch(/plugin|Xclang/);
});
