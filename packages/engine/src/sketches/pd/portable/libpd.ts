/** libpd as a WebAssembly module, whose memory is its own. */
import { sep } from "node:path";
import type { PatchArtefact } from "@luthier/protocol/languages/pd/artefact";
import { guestPath } from "@luthier/wasi";
import type { SketchEnvironment } from "../../../interfaces/sketch.ts";
import { A_FLOAT, A_SYMBOL, type Atom, Libpd, MAX_ATOMS, type PdCalls, type PdHooks } from "../libpd.ts";
import { type Export, PdModule } from "./module.ts";
import { PdSockets } from "./sockets.ts";

const ATOM_BYTES = 8;
/** Arrays cross into Pd's memory in pieces of this many floats. */
const PIECE = 4096;

function bind(module: PdModule): PdCalls {
  const call = (name: string): Export => module.bind(`libpd_${name}`);
  const [tick, float, read, write] = [call("process_raw"), call("float"), call("read_array"), call("write_array")];
  const [arraySize, resize] = [call("arraysize"), call("resize_array")];
  const { floats } = module;
  const piece = module.allocate(4 * PIECE);
  return {
    initAudio: call("init_audio"),
    blockSize: call("blocksize"),
    addToSearchPath: (folder) => call("add_to_search_path")(module.addressOf(guestPath(folder))),
    openFile: (name, folder) =>
      call("openfile")(module.addressOf(name.replaceAll(sep, "/")), module.addressOf(guestPath(folder))),
    closeFile: (patch) => call("closefile")(patch as number),
    bind: (receiver) => call("bind")(module.addressOf(receiver)),
    process: (inputs, outputs) => tick(inputs.byteOffset, outputs.byteOffset),
    float: (receiver, value) => float(module.addressOf(receiver), value),
    arraySize: (name) => arraySize(module.addressOf(name)),
    resizeArray: (name, size) => resize(module.addressOf(name), size),
    readArray(into, name, offset, count) {
      for (let done = 0; done < count; done += PIECE) {
        const length = Math.min(PIECE, count - done);
        if (read(piece, module.addressOf(name), offset + done, length) !== 0) return;
        for (let at = 0; at < length; at++) into[done + at] = floats[(piece >> 2) + at]!;
      }
    },
    writeArray(name, offset, from, count) {
      // As in libpd, an array that is too short takes nothing.
      if (arraySize(module.addressOf(name)) < offset + count) return;
      for (let done = 0; done < count; done += PIECE) {
        const length = Math.min(PIECE, count - done);
        for (let at = 0; at < length; at++) floats[(piece >> 2) + at] = from[done + at]!;
        write(module.addressOf(name), offset + done, piece, length);
      }
    },
    noteOn: call("noteon"),
    controlChange: call("controlchange"),
    programChange: call("programchange"),
    pitchBend: call("pitchbend"),
    aftertouch: call("aftertouch"),
    polyAftertouch: call("polyaftertouch"),
    realTime: call("sysrealtime"),
  };
}

export class PortableLibpd extends Libpd {
  readonly c: PdCalls;
  private readonly module: PdModule;
  private readonly calls: Record<"setSymbol" | "getSymbol" | "message", Export>;
  private hooks!: PdHooks;

  constructor({ path, uses }: PatchArtefact, environment: SketchEnvironment) {
    const imports = {
      print: (text: number) => this.hooks.print(module.textAt(text)),
      message: (receiver: number, selector: number, count: number, atoms: number) =>
        this.hooks.message(module.textAt(receiver), module.textAt(selector), this.read(count, atoms)),
      midi: (status: number, channel: number, first: number, second: number) =>
        this.hooks.midi(status, channel, first, second),
      midiByte: (port: number, byte: number) => this.hooks.midiByte(port, byte),
      quit: () => this.hooks.quit(),
      ...new PdSockets(() => module).imports,
    };
    const threads = ["readsf~", "writesf~"].filter((name) => Object.hasOwn(uses, name)).length;
    const module: PdModule = new PdModule(path, environment, imports, threads);
    super(new Int32Array(module.bytes.buffer, module.allocate(ATOM_BYTES * MAX_ATOMS), 2 * MAX_ATOMS), 1);
    this.module = module;
    this.c = bind(module);
    this.calls = {
      setSymbol: module.bind("libpd_set_symbol"),
      getSymbol: module.bind("libpd_get_symbol"),
      message: module.bind("libpd_message"),
    };
  }

  get version(): string {
    const { module } = this;
    const at = module.allocate(12);
    module.bind("sys_getversion")(at, at + 4, at + 8);
    const [major, minor, fix] = module.words.subarray(at >> 2, (at >> 2) + 3);
    return `${major}.${minor}-${fix}`;
  }

  start(hooks: PdHooks): void {
    this.hooks = hooks;
    this.module.bind("start")(this.module.addressOf(guestPath(process.cwd())));
  }

  floats(length: number): Float32Array {
    return new Float32Array(this.module.bytes.buffer, this.module.allocate(4 * length), length);
  }

  override awaitThreads(): void {
    this.module.awaitThreads();
  }

  override close(): void {
    this.module.close();
  }

  protected setSymbol(index: number, text: string): void {
    this.calls.setSymbol(this.atoms.byteOffset + ATOM_BYTES * index, this.module.addressOf(text));
  }

  protected sendAtoms(receiver: string, selector: string, count: number): void {
    const { module } = this;
    this.calls.message(module.addressOf(receiver), module.addressOf(selector), count, this.atoms.byteOffset);
  }

  private read(count: number, address: number): Atom[] {
    const { module } = this;
    return Array.from({ length: count }, (_, index) => {
      const at = address + ATOM_BYTES * index;
      const type = module.words[at >> 2];
      if (type === A_FLOAT) return module.floats[(at >> 2) + 1]!;
      return type === A_SYMBOL ? module.textAt(this.calls.getSymbol(at)) : "";
    });
  }
}
