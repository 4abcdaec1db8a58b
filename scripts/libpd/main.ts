/**
 * `npm run libpd [-- FOLDER]`: rebuilds the portable libpd, with its abstractions and its licence, from Debian's source
 * of Pd and the portable toolchain's C library. A folder to work in is kept.
 */
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { brotliDecompressSync } from "node:zlib";
import { parseTar } from "nanotar";
import { portableLibpd } from "../../packages/compiler/src/pd/portable.ts";
import { adaptSource, CODE_FLAGS, DEFINES, EXTRA_PATCHES, edit } from "../../packages/compiler/src/pd/recipe.ts";
import { SYSROOT_ARCHIVE, TARGET_FLAGS } from "../../packages/compiler/src/portable/target.ts";
import { fetchSource } from "../../packages/compiler/src/source-package.ts";
import { MODULE_MEMORY_BYTES } from "../../packages/protocol/src/index.ts";
import { installTestPackages } from "../test-packages.ts";

const SUITE = "bookworm";
const BUILD_PACKAGES = ["clang-19", "lld-19", "libclang-rt-19-dev-wasm32", "binaryen", "make", "xz-utils"];
const BUILTINS = "/usr/lib/llvm-19/lib/clang/19/lib/wasi/libclang_rt.builtins-wasm32.a";
const EMULATED = ["signal", "mman", "process-clocks", "getpid"];
/** Pd lets messages nest a thousand deep, and puts lists on the stack. */
const STACK_BYTES = 8 << 20;
/** Of any function that is called through a pointer. Every such call passes this many. */
const MOST_ARGUMENTS = 14;
const EXPORTS = [
  ..."init_audio blocksize add_to_search_path openfile closefile bind process_raw float message set_symbol get_symbol".split(
    " ",
  ),
  ..."arraysize resize_array read_array write_array".split(" "),
  ..."noteon controlchange programchange pitchbend aftertouch polyaftertouch sysrealtime".split(" "),
]
  .map((name) => `libpd_${name}`)
  .concat("sys_getversion", "calloc", "free");

const here = fileURLToPath(new URL(".", import.meta.url));
const root = join(here, "../..");
const { library, extraDir } = portableLibpd(root);
const kept = process.argv[2];
const work = kept ? resolve(kept) : mkdtempSync(join(tmpdir(), "luthier-libpd-"));
const sysroot = join(work, "sysroot");

function unpackSysroot(): void {
  const archive = readFileSync(join(root, "packages/bela-sdk/portable", SYSROOT_ARCHIVE));
  for (const { name, data } of parseTar(brotliDecompressSync(archive))) {
    mkdirSync(dirname(join(sysroot, name)), { recursive: true });
    writeFileSync(join(sysroot, name), data ?? "");
  }
}

async function adaptForWasi(source: string): Promise<void> {
  // Filters clear denormals, and whatever is out of range, as they do on a Bela.
  await edit(join(source, "src/m_pd.h"), /defined\(__x86_64__\) \|\| defined\(__arm__\)/, "$& || defined(__wasm__)");
  // WebAssembly passes a variable list of arguments in memory, where a method would not find them.
  await edit(join(source, "src/m_pd.h"), "(*t_gotfn)(void *x, ...)", "(*t_gotfn)(void *x)");
  // In WASI, O_RDONLY is not 0, and a pipe has a socket's type.
  await edit(join(source, "src/m_binbuf.c"), "sys_open(namebuf, 0)", "sys_open(namebuf, O_RDONLY)");
  await edit(join(source, "src/x_file.c"), /case S_IFSOCK:.*/, "");
  await edit(join(source, "libpd/Makefile"), /\bs_net\.c\b/, "network.c host.c");
  await edit(join(source, "libpd/Makefile"), /\bpd~\.o\b/, "");
  for (const name of ["host.c", "network.c", "import.h", "include"]) {
    cpSync(join(here, name), join(source, "libpd", name), { recursive: true });
  }
}

