/** libpd, whichever way it is loaded. Pd's state is global, so a process has one, used from one thread. */

export type Atom = number | string;

/** What Pd tells its host. None of these may call back into Pd, which would deadlock. */
export interface PdHooks {
  /** In fragments. */
  print(text: string): void;
  /** A float or a list has the selector "float" or "list". */
  message(receiver: string, selector: string, atoms: Atom[]): void;
  /** `channel` counts on through the ports, 16 to each. A `second` of -1 means that there is none. */
  midi(status: number, channel: number, first: number, second: number): void;
  midiByte(port: number, byte: number): void;
  /** The patch has told Pd to quit, which Pd is kept from doing. */
  quit(): void;
}

/** libpd's own functions. Those that a block calls allocate nothing, for a name that has been used before. */
export interface PdCalls {
  initAudio(inputs: number, outputs: number, sampleRate: number): void;
  blockSize(): number;
  addToSearchPath(folder: string): void;
  /** Falsy if the patch cannot be opened. */
  openFile(name: string, folder: string): unknown;
  closeFile(patch: unknown): void;
  bind(receiver: string): void;
  /** One tick, with one channel after another. Both arrays come from `Libpd.floats`. */
  process(inputs: Float32Array, outputs: Float32Array): void;
  float(receiver: string, value: number): void;
  /** Negative if there is no such array. */
  arraySize(name: string): number;
  resizeArray(name: string, size: number): void;
  readArray(into: Float32Array, name: string, offset: number, count: number): void;
  writeArray(name: string, offset: number, from: Float32Array, count: number): void;
  noteOn(channel: number, pitch: number, velocity: number): void;
  controlChange(channel: number, control: number, value: number): void;
  programChange(channel: number, program: number): void;
  pitchBend(channel: number, bend: number): void;
  aftertouch(channel: number, value: number): void;
  polyAftertouch(channel: number, pitch: number, value: number): void;
  realTime(port: number, byte: number): void;
}

export const A_FLOAT = 1;
export const A_SYMBOL = 2;
export const MAX_ATOMS = 1024;
export const BEND_CENTRE = 8192;

export abstract class Libpd {
  abstract readonly c: PdCalls;
  abstract readonly version: string;
  private readonly atomFloats: Float32Array;
  private atomCount = 0;

  /** `atoms` has room for `MAX_ATOMS`. A `t_atom` is a type and a value, each as wide as a pointer. */
  constructor(
    protected readonly atoms: Int32Array,
    private readonly pointerWords: number,
  ) {
    this.atomFloats = new Float32Array(atoms.buffer, atoms.byteOffset, atoms.length);
  }

  /** Before any call but `blockSize`. */
  abstract start(hooks: PdHooks): void;
  /** An array that Pd can read and write in place. */
  abstract floats(length: number): Float32Array;
  /** Waits for the threads that the patch's objects have started. */
  awaitThreads(): void {}
  /** After the patch has been closed. */
  close(): void {}
  protected abstract setSymbol(index: number, text: string): void;
  protected abstract sendAtoms(receiver: string, selector: string, count: number): void;

  /** Gives Pd a pitch bend from its two MIDI bytes. */
  bend(channel: number, low: number, high: number): void {
    this.c.pitchBend(channel, (low | (high << 7)) - BEND_CENTRE);
  }

  /** Builds a message atom by atom, allocating nothing. Atoms past the 1,024th are left out. */
  addFloat(value: number): void {
    if (this.atomCount === MAX_ATOMS) return;
    const at = 2 * this.pointerWords * this.atomCount++;
    this.atoms[at] = A_FLOAT;
    this.atomFloats[at + this.pointerWords] = value;
  }

  add(atom: Atom): void {
    if (typeof atom === "number") this.addFloat(atom);
    else if (this.atomCount < MAX_ATOMS) this.setSymbol(this.atomCount++, atom);
  }

  /** Sends the atoms that have been added. */
  send(receiver: string, selector: string): void {
    const count = this.atomCount;
    this.atomCount = 0;
    this.sendAtoms(receiver, selector, count);
  }
}
