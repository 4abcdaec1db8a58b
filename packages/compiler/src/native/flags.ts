import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseMakeParameters } from "@luthier/protocol/settings/make-parameters";
import type { BuildRequest } from "../build-request.ts";
import type { Compiler } from "./toolchain.ts";
import { GCC_FRACTION_FLAGS } from "./whole-abs.ts";

export type SourceLanguage = "c" | "c++" | "assembler-with-cpp";
type Family = Compiler["family"];
type Target = Pick<Compiler, "family" | "flags">;

export const sdkDirOf = (installDir: string): string => join(installDir, "packages", "bela-sdk");

export function languageOf(file: string): SourceLanguage {
  if (file.endsWith(".S")) return "assembler-with-cpp";
  return file.endsWith(".c") ? "c" : "c++";
}

function processorFlags(): string[] {
  if (process.arch === "x64") return ["-fstack-clash-protection"];
  if (process.arch !== "arm") return [];
  return /\bneon\b/.test(readFileSync("/proc/cpuinfo", "latin1")) ? ["-march=armv7-a", "-mfpu=neon"] : [];
}

/** For a shared library on this machine. */
export function linuxFlags(family: Family): string[] {
  return [
    ...[
      "-fPIC",
      "-pthread",
      "-U_FORTIFY_SOURCE",
      "-funwind-tables",
      "-fno-semantic-interposition",
      ...processorFlags(),
    ],
    // A "unique" symbol would be shared between builds, and keep each from unloading.
    ...(family === "gcc" ? ["-fno-gnu-unique"] : []),
  ];
}

/** What the SDK and sketches must agree on. `char` is unsigned on a Bela. */
function commonFlags({ flags }: Target, sdkDir: string): string[] {
  return [
    ...["include/legacy", "include", "."].map((folder) => `-I${join(sdkDir, folder)}`),
    ...["-funsigned-char", "-DNDEBUG", "-g1", "-gdwarf-4", ...flags],
  ];
}

export function sdkFlags(target: Target, sdkDir: string, language: SourceLanguage): string[] {
  const standard = language === "c" ? "-std=gnu11" : "-std=gnu++17";
  return [...commonFlags(target, sdkDir), standard, "-O2", "-w"];
}

/** As near to the clang of a stock Bela as flags can bring each compiler. */
const LENIENT: Record<Family, Record<SourceLanguage, string[]>> = {
  gcc: {
    "c++": [
      "-Wno-narrowing",
      "-Wno-sign-compare",
      "-Wno-literal-suffix",
      "-Wno-class-memaccess",
      ...GCC_FRACTION_FLAGS,
    ],
    c: [
      "-Wno-error=implicit-function-declaration",
      "-Wno-error=incompatible-pointer-types",
      "-Wno-error=int-conversion",
    ],
    "assembler-with-cpp": [],
  },
  clang: {
    "c++": [
      "-Wno-c++11-narrowing",
      "-Wno-c99-designator",
      "-Wno-reorder-init-list",
      "-Wno-reserved-user-defined-literal",
      "-Wno-vla-extension",
      "-fno-strict-return",
    ],
    c: ["-Wno-error=implicit-function-declaration", "-Wno-error=int-conversion"],
    "assembler-with-cpp": [],
  },
};

/** Paths are relative to the project, so that a copy of it elsewhere finds its builds in the cache. */
export function sketchFlags(
  target: Target,
  sdkDir: string,
  language: SourceLanguage,
  projectFlags: string[],
): string[] {
  const { family } = target;
  return [
    "-I.",
    ...commonFlags(target, sdkDir),
    ...(language === "c++" ? ["-std=c++14"] : ["-std=gnu11", "-fcommon"]),
    // Bela's -ffast-math, except that a test for NaN must still find one.
    ...["-O3", "-ffast-math", "-fno-finite-math-only"],
    ...["-Wall", "-Wno-misleading-indentation", "-Wno-unknown-pragmas", "-Wno-unused-but-set-variable"],
    // These soften running off the end of an array; see core/native/sketch.ld.
    ...["-fdata-sections", ...(family === "gcc" ? ["-fno-aggressive-loop-optimizations"] : [])],
    ...LENIENT[family][language],
    ...projectFlags,
  ];
}

/** What the Watch panel needs beyond -g1: the types of variables, but not where each local one is at each moment. */
export function variableFlags(family: Family): string[] {
  const locals = [
    "-fno-var-tracking",
    "-fno-var-tracking-assignments",
    "-gno-statement-frontiers",
    "-gno-variable-location-views",
  ];
  // The last keeps a static variable that the sketch only reads, or only writes.
  return ["-g2", ...(family === "gcc" ? [...locals, "-fno-ipa-reference-addressable"] : ["-fstandalone-debug"])];
}

/** Check mode: every access calls the handlers of the SDK's check/bounds.cpp, and every call keeps its own line. */
export function checkFlags(family: Family): string[] {
  const settings = ["asan-instrumentation-with-call-threshold=0", "asan-globals=1", "asan-stack=0"];
  const own =
    family === "gcc"
      ? ["-fsanitize=bounds-strict", "-fno-allocation-dce", "-fno-crossjumping", "-fno-tree-tail-merge", "-fno-ipa-icf"]
      : ["-fsanitize=array-bounds"];
  return [
    ...["-O3", "-fsanitize=kernel-address", "-fno-optimize-sibling-calls", ...own],
    ...settings.flatMap((setting) => (family === "gcc" ? [`--param=${setting}`] : ["-mllvm", `-${setting}`])),
    ...["malloc", "calloc", "free"].map((name) => `-fno-builtin-${name}`),
  ];
}

/** Plain one-line diagnostics, whose columns count a tab as one. */
export function reportingFlags(family: Family): string[] {
  return family === "gcc"
    ? ["-fdiagnostics-color=never", "-fno-diagnostics-show-caret", "-ftabstop=1", "-fmax-errors=20"]
    : ["-fno-color-diagnostics", "-fno-caret-diagnostics", "-fno-crash-diagnostics", "-Wno-unknown-warning-option"];
}

/** The flags with which clangd should read a project's sources, from any working directory. */
export function editorFlags(
  { projectDir, installDir, makeParameters }: Pick<BuildRequest, "projectDir" | "installDir" | "makeParameters">,
  language: "c" | "c++",
): string[] {
  const { cFlags, cppFlags } = parseMakeParameters(makeParameters);
  const flags = sketchFlags(
    { family: "clang", flags: ["-pthread"] },
    sdkDirOf(installDir),
    language,
    language === "c" ? cFlags : cppFlags,
  );
  return [...flags, "-Wno-unknown-warning-option"].map((flag) =>
    flag.replace(/^(-I|-isystem|-iquote|-include)(.+)$/s, (_, option, path) => option + resolve(projectDir, path)),
  );
}
