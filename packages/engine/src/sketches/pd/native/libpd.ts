/** libpd as a shared library, through koffi. */
import { messageOf, UserError } from "@luthier/protocol";
import { sharedFloats } from "../../../interfaces/block.ts";
import { koffi } from "../../../system/libc.ts";
import type { NativeLibrary } from "../../../system/system.ts";
import { LONG_WORDS } from "../../../system/words.ts";
import { A_FLOAT, A_SYMBOL, type Atom, BEND_CENTRE, Libpd, MAX_ATOMS, type PdHooks } from "../libpd.ts";
import { catchQuit } from "./quit.ts";

const ATOM_WORDS = 2 * LONG_WORDS;

function loadLibrary(path: string): NativeLibrary {
  try {
    // Externals find Pd's functions only among global symbols.
    return koffi().load(path, { global: true });
  } catch (error) {
    throw new UserError(`Cannot load libpd from ${path}: ${messageOf(error)}. Run luthier doctor --install.`);
  }
}

function bind(library: NativeLibrary) {
  const ints = (name: string, count: number) => library.func(`libpd_${name}`, "int", new Array(count).fill("int"));
  return {
    init: library.func("int libpd_init()"),
    initAudio: ints("init_audio", 3),
    blockSize: ints("blocksize", 0),
    version: library.func("void sys_getversion(void *, void *, void *)"),
    addToSearchPath: library.func("void libpd_add_to_search_path(const char *)"),
    openFile: library.func("void *libpd_openfile(const char *, const char *)"),
    closeFile: library.func("void libpd_closefile(void *)"),
    bind: library.func("void *libpd_bind(const char *)"),
    process: library.func("int libpd_process_raw(void *, void *)"),
    float: library.func("int libpd_float(const char *, float)"),
    message: library.func("int libpd_message(const char *, const char *, int, void *)"),
    setSymbol: library.func("void libpd_set_symbol(void *, const char *)"),
    getSymbol: library.func("const char *libpd_get_symbol(void *)"),
    arraySize: library.func("int libpd_arraysize(const char *)"),
    resizeArray: library.func("int libpd_resize_array(const char *, long)"),
    readArray: library.func("int libpd_read_array(void *, const char *, int, int)"),
    writeArray: library.func("int libpd_write_array(const char *, int, void *, int)"),
    noteOn: ints("noteon", 3),
    controlChange: ints("controlchange", 3),
    programChange: ints("programchange", 2),
    pitchBend: ints("pitchbend", 2),
    aftertouch: ints("aftertouch", 2),
    polyAftertouch: ints("polyaftertouch", 3),
    realTime: ints("sysrealtime", 2),
  };
}

export class NativeLibpd extends Libpd {
  readonly c: ReturnType<typeof bind>;
  private readonly library: NativeLibrary;
  private readonly atomAddresses = Array.from(
    { length: MAX_ATOMS },
    (_, index) => koffi().address(this.atoms) + BigInt(4 * ATOM_WORDS * index),
  );

  constructor(path: string) {
    super(new Int32Array(new SharedArrayBuffer(4 * ATOM_WORDS * MAX_ATOMS)), LONG_WORDS);
    this.library = loadLibrary(path);
    this.c = bind(this.library);
  }

  get version(): string {
    const parts = [new Int32Array(1), new Int32Array(1), new Int32Array(1)] as const;
    this.c.version(...parts);
    return `${parts[0][0]}.${parts[1][0]}-${parts[2][0]}`;
  }

  /** Pd 0.53 ignores a print hook that is set after it has started. */
  start(hooks: PdHooks): void {
    const hook = (name: string, types: string[], callback: (...args: never[]) => void): void => {
      const prototype = koffi().pointer(koffi().proto("void", types));
      this.library.func(`libpd_set_${name}hook`, "void", [prototype])(koffi().register(callback, prototype));
    };
    const midi = (name: string, status: number, count: number): void =>
      hook(name, new Array(count).fill("int"), (channel: number, first: number, second = -1) =>
        hooks.midi(status, channel, first, second),
      );

    hook("print", ["str"], hooks.print);
    hook("bang", ["str"], (to: string) => hooks.message(to, "bang", []));
    hook("float", ["str", "float"], (to: string, value: number) => hooks.message(to, "float", [value]));
    hook("symbol", ["str", "str"], (to: string, symbol: string) => hooks.message(to, "symbol", [symbol]));
    hook("list", ["str", "int", "void *"], (to: string, count: number, at: bigint) =>
      hooks.message(to, "list", this.read(count, at)),
    );
    hook("message", ["str", "str", "int", "void *"], (to: string, selector: string, count: number, at: bigint) =>
      hooks.message(to, selector, this.read(count, at)),
    );
    midi("noteon", 0x90, 3);
    midi("polyaftertouch", 0xa0, 3);
    midi("controlchange", 0xb0, 3);
    midi("programchange", 0xc0, 2);
    midi("aftertouch", 0xd0, 2);
    hook("pitchbend", ["int", "int"], (channel: number, bend: number) =>
      hooks.midi(0xe0, channel, (bend + BEND_CENTRE) & 0x7f, (bend + BEND_CENTRE) >> 7),
    );
    hook("midibyte", ["int", "int"], hooks.midiByte);
    this.c.init();
    catchQuit(this.library, hooks.quit);
  }

  floats(length: number): Float32Array {
    return sharedFloats(length);
  }

  protected setSymbol(index: number, text: string): void {
    this.c.setSymbol(this.atomAddresses[index], text);
  }

  protected sendAtoms(receiver: string, selector: string, count: number): void {
    this.c.message(receiver, selector, count, this.atoms);
  }

  private read(count: number, address: bigint): Atom[] {
    return Array.from({ length: count }, (_, index) => {
      const at = address + BigInt(4 * ATOM_WORDS * index);
      const type = koffi().decode(at, "int");
      if (type === A_FLOAT) return koffi().decode(at, 4 * LONG_WORDS, "float");
      return type === A_SYMBOL ? this.c.getSymbol(at) : "";
    });
  }
}