function compile(source: string): void {
  const cwd = join(source, "libpd");
  const run = (command: string, ...args: string[]): void => void execFileSync(command, args, { cwd, stdio: "inherit" });
  const target = [...TARGET_FLAGS.filter((flag) => flag !== "-fwasm-exceptions"), `--sysroot=${sysroot}`];
  const flags = [
    ...[...target, ...DEFINES, ...CODE_FLAGS, "-Iinclude", "-include lacking.h", "-DSTUPID_SORT"],
    ...EMULATED.map((name) => `-D_WASI_EMULATED_${name.toUpperCase().replace("-", "_")}`),
    // The same source gives the same bytes.
    ...['-D__DATE__=\\"\\"', '-D__TIME__=\\"\\"'],
  ];
  // The Makefile's own rule for an archive wants the system's ar.
  writeFileSync(join(cwd, "objects.mk"), "objects: $(OBJ)\n");
  run(
    "make",
    "--silent",
    `-j${availableParallelism()}`,
    "-fMakefile",
    "-fobjects.mk",
    "objects",
    "CC=clang-19",
    `CFLAGS=${flags.join(" ")}`,
  );
  const link = [
    ...["--no-entry", "--import-memory", "--shared-memory", "--stack-first", "--strip-debug"],
    ...[
      `-z,stack-size=${STACK_BYTES}`,
      `--initial-memory=${MODULE_MEMORY_BYTES}`,
      `--max-memory=${MODULE_MEMORY_BYTES}`,
    ],
    ...EXPORTS.map((name) => `--export=${name}`),
  ];
  const objects = readdirSync(cwd).filter((name) => name.endsWith(".o"));
  const libraries = [...EMULATED.map((name) => `-lwasi-emulated-${name}`), "-lc", BUILTINS];
  run(
    "clang-19",
    ...target,
    "-nostdlib",
    "-Qunused-arguments",
    `-Wl,${link.join(",")}`,
    ...objects.sort(),
    ...libraries,
    "-o",
    "linked.wasm",
  );
  // Pd calls its methods through pointers of other types than theirs, which WebAssembly would refuse.
  const features = ["threads", "bulk-memory", "simd", "nontrapping-float-to-int", "sign-ext", "mutable-globals"];
  run(
    ...["wasm-opt", "linked.wasm", "-o", library, ...features.map((name) => `--enable-${name}`)],
    ...["--fpcast-emu", `--pass-arg=max-func-params@${MOST_ARGUMENTS}`, "-O3"],
  );
}

installTestPackages(BUILD_PACKAGES);
rmSync(join(work, "puredata"), { recursive: true, force: true });
const source = await fetchSource("puredata", work, { suite: SUITE });
unpackSysroot();
await adaptSource(source);
await adaptForWasi(source);
rmSync(dirname(library), { recursive: true, force: true });
mkdirSync(extraDir, { recursive: true });
compile(source);

for (const name of readdirSync(join(source, "extra")).filter((each) => EXTRA_PATCHES.test(each))) {
  cpSync(join(source, "extra", name), join(extraDir, name));
}
const [version] = readdirSync(work).flatMap((file) => /^puredata_(.*)\.orig\.tar\.\w+$/.exec(file)?.[1] ?? []);
const notice = [
  `libpd.wasm and the patches in extra are Pure Data ${version}, from Debian ${SUITE}, built by \`npm run libpd\`.`,
  "The module also holds parts of wasi-libc and of LLVM's compiler-rt, whose licences are in ../LICENCES.txt.",
  'Its FFT is Copyright (C) 1996-2001 Takuya Ooura: "You may use, copy, modify this code for any purpose and without fee."',
  "",
  readFileSync(join(source, "LICENSE.txt"), "utf8"),
];
writeFileSync(join(dirname(library), "LICENCE.txt"), notice.join("\n"));
if (!kept) rmSync(work, { recursive: true });
