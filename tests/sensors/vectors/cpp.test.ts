import { type ChildProcessWithoutNullStreams, execFile, spawn } from "node:child_process";
import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import { afterAll, beforeAll } from "vitest";
import { readLibraries } from "../../../packages/compiler/src/native/libraries.ts";
import { BusCall } from "../../../packages/protocol/src/shared/bus-calls.ts";
import { ROOT, tempDir } from "../../support/luthier.ts";
import { type Rig, serveCall } from "../platform.ts";
import { DATA_READY_PIN, testPinnacleVectors } from "./pinnacle-vectors.ts";
import { testTrillVectors } from "./trill-vectors.ts";
import type { Subject } from "./vector.ts";

const SDK = join(ROOT, "packages/bela-sdk");
const WITH_SDK = ["-std=c++17", `-I${SDK}/include`, `-I${SDK}`];

let child: ChildProcessWithoutNullStreams;
let lines: AsyncIterator<string>;
let rig: Rig;

beforeAll(async () => {
  const dir = tempDir();
  const extraFlags = process.env.CXXFLAGS?.split(" ") ?? [];
  const compile = (...args: string[]) => promisify(execFile)("g++", [...extraFlags, ...args], { cwd: dir });
  const asOneFile = (name: string, folder: string) => {
    const sources = readdirSync(folder).filter((file) => file.endsWith(".cpp"));
    writeFileSync(join(dir, name), sources.map((file) => `#include "${join(folder, file)}"\n`).join(""));
    return name;
  };
  // Away from the SDK and as C++11, as it would be on a stock Bela.
  cpSync(join(SDK, "libraries/CirquePinnacle"), join(dir, "alone"), { recursive: true });
  const libraries = async () => {
    await compile("-c", "-std=c++11", "-Wall", "-Werror", asOneFile("pinnacle.cpp", join(dir, "alone")));
    await compile("-c", ...WITH_SDK, asOneFile("trill.cpp", join(SDK, "libraries/Trill")));
    await compile("-c", ...WITH_SDK, asOneFile("files.cpp", join(SDK, "libraries/DeviceFiles")));
  };
  await Promise.all([libraries(), compile("-c", ...WITH_SDK, join(import.meta.dirname, "subject.cpp"))]);
  const { linkFlags } = readLibraries(SDK).find(({ name }) => name === "DeviceFiles")!;
  const variants = join(SDK, "libraries/DeviceFiles/native/Variants.cpp");
  await compile("subject.o", "pinnacle.o", "trill.o", "files.o", variants, ...linkFlags, "-Wl,--wrap=usleep,--wrap=clock_gettime");

  child = spawn(join(dir, "a.out"));
  child.stderr.resume();
  lines = createInterface(child.stdout)[Symbol.asyncIterator]();
});

afterAll(() => void child?.stdin.end());

function serve(line: string) {
  if (line === "now") return rig.now();
  const answer = line.startsWith(BusCall.SYNC) ? [Number(rig.readGpio(DATA_READY_PIN))] : serveCall(rig, line);
  return typeof answer === "number" ? answer : `+${Buffer.from(answer).toString("hex")}`;
}

const subject: Subject = {
  async start(next) {
    rig = next;
    child.stdin.write("start\n");
  },
  async call(name, ...args) {
    child.stdin.write(`${name} ${args.map((arg) => JSON.stringify(typeof arg === "boolean" ? Number(arg) : arg))}\n`);
    for (;;) {
      const { value: line, done } = await lines.next();
      if (done) throw new Error(`The C++ drivers crashed in ${name}`);
      const [method, argument = ""] = line.split(" ");
      if (method === "=") return JSON.parse(line.slice(2));
      if (method === "sleep") rig.sleep(Number(argument) * 1e6);
      else child.stdin.write(`${serve(line)}\n`);
    }
  },
};

testTrillVectors(subject);
testPinnacleVectors(subject);
