/** A build of the native toolchain: a shared library in the engine's own process. */
import { randomBytes } from "node:crypto";
import { constants, copyFileSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type BoardSettings, messageOf, UserError } from "@luthier/protocol";
import type { NativeArtefact } from "@luthier/protocol/languages/cpp/artefact";
import { describeException, parseSketchReport } from "@luthier/protocol/sketch-report";
import type { SketchBlock } from "../../interfaces/block.ts";
import { koffi } from "../../system/libc.ts";
import { lookUpStack } from "../../system/stack-lookup.ts";
import type { NativeLibrary } from "../../system/system.ts";
import {
  BUFFER_NAMES,
  FORMAT_NAMES,
  type KeptSizes,
  keptSizesOf,
  NO_THREAD,
  type Outcome,
  SETTING_COUNT,
  type SketchLibrary,
  settingsOf,
} from "./library.ts";
import { reportPathOf, takeReport } from "./stack.ts";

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

export class SharedLibrary implements SketchLibrary {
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
      throw new UserError(NO_THREAD);
    }
  }

  surviveExceptions(): void {
    this.library.func("void luthier_survive_exceptions()")();
  }

  readSettings(): BoardSettings {
    const values = new Int32Array(SETTING_COUNT);
    this.library.func("void luthier_read_settings(void *)")(values);
    return settingsOf(values);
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

  image(): ArrayBuffer {
    const start = this.library.func("void *luthier_image_start()")();
    return koffi().view(start, Number(this.library.func("size_t luthier_image_bytes()")()));
  }

  listKept(): KeptSizes[] {
    const describe = this.library.func("const char *luthier_describe_kept(int, void *)");
    const list: KeptSizes[] = [];
    const sizes = new Float64Array(4);
    for (let name = describe(0, sizes); name !== null; name = describe(list.length, sizes)) {
      list.push(keptSizesOf(name, sizes));
    }
    return list;
  }

  setKeptSlot(index: number, slot: Uint8Array, elements: number): void {
    this.library.func("void luthier_set_kept_slot(int, void *, size_t)")(index, slot, elements);
  }

  restoreKept(index: number, slot: Uint8Array): boolean {
    return this.library.func("int luthier_restore_kept(int, void *)")(index, slot) !== 0;
  }

  stop(): void {
    this.library.func("void luthier_stop()")();
  }

  close(): Outcome {
    const outcome = new Int32Array(3);
    const report = this.library.func("int luthier_threw()")()
      ? parseSketchReport(takeReport(this.crashReport))
      : undefined;
    const failure = report && { message: `${describeException(report.facts)}.`, frames: () => lookUpStack(report) };
    if (this.library.func("int luthier_close(void *)")(outcome)) this.library.unload();
    return { status: outcome[0]!, exitCalled: outcome[1]!, setupRefused: outcome[2]!, failure };
  }
}
