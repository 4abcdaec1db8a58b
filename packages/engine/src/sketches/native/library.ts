/** The functions that every C++ sketch exports: the other half of bela-sdk/core/exports.cpp. */
import { randomBytes } from "node:crypto";
import { constants, copyFileSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type BoardSettings, DEFAULT_SETTINGS, messageOf, UserError } from "@luthier/protocol";
import type { NativeArtefact } from "@luthier/protocol/languages/cpp/artefact";
import type { SketchBlock } from "../../interfaces/block.ts";
import { koffi } from "../../system/libc.ts";
import type { NativeLibrary } from "../../system/system.ts";
import { reportPathOf, takeReport } from "./stack.ts";

export const Phase = { LOADING: 0, CONFIGURED: 1, STARTED: 2, FINISHED: 3 } as const;

export interface Outcome {
  /** What `main` returned, or `exit` was given. */
  status: number;
  exitCalled: number;
  setupRefused: number;
  /** If an exception is what ended it. */
  exceptionReport: string | undefined;
}

export interface KeptSizes {
  name: string;
  /** Anything but a vector is one element. */
  isVector: boolean;
  elementBytes: number;
  count: number;
  capacity: number;
}

const SETTING_NAMES = [
  ...["periodSize", "sampleRate", "useAnalog", "useDigital", "analogInChannels", "analogOutChannels"],
  ...["digitalChannels", "disabledDigitalChannels", "audioExpanderInputs", "audioExpanderOutputs"],
  ...["multiplexerChannels", "interleave", "analogOutputsPersist", "uniformSampleRate", "detectUnderruns"],
] as (keyof BoardSettings)[];

const BUFFER_NAMES = [
  "audioIn",
  "audioOut",
  "analogIn",
  "analogOut",
  "digital",
  "multiplexerAnalogIn",
  "status",
] as const;
const FORMAT_NAMES = [
  ...["audioFrames", "audioInChannels", "audioOutChannels", "sampleRate"],
  ...["analogFrames", "analogInChannels", "analogOutChannels", "analogSampleRate"],
  ...["digitalFrames", "digitalChannels", "digitalSampleRate", "multiplexerChannels"],
];

/** The loader hands out one instance for each file, and a hot swap may load the same build beside itself. */
function loadCopy(path: string): NativeLibrary {
  const copy = join(dirname(path), `tmp-${process.pid}-${randomBytes(8).toString("hex")}-${basename(path)}`);
  try {
    copyFileSync(path, copy, constants.COPYFILE_FICLONE);
    return koffi().load(copy);
  } catch (error) {
    throw new UserError(`The built sketch could not be loaded: ${messageOf(error)}. Run it again to rebuild it.`);
  } finally {
    rmSync(copy, { force: true });
  }
}

/** One loaded build. Loading runs none of the sketch's code. */
export class SketchLibrary {
  readonly render: () => void;
  readonly phase: () => number;
  readonly hasFailed: () => number;
  readonly saveKept: () => void;
  readonly hasOwnMain: boolean;
  private readonly library: NativeLibrary;
  private readonly crashReport: string;
  /** How the names begin of the functions that check mode has its own versions of. */
  private readonly prefix: string;

  constructor({ path, checked }: NativeArtefact) {
    this.prefix = checked ? "luthier_checked" : "luthier";
    this.library = loadCopy(path);
    this.crashReport = reportPathOf(path);
    this.render = this.library.func(`void ${this.prefix}_render()`);
    this.phase = this.library.func("int luthier_phase()");
    this.hasFailed = this.library.func("int luthier_has_failed()");
    this.saveKept = this.library.func("void luthier_save_kept()");
    this.hasOwnMain = this.library.func("int luthier_has_own_main()")() !== 0;
  }

  /** Starts the thread that runs the global constructors and `main`. */
  start(
    regions: Readonly<Record<string, SharedArrayBuffer>>,
    argv: string[],
    offline: boolean,
    priority: number,
  ): void {
    const addRegion = this.library.func("void luthier_add_region(const char *, void *, size_t)");
    for (const [name, memory] of Object.entries(regions)) addRegion(name, new Uint8Array(memory), memory.byteLength);
    const addArgument = this.library.func("void luthier_add_argument(const char *)");
    for (const argument of argv) addArgument(argument);
    const start = this.library.func("int luthier_start(int, int, const char *)");
    if (!start(Number(offline), priority, this.crashReport)) {
      throw new UserError("The system refused a thread for the sketch. Close some programs and run it again.");
    }
  }

  /** Before `start`: an exception that nothing catches is to end this build alone, and not the engine. */
  surviveExceptions(): void {
    this.library.func("void luthier_survive_exceptions()")();
  }

  /** What the sketch gave `Bela_initAudio`. */
  readSettings(): BoardSettings {
    const values = new Int32Array(SETTING_NAMES.length);
    this.library.func("void luthier_read_settings(void *)")(values);
    const chosen = SETTING_NAMES.map((name, index) => [
      name,
      typeof DEFAULT_SETTINGS[name] === "boolean" ? values[index] !== 0 : values[index],
    ]);
    return { ...DEFAULT_SETTINGS, ...Object.fromEntries(chosen) };
  }

  open(block: SketchBlock): void {
    const description = koffi().struct({
      ...Object.fromEntries(BUFFER_NAMES.map((name) => [name, "void *"])),
      ...Object.fromEntries(FORMAT_NAMES.map((name) => [name, "double"])),
    });
    const buffers = BUFFER_NAMES.map((name) => [name, block[name].length > 0 ? koffi().address(block[name]) : null]);
    this.library.func(`${this.prefix}_open`, "void", [koffi().pointer(description)])({
      ...block.format,
      ...Object.fromEntries(buffers),
    });
  }

  begin(): void {
    this.library.func(`void ${this.prefix}_begin()`)();
  }

  /** The library as it lies in memory, so that an address in its debugging information is an offset. */
  image(): ArrayBuffer {
    const start = this.library.func("void *luthier_image_start()")();
    return koffi().view(start, Number(this.library.func("size_t luthier_image_bytes()")()));
  }

  listKept(): KeptSizes[] {
    const describe = this.library.func("const char *luthier_describe_kept(int, void *)");
    const list: KeptSizes[] = [];
    const sizes = new Float64Array(4);
    for (let name = describe(0, sizes); name !== null; name = describe(list.length, sizes)) {
      list.push({ name, elementBytes: sizes[0]!, count: sizes[1]!, capacity: sizes[2]!, isVector: sizes[3] !== 0 });
    }
    return list;
  }

  /** `slot` must be shared memory, and live as long as the library. */
  setKeptSlot(index: number, slot: Uint8Array, elements: number): void {
    this.library.func("void luthier_set_kept_slot(int, void *, size_t)")(index, slot, elements);
  }

  /** False if the build whose slot this is could not save the variable. */
  restoreKept(index: number, slot: Uint8Array): boolean {
    return this.library.func("int luthier_restore_kept(int, void *)")(index, slot) !== 0;
  }

  stop(): void {
    this.library.func("void luthier_stop()")();
  }

  /** Once the phase is `FINISHED`: unloads the build, unless one of its threads could not be ended. */
  close(): Outcome {
    const outcome = new Int32Array(3);
    const exceptionReport = this.library.func("int luthier_threw()")() ? takeReport(this.crashReport) : undefined;
    if (this.library.func("int luthier_close(void *)")(outcome)) this.library.unload();
    return { status: outcome[0]!, exitCalled: outcome[1]!, setupRefused: outcome[2]!, exceptionReport };
  }
}
