import type { Descriptors } from "./descriptors.ts";

/** What a program is given. Each of its threads has one of these. */
export interface Surroundings {
  args: readonly string[];
  env: Readonly<Record<string, string | undefined>>;
  descriptors: Descriptors;
  /** Where an absolute path of the program's leads. */
  locate(path: string): string;
  /** Takes what it writes to its standard output (1) or error (2). The bytes hold only during the call. */
  print(stream: number, bytes: Uint8Array): void;
  sleep(microseconds: number): void;
  /** Called for the first time once the program runs. */
  memory(): WebAssembly.Memory;
}

/** A program's memory, which may have grown since it was last used. */
export class GuestMemory {
  private current: DataView | undefined;

  constructor(private readonly memory: () => WebAssembly.Memory) {}

  get view(): DataView {
    const { buffer } = this.memory();
    if (this.current?.buffer !== buffer) this.current = new DataView(buffer);
    return this.current;
  }

  bytes(address: number, length: number): Buffer {
    return Buffer.from(this.view.buffer, address >>> 0, length >>> 0);
  }

  text(address: number, length: number): string {
    return this.bytes(address, length).toString();
  }

  u32(address: number): number {
    return this.view.getUint32(address >>> 0, true);
  }

  setU32(address: number, value: number): void {
    this.view.setUint32(address >>> 0, value, true);
  }

  setU64(address: number, value: number | bigint): void {
    this.view.setBigUint64(address >>> 0, BigInt(value), true);
  }
}

/** WASI's functions. Each gives an errno, or nothing for success, or throws the system's error. */
// biome-ignore lint/suspicious/noConfusingVoidType: most of them return nothing.
export type Calls = Record<string, (...args: never[]) => number | void>;
