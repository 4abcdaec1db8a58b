/** Puts the portable toolchain in the cache: clang, which is downloaded once, and the sysroot, which comes with Luthier. */
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { brotliDecompress, gunzip } from "node:zlib";
import { UserError } from "@luthier/protocol";
import { parseTar } from "nanotar";
import type { BuildRequest } from "../build-request.ts";
import { sdkDirOf } from "../native/flags.ts";
import { runTool } from "../tool.ts";
import { SYSROOT_ARCHIVE } from "./target.ts";

/** LLVM, built as WebAssembly by the YoWASP project. Neither Debian nor conda-forge has a clang that Node can run. */
export const CLANG = {
  name: "@yowasp/clang",
  version: "22.0.0-git20695-13",
  megabytes: 32,
  sha512: "nNIUdoQKrttdSEvO7gpkgczB1fhRtiWEqxYNJHloD9EBf0HBu1bvcYnkTYTmUacXDItRGTFWnogWKnfSe+04Cg==",
};
/** Of the package's own sysroot, only the compiler's headers and its helper functions are of use. */
const COMPILERS_OWN =
  /^include\/(?:std\w+|__(?:std|float)\w+|float|limits|iso646|inttypes|tgmath|varargs|unwind|wasm_simd128)\.h$/;
const BUILTINS = "lib/wasm32-unknown-wasip1/libclang_rt.builtins.a";
const PROGRESS_MILLISECONDS = 500;

export interface PortableTools {
  /** One program for clang, its linker and its binary tools. */
  llvm: string;
  /** clang's own headers, in `include`. */
  resources: string;
  builtins: string;
  sysroot: string;
}

type Request = Pick<BuildRequest, "cacheDir" | "installDir" | "signal" | "onProgress">;
type Files = Iterable<readonly [name: string, bytes: Uint8Array]>;

const filesIn = (tar: Uint8Array): Map<string, Uint8Array> =>
  new Map(parseTar(tar).flatMap(({ name, type, data }) => (type === "file" ? [[name, data ?? new Uint8Array()]] : [])));

/** A folder arrives whole or not at all, so several processes may want it at once. */
async function provideFolder(folder: string, make: (scratch: string) => Promise<Files>): Promise<void> {
  if (existsSync(folder)) return;
  await mkdir(dirname(folder), { recursive: true });
  const scratch = await mkdtemp(join(dirname(folder), "tmp-"));
  try {
    for (const [name, bytes] of await make(scratch)) {
      await mkdir(dirname(join(scratch, "ready", name)), { recursive: true });
      await writeFile(join(scratch, "ready", name), bytes);
    }
    await rename(join(scratch, "ready"), folder).catch((error) => existsSync(folder) || Promise.reject(error));
  } finally {
    await rm(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** The npm that comes with this Node, which knows the user's registry and proxy; or else the one on the path. */
function npmCommand(): string[] {
  const places = [".", "../lib", "../share"].map((folder) =>
    join(dirname(process.execPath), folder, "node_modules/npm/bin/npm-cli.js"),
  );
  const script = places.find(existsSync);
  return script ? [process.execPath, script] : ["npm"];
}

async function largestFile(folder: string): Promise<number> {
  const names = await readdir(folder, { recursive: true }).catch(() => []);
  const sizes = names.map((name) =>
    stat(join(folder, name)).then(
      ({ size }) => size,
      () => 0,
    ),
  );
  return Math.max(0, ...(await Promise.all(sizes)));
}

async function download(scratch: string, { signal, onProgress }: Request): Promise<Buffer> {
  const { name, version, megabytes, sha512 } = CLANG;
  onProgress?.(`Downloading the portable C++ compiler (${megabytes} MB), which is needed only once`);
  let shown = 0;
  const timer = setInterval(async () => {
    const tenths = Math.min(9, Math.floor((10 * (await largestFile(scratch))) / (megabytes * 1e6)));
    if (tenths > shown) onProgress?.(`Downloading the portable C++ compiler: ${10 * tenths}%`);
    shown = Math.max(shown, tenths);
  }, PROGRESS_MILLISECONDS);
  // A cache of its own, to watch the download grow in.
  const options = [
    "--cache",
    join(scratch, "npm"),
    "--ignore-scripts",
    "--no-update-notifier",
    "--fetch-retries=1",
    "--loglevel=error",
  ];
  const { ok, output } = await runTool([...npmCommand(), "pack", `${name}@${version}`, ...options], {
    cwd: scratch,
    signal,
  }).finally(() => clearInterval(timer));
  const file = ok ? (await readdir(scratch)).find((each) => each.endsWith(".tgz")) : undefined;
  if (!file) {
    const reason = output
      .split("\n")
      .map((line) => line.replace(/^npm (?:error|ERR!) ?/, "").trim())
      .filter(Boolean)
      .slice(0, 3)
      .join("; ");
    throw new UserError(
      `The portable C++ compiler could not be downloaded (${reason}). It comes through npm, once: ` +
        "check that this machine is online and that npm works, and run again.",
    );
  }
  const packed = await readFile(join(scratch, file));
  if (createHash("sha512").update(packed).digest("base64") !== sha512) {
    throw new UserError(
      `The download of ${name} is not the one that Luthier was tested with. Check npm's registry setting, and run again.`,
    );
  }
  return packed;
}

async function clangFiles(scratch: string, request: Request): Promise<Files> {
  const all = filesIn(await promisify(gunzip)(await download(scratch, request)));
  const resources = filesIn(all.get("package/gen/llvm-resources.tar")!.slice());
  return [
    ["llvm.wasm", all.get("package/gen/llvm.core.wasm")!],
    ["README.md", all.get("package/README.md")!],
    ["builtins.a", resources.get(BUILTINS)!],
    ...[...resources].filter(([name]) => COMPILERS_OWN.test(name)),
  ];
}

const clangFolder = (cacheDir: string): string => join(cacheDir, "portable", `clang-${CLANG.version}`);

export const isDownloaded = (cacheDir: string): boolean => existsSync(clangFolder(cacheDir));

/** By the archive's path, since it does not change while Luthier runs. */
const sysrootNames = new Map<string, string>();

export async function providePortableTools(request: Request): Promise<PortableTools> {
  const archive = join(sdkDirOf(request.installDir), "portable", SYSROOT_ARCHIVE);
  if (!sysrootNames.has(archive)) {
    sysrootNames.set(
      archive,
      `sysroot-${createHash("sha256")
        .update(await readFile(archive))
        .digest("hex")
        .slice(0, 12)}`,
    );
  }
  const resources = clangFolder(request.cacheDir);
  const sysroot = join(dirname(resources), sysrootNames.get(archive)!);
  await provideFolder(resources, (scratch) => clangFiles(scratch, request));
  await provideFolder(sysroot, async () => {
    request.onProgress?.("Unpacking the portable C++ libraries, which is needed only once");
    return filesIn(await promisify(brotliDecompress)(await readFile(archive)));
  });
  return { llvm: join(resources, "llvm.wasm"), resources, builtins: join(resources, "builtins.a"), sysroot };
}
