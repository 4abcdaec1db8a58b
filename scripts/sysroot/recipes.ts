/** How each part of the portable toolchain's sysroot is built from its Debian source package. */
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join } from "node:path";
import { TARGET, TARGET_FLAGS } from "../../packages/compiler/src/portable/target.ts";

export interface Site {
  /** The unpacked package. */
  source: string;
  sysroot: string;
  /** An empty folder to build in. */
  scratch: string;
}

export interface Recipe {
  /** The source package. */
  name: string;
  suite: string;
  /** Files in the source. */
  licences: string[];
  build(site: Site): void;
}

export const BUILD_PACKAGES = ["clang-19", "llvm-19", "cmake", "ninja-build", "make", "python3", "xz-utils"];

const run = (cwd: string, command: string, ...args: string[]): void =>
  void execFileSync(command, args, { cwd, stdio: "inherit" });

/** No path of the machine that builds it is left in the libraries. */
const flagsFor = ({ source, sysroot, scratch }: Site): string[] => [
  ...[...TARGET_FLAGS, `--sysroot=${sysroot}`, "-O2", "-DNDEBUG", "-w"],
  ...[source, sysroot, scratch].map((folder) => `-ffile-prefix-map=${folder}=.`),
];

/** Installs into `scratch`/installed, and takes the headers and libraries from there. */
function cmake(site: Site, project: string, settings: Record<string, string>, moreFlags: string[] = []): void {
  const { source, sysroot, scratch } = site;
  const flags = [...flagsFor(site), ...moreFlags].join(" ");
  const installed = join(scratch, "installed");
  const all = {
    ...{ CMAKE_SYSTEM_NAME: "Generic", CMAKE_SYSTEM_PROCESSOR: "wasm32", CMAKE_BUILD_TYPE: "None", UNIX: "ON" },
    ...{ CMAKE_C_COMPILER: "clang-19", CMAKE_CXX_COMPILER: "clang++-19", CMAKE_C_FLAGS: flags, CMAKE_CXX_FLAGS: flags },
    ...{ CMAKE_AR: "/usr/bin/llvm-ar-19", CMAKE_RANLIB: "/usr/bin/llvm-ranlib-19" },
    ...{ CMAKE_TRY_COMPILE_TARGET_TYPE: "STATIC_LIBRARY", CMAKE_INSTALL_PREFIX: installed },
    ...{ CMAKE_INCLUDE_PATH: join(sysroot, "include"), CMAKE_LIBRARY_PATH: join(sysroot, "lib", TARGET) },
    ...{ PKG_CONFIG_EXECUTABLE: "/bin/false", BUILD_SHARED_LIBS: "OFF", BUILD_TESTING: "OFF" },
    ...settings,
  };
  const definitions = Object.entries(all).map(([name, value]) => `-D${name}=${value}`);
  run(scratch, "cmake", "-GNinja", "-Wno-dev", "--log-level=WARNING", ...definitions, join(source, project));
  run(scratch, "ninja", "--quiet", "install");
  cpSync(join(installed, "include"), join(sysroot, "include"), { recursive: true });
  for (const name of readdirSync(join(installed, "lib")).filter((each) => each.endsWith(".a"))) {
    cpSync(join(installed, "lib", name), join(sysroot, "lib", TARGET, name));
  }
}

function archive(site: Site, name: string, sources: string[], flags: string[]): void {
  run(site.scratch, "clang-19", ...flagsFor(site), ...flags, "-c", ...sources.map((each) => join(site.source, each)));
  const objects = sources.map((each) => basename(each).replace(/\.c$/, ".o"));
  run(site.scratch, "llvm-ar-19", "rcsD", join(site.sysroot, "lib", TARGET, `lib${name}.a`), ...objects);
}

const off = (...names: string[]): Record<string, string> => Object.fromEntries(names.map((name) => [name, "OFF"]));

