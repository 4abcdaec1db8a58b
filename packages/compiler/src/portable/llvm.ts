/** Runs one of LLVM's tools, as WebAssembly, on the calling thread. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { messageOf } from "@luthier/protocol";
import { Descriptors, Exit, guestPath, hostPath, WASI, wasiImports } from "@luthier/wasi";

export interface LlvmJob {
  /** Such as "clang++", and its arguments. */
  command: readonly string[];
  cwd: string;
}

export interface LlvmResult {
  ok: boolean;
  stdout: string;
  stderr: string;
}

/** A tool cannot change its folder, which is the root of its tree. So that is `cwd`, and the real root is this in it. */
const REAL_ROOT = "/@";
const PATH_FLAG = /^(?:-[IL]|-i(?:system|quote|nclude|dirafter)|--sysroot=|-resource-dir=|--exe=)?/;

function toGuest(argument: string): string {
  const flag = PATH_FLAG.exec(argument)![0];
  const path = argument.slice(flag.length);
  return isAbsolute(path) ? flag + REAL_ROOT + guestPath(path) : argument;
}

/** For text with paths in it. */
const toHost = (text: string): string => text.replace(/\/@(\/(?:UNC\/|[A-Za-z]:\/)?)/g, (_, start) => hostPath(start));

function execute(module: WebAssembly.Module, args: string[], cwd: string): LlvmResult {
  const printed: Buffer[][] = [[], [], []];
  const descriptors = new Descriptors();
  const imports = wasiImports(module, {
    ...{ args: ["llvm", ...args], env: {}, descriptors, sleep() {} },
    locate: (path) => (path.startsWith(`${REAL_ROOT}/`) ? hostPath(path.slice(REAL_ROOT.length)) : join(cwd, path)),
    print: (stream, bytes) => printed[stream]!.push(Buffer.from(bytes)),
    memory: () => exports.memory as WebAssembly.Memory,
  });
  const { exports } = new WebAssembly.Instance(module, { [WASI]: imports });
  let ok = true;
  try {
    (exports._start as () => void)();
  } catch (error) {
    ok = error instanceof Exit && error.status === 0;
    if (!(error instanceof Exit))
      printed[2]!.push(Buffer.from(`\nerror: The portable compiler failed: ${messageOf(error)}\n`));
  } finally {
    descriptors.closeOwn();
  }
  return { ok, stdout: Buffer.concat(printed[1]!).toString(), stderr: Buffer.concat(printed[2]!).toString() };
}

export function runLlvm(module: WebAssembly.Module, { command, cwd }: LlvmJob): LlvmResult {
  const { ok, stdout, stderr } = execute(module, command.map(toGuest), cwd);
  const rule = command.includes("-MF") ? command[command.indexOf("-MF") + 1]! : undefined;
  if (rule && existsSync(rule)) writeFileSync(rule, toHost(readFileSync(rule, "utf8")));
  return { ok, stdout: toHost(stdout), stderr: toHost(stderr) };
}
