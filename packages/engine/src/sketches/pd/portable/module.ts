/** The loaded libpd.wasm: its exports, and its memory. Its own half of this is scripts/libpd/host.c. */
import { UserError } from "@luthier/protocol";
import type { SketchEnvironment } from "../../../interfaces/sketch.ts";
import { readCrash, reportOf } from "../../wasm/crash.ts";
import type { ProgramInstance } from "../../wasm/instance.ts";
import { closeProgram, loadProgram } from "../../wasm/program.ts";

/** A patch has few names. A page can send any number of words, which must not fill the memory. */
const MAX_TEXTS = 4096;

export type Export = (first?: number, second?: number, third?: number, fourth?: number) => number;

export class PdModule {
  readonly bytes: Buffer;
  readonly words: Int32Array;
  readonly floats: Float32Array;
  private readonly program: ProgramInstance;
  private readonly calloc: Export;
  readonly free: Export;
  private readonly addresses = new Map<string, number>();
  private stale: number[] = [];

  /** Each [readsf~] and [writesf~] has a thread. */
  constructor(
    path: string,
    environment: SketchEnvironment,
    imports: WebAssembly.ModuleImports,
    expectedThreads: number,
  ) {
    this.program = loadProgram(path, environment, { imports: { pd: imports }, expectedThreads });
    this.bytes = this.program.bytes;
    this.words = new Int32Array(this.bytes.buffer);
    this.floats = new Float32Array(this.bytes.buffer);
    this.calloc = this.bind("calloc");
    this.free = this.bind("free");
    this.bind("initialise")();
  }

  /** An export, which throws a `UserError` once any of Pd's threads has crashed. */
  bind(name: string): Export {
    const { exports, threads } = this.program;
    const call = exports[name]!;
    return (first = 0, second = 0, third = 0, fourth = 0) => {
      try {
        if (!threads.crashed) return call(first, second, third, fourth);
      } catch (error) {
        if (!(error instanceof WebAssembly.RuntimeError || error instanceof RangeError)) throw error;
        threads.recordCrash(reportOf(error));
      }
      throw new UserError(readCrash(threads.crashReport!, "Pd").message);
    };
  }

  /** Zeroed. */
  allocate(bytes: number): number {
    const address = this.calloc(1, Math.max(1, bytes));
    if (address === 0) throw new UserError("The patch has used up the portable Pd's memory. Make its arrays smaller.");
    return address;
  }

  /** The address of a copy of `text`, which is made the first time, and lasts for thousands of other texts more. */
  addressOf(text: string): number {
    return this.addresses.get(text) ?? this.copy(text);
  }

  textAt(address: number): string {
    return this.program.text(address);
  }

  awaitThreads(): void {
    this.program.threads.awaitWorkers();
  }

  close(): void {
    closeProgram(this.program);
  }

  private copy(text: string): number {
    if (this.addresses.size === MAX_TEXTS) {
      for (const address of this.stale) this.free(address);
      this.stale = [...this.addresses.values()];
      this.addresses.clear();
    }
    const address = this.allocate(Buffer.byteLength(text) + 1);
    this.bytes.write(text, address);
    this.addresses.set(text, address);
    return address;
  }
}