/** In the order in which they need each other. */
export const RECIPES: Recipe[] = [
  {
    // Debian 12's has no threads.
    name: "wasi-libc",
    suite: "trixie",
    licences: ["LICENSE", "LICENSE-MIT", "libc-top-half/musl/COPYRIGHT", "libc-bottom-half/cloudlibc/LICENSE"],
    build({ source, sysroot, scratch }) {
      run(
        ...[source, "make", "--silent", `-j${availableParallelism()}`, "libc", "THREAD_MODEL=posix"],
        ...["CC=clang-19", "AR=llvm-ar-19", "NM=llvm-nm-19", `TARGET_TRIPLE=${TARGET}`, `OBJDIR=${scratch}`],
        ...[`SYSROOT=${sysroot}`, `EXTRA_CFLAGS=-O2 -DNDEBUG -w -ffile-prefix-map=${source}=.`],
      );
      // Sketches name these to the linker, and the C library holds them all.
      for (const name of ["m", "rt", "pthread"])
        writeFileSync(join(sysroot, "lib", TARGET, `lib${name}.a`), "!<arch>\n");
      rmSync(join(sysroot, "lib", TARGET, "libc-printscan-no-floating-point.a"));
    },
  },
  {
    name: "llvm-toolchain-19",
    suite: "bookworm",
    licences: ["libcxx/LICENSE.TXT"],
    build(site) {
      const settings = {
        ...{ LLVM_ENABLE_RUNTIMES: "libcxx;libcxxabi", LIBCXX_HAS_MUSL_LIBC: "ON" },
        ...{ LIBCXX_HAS_PTHREAD_API: "ON", LIBCXXABI_HAS_PTHREAD_API: "ON" },
        ...off("LIBCXX_ENABLE_SHARED", "LIBCXXABI_ENABLE_SHARED", "LIBCXXABI_USE_LLVM_UNWINDER"),
        ...off("LIBCXX_INCLUDE_BENCHMARKS", "LIBCXX_INCLUDE_TESTS", "LIBCXXABI_INCLUDE_TESTS", "LLVM_INCLUDE_TESTS"),
        ...off("LIBCXX_INSTALL_MODULES", "LIBCXXABI_ENABLE_ASSERTIONS", "LIBCXXABI_HAS_CXA_THREAD_ATEXIT_IMPL"),
      };
      const unwinder = `-I${join(site.source, "libunwind", "include")}`;
      cmake(site, "runtimes", settings, [unwinder]);
      archive(site, "unwind", ["libunwind/src/Unwind-wasm.c"], [unwinder, "-std=c23", "-D_LIBUNWIND_HIDE_SYMBOLS"]);
    },
  },
  { name: "libogg", suite: "bookworm", licences: ["COPYING"], build: (site) => cmake(site, ".", off("INSTALL_DOCS")) },
  { name: "libvorbis", suite: "bookworm", licences: ["COPYING"], build: (site) => cmake(site, ".", {}) },
  {
    name: "flac",
    suite: "bookworm",
    licences: ["COPYING.Xiph"],
    build(site) {
      const parts = off("BUILD_CXXLIBS", "BUILD_PROGRAMS", "BUILD_EXAMPLES", "BUILD_DOCS", "INSTALL_MANPAGES");
      // For its editor of metadata, which nothing links.
      const flags = ["-Wno-implicit-function-declaration"];
      // Its benchmark cannot be turned off.
      writeFileSync(join(site.source, "microbench", "CMakeLists.txt"), "");
      cmake(site, ".", { ...parts, ...off("WITH_ASM", "WITH_STACK_PROTECTOR", "WITH_FORTIFY_SOURCE") }, flags);
    },
  },
  {
    name: "opus",
    suite: "bookworm",
    licences: ["COPYING"],
    build(site) {
      const names = readdirSync(site.source).filter((name) => /^(?:opus|celt|silk)_sources\.mk$/.test(name));
      const lists = execFileSync("make", ["--silent", ...names.map((name) => `-f${name}`), "-f-"], {
        cwd: site.source,
        encoding: "utf8",
        input:
          "list:;@echo $(OPUS_SOURCES) $(OPUS_SOURCES_FLOAT) $(CELT_SOURCES) $(SILK_SOURCES) $(SILK_SOURCES_FLOAT)",
      });
      const includes = ["include", "celt", "silk", "silk/float"].map((each) => `-I${join(site.source, each)}`);
      archive(site, "opus", lists.trim().split(/\s+/), [...includes, "-DOPUS_BUILD", "-DVAR_ARRAYS", "-DHAVE_LRINTF"]);
      cpSync(join(site.source, "include"), join(site.sysroot, "include", "opus"), { recursive: true });
    },
  },
  {
    name: "libsndfile",
    suite: "bookworm",
    licences: ["COPYING"],
    build(site) {
      const parts = off("BUILD_PROGRAMS", "BUILD_EXAMPLES", "ENABLE_MPEG", "ENABLE_CPACK", "INSTALL_MANPAGES");
      // Its tests for these want to link or run a program.
      const answers = { ...off("HAVE_FSTAT64", "HAVE_LSEEK64", "HAVE_PIPE", "HAVE_WAITPID"), CPU_CLIPS_POSITIVE: "0" };
      cmake(site, ".", { ...parts, ...answers, CPU_CLIPS_NEGATIVE: "0", ENABLE_PACKAGE_CONFIG: "OFF" });
    },
  },
  {
    name: "kissfft",
    suite: "bookworm",
    licences: ["COPYING", "LICENSES/BSD-3-Clause"],
    build(site) {
      archive(site, "kissfft-float", ["kiss_fft.c", "kiss_fftr.c"], ["-O3", "-ffast-math", "-Dkiss_fft_scalar=float"]);
      mkdirSync(join(site.sysroot, "include", "kissfft"), { recursive: true });
      for (const name of ["kiss_fft.h", "kiss_fftr.h"]) {
        cpSync(join(site.source, name), join(site.sysroot, "include", "kissfft", name));
      }
    },
  },
  {
    name: "simde",
    suite: "trixie",
    licences: ["COPYING"],
    build({ source, sysroot }) {
      // Its NEON is all that is wanted, but that uses some of its SSE.
      const filter = (path: string): boolean =>
        !/\/simde\/(?:x86\/(?!(?:mmx|s?sse[\d.]*|avx)\.h)|(?:mips|wasm|arm\/sve)\b)/.test(path.slice(source.length));
      cpSync(join(source, "simde"), join(sysroot, "include", "simde"), { recursive: true, filter });
    },
  },
];
