/** Builds the SDK and a sketch with a cross compiler, with the flags that the agent would use on that machine. */
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { languageOf, linuxFlags, sdkDirOf, sdkFlags, sketchFlags } from "../../packages/compiler/src/native/flags.ts";
import { type Library, readLibraries } from "../../packages/compiler/src/native/libraries.ts";
import { CALLS_BYTES, CLOCK_BYTES, CONTROL_BYTES, ringBytes } from "../../packages/protocol/src/index.ts";
import { ROOT, tempDir } from "../support/luthier.ts";

export const TARGETS = [
  { name: "armhf", triple: "arm-linux-gnueabihf", qemu: "qemu-arm", flags: ["-march=armv7-a", "-mfpu=neon"], long: 4 },
  { name: "arm64", triple: "aarch64-linux-gnu", qemu: "qemu-aarch64", flags: [], long: 8 },
];

const GCC = { family: "gcc" as const, flags: linuxFlags("gcc") };
const SDK = sdkDirOf(ROOT);
export const LIBRARIES = readLibraries(SDK);
const REGIONS = { control: CONTROL_BYTES, clock: CLOCK_BYTES, calls: CALLS_BYTES, console: ringBytes(4096) };

export class CrossBuild {
  readonly dir = tempDir();

  constructor(private readonly target: (typeof TARGETS)[number]) {}

  private call(program: string, args: string[]) {
    return promisify(execFile)(program, args, { cwd: this.dir, timeout: 170_000 });
  }

  private compile(args: string[], driver = "g++") {
    const portable = args.filter((flag) => flag !== "-fstack-clash-protection");
    return this.call(`${this.target.triple}-${driver}`, [...portable, ...this.target.flags]);
  }

  async buildLibrary({ name, sources, compileFlags }: Library) {
    const objectOf = (source: string) => join(this.dir, `${name}-${basename(source)}.o`);
    for (const source of sources.filter((each) => !existsSync(objectOf(each)))) {
      const language = languageOf(source);
      await this.compile([
        ...sdkFlags(GCC, SDK, language),
        ...compileFlags,
        "-x",
        language,
        "-c",
        source,
        "-o",
        objectOf(source),
      ]);
    }
    return sources.map(objectOf);
  }

  /** Runs the sketch under the emulator, and gives what it printed. Its audio is left in audio.raw. */
  async play(source: string, libraryNames: string[], blocks: number, belaArgs: string[] = []) {
    const libraries = LIBRARIES.filter(({ name, always }) => always || libraryNames.includes(name));
    const objects = ["sketch.o"];
    await this.compile([...sketchFlags(GCC, SDK, "c++", []), "-c", source, "-o", "sketch.o"]);
    for (const library of libraries) objects.push(...(await this.buildLibrary(library)));
    await this.compile([
      ...[
        "-shared",
        "-pthread",
        "-Wl,-z,defs,-z,now,-z,noexecstack",
        "-T",
        join(SDK, "core/native/sketch.ld"),
        ...objects,
      ],
      ...[...libraries.flatMap(({ linkFlags }) => linkFlags), "-o", "sketch.so"],
    ]);
    await this.compile([join(import.meta.dirname, "fixtures/arm/engine.c"), "-o", "engine"], "gcc");
    const regions = Object.entries(REGIONS).map(([name, bytes]) => `${name}=${bytes}`);
    const { qemu, triple } = this.target;
    const command = ["-L", `/usr/${triple}`, "engine", "./sketch.so", `${blocks}`, ...regions, "--", ...belaArgs];
    return (await this.call(qemu, command)).stdout;
  }
}
