/** A build of the portable toolchain: a WebAssembly module, whose memory is its own. */
import { type BoardSettings, type Regions, UserError } from "@luthier/protocol";
import { guestPath } from "@luthier/wasi";
import type { SketchBlock } from "../../interfaces/block.ts";
import type { SketchEnvironment } from "../../interfaces/sketch.ts";
import { readCrash } from "../wasm/crash.ts";
import type { Exports, ProgramInstance } from "../wasm/instance.ts";
import { NullGuard } from "../wasm/null-guard.ts";
import { closeProgram, loadProgram } from "../wasm/program.ts";
import {
  BUFFER_NAMES,
  FORMAT_NAMES,
  type KeptSizes,
  keptSizesOf,
  NO_THREAD,
  type Outcome,
  Phase,
  SETTING_COUNT,
  type SketchLibrary,
  settingsOf,
} from "./library.ts";
import { lookUpFrames, type ModuleArtefact } from "./module-stack.ts";

/** The supervisor and the main thread. */
const EXPECTED_THREADS = 2;
/** `render` may change these, and the engine has put in them what they start each block with. */
const WRITTEN = new Set<string>(["audioOut", "analogOut", "digital"]);

export class ModuleLibrary implements SketchLibrary {
  readonly hasOwnMain: boolean;
  private readonly program: ProgramInstance;
  private readonly exports: Exports;
  private readonly guard: NullGuard;
  /** Pairs of the engine's buffer and the module's copy of it. */
  private readonly copiedIn: Int32Array[] = [];
  private readonly copiedOut: Int32Array[] = [];

  constructor(
    private readonly artefact: ModuleArtefact,
    environment: SketchEnvironment,
  ) {
    this.program = loadProgram(artefact.path, environment, { expectedThreads: EXPECTED_THREADS });
    this.exports = this.program.exports;
    this.guard = new NullGuard(this.program.bytes.buffer);
    this.exports.luthier_initialise!();
    this.hasOwnMain = this.exports.luthier_has_own_main!() !== 0;
  }

  readonly render = (): void => {
    const { copiedIn, program } = this;
    if (program.threads.crashed) return;
    for (let i = 0; i < copiedIn.length; i += 2) copiedIn[i + 1]!.set(copiedIn[i]!);
    try {
      this.exports.luthier_render!();
      this.guard.glance();
    } catch (error) {
      program.crash(error);
      return;
    }
    this.copyOut();
  };

  readonly saveKept = (): void => void this.call("luthier_save_kept");
  readonly phase = (): number => (this.program.threads.crashed ? Phase.FINISHED : this.exports.luthier_phase!());
  readonly hasFailed = (): number => (this.program.threads.crashed ? 1 : this.exports.luthier_has_failed!());

  start(regions: Regions, [command, ...args]: string[], offline: boolean): void {
    for (const [name, { byteLength }] of Object.entries(regions)) {
      this.call("luthier_add_region", this.text(name), this.program.engineMemory.addresses[name]!, byteLength);
    }
    for (const argument of [guestPath(command!), ...args]) this.call("luthier_add_argument", this.text(argument));
    this.call("luthier_change_folder", this.text(guestPath(process.cwd())));
    if (!this.call("luthier_start", Number(offline), 0, 0)) throw new UserError(NO_THREAD);
  }

  /** Nothing that a module does can harm the engine. */
  surviveExceptions(): void {}

  readSettings(): BoardSettings {
    const values = this.allocate(Int32Array, SETTING_COUNT);
    this.call("luthier_read_settings", values.byteOffset);
    return settingsOf(values);
  }

  open(block: SketchBlock): void {
    // The pointers are padded to the alignment of the numbers that follow.
    const pointerDoubles = Math.ceil(BUFFER_NAMES.length / 2);
    const description = this.allocate(Float64Array, pointerDoubles + FORMAT_NAMES.length);
    description.set(
      FORMAT_NAMES.map((name) => Number(block.format[name])),
      pointerDoubles,
    );
    BUFFER_NAMES.forEach((name, index) => {
      const { buffer, byteOffset, byteLength } = block[name];
      if (byteLength === 0) return;
      const pair = [
        new Int32Array(buffer, byteOffset, byteLength / 4),
        this.allocate(Int32Array, byteLength / 4),
      ] as const;
      pair[1].set(pair[0]);
      this.program.bytes.writeUInt32LE(pair[1].byteOffset, description.byteOffset + 4 * index);
      this.copiedIn.push(...pair);
      if (WRITTEN.has(name)) this.copiedOut.push(...pair);
    });
    this.call("luthier_open", description.byteOffset);
  }

  begin(): void {
    this.program.threads.awaitWorkers();
    // What `setup` has written.
    this.copyOut();
    this.call("luthier_begin");
  }

  image(): ArrayBufferLike {
    return this.program.bytes.buffer;
  }

  listKept(): KeptSizes[] {
    const list: KeptSizes[] = [];
    const sizes = this.allocate(Float64Array, 4);
    const describeNext = (): number => this.call("luthier_describe_kept", list.length, sizes.byteOffset);
    for (let name = describeNext(); name !== 0; name = describeNext())
      list.push(keptSizesOf(this.program.text(name), sizes));
    return list;
  }

  setKeptSlot(index: number, slot: Uint8Array, elements: number): void {
    this.call("luthier_set_kept_slot", index, this.program.engineMemory.add(slot.buffer), elements);
  }

  restoreKept(index: number, slot: Uint8Array): boolean {
    return this.call("luthier_restore_kept", index, this.program.engineMemory.add(slot.buffer)) !== 0;
  }

  stop(): void {
    this.call("luthier_stop");
  }

  close(): Outcome {
    const { program, artefact } = this;
    const values = this.allocate(Int32Array, 3);
    this.call("luthier_close", values.byteOffset);
    const report = program.threads.crashReport;
    closeProgram(program);
    if (report === undefined) return { status: values[0]!, exitCalled: values[1]!, setupRefused: values[2]! };
    const { message, frames } = readCrash(report, "The sketch");
    return {
      status: 1,
      exitCalled: 0,
      setupRefused: 0,
      failure: { message, frames: () => lookUpFrames(artefact, frames) },
    };
  }

  private copyOut(): void {
    const { copiedOut } = this;
    for (let i = 0; i < copiedOut.length; i += 2) copiedOut[i]!.set(copiedOut[i + 1]!);
  }

  /** Gives 0 once it has crashed, since its locks may be held and its heap damaged. */
  private call(name: string, ...args: number[]): number {
    try {
      if (this.program.threads.crashed) return 0;
      this.guard.inspect();
      return this.exports[name]!(...args);
    } catch (error) {
      this.program.crash(error);
      return 0;
    }
  }

  private allocate<Values>(
    Kind: { new (buffer: ArrayBufferLike, offset: number, length: number): Values; BYTES_PER_ELEMENT: number },
    length: number,
  ): Values {
    return new Kind(this.program.bytes.buffer, this.call("luthier_allocate", length * Kind.BYTES_PER_ELEMENT), length);
  }

  private text(text: string): number {
    const address = this.call("luthier_allocate", Buffer.byteLength(text) + 1);
    this.program.bytes.write(text, address);
    return address;
  }
}
