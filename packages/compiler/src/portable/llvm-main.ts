/** The entry of a thread that runs LLVM's tools for llvm-pool.ts; and the command `llvm.js LLVM.wasm TOOL ARGUMENTS`. */
import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { parentPort, workerData } from "node:worker_threads";
import { type LlvmJob, runLlvm } from "./llvm.ts";

if (parentPort) {
  parentPort.on("message", (job: LlvmJob) => parentPort!.postMessage(runLlvm(workerData, job)));
} else {
  // One short command uses little of the program, and ends before optimising it would pay.
  setFlagsFromString("--wasm-lazy-validation --no-wasm-tier-up --no-wasm-dynamic-tiering");
  const [path, ...command] = process.argv.slice(2);
  const { ok, stdout, stderr } = runLlvm(new WebAssembly.Module(readFileSync(path!)), { command, cwd: process.cwd() });
  process.stdout.write(stdout);
  process.stderr.write(stderr);
  process.exitCode = ok ? 0 : 1;
}
