/** Finds the parts of a WebAssembly module's file. */
const FIRST_SECTION = 8;
export const Section = { CUSTOM: 0, EXPORT: 7, CODE: 10 } as const;

export class Cursor {
  constructor(
    readonly bytes: Uint8Array,
    public at = 0,
  ) {}

  get ended(): boolean {
    return this.at >= this.bytes.length;
  }

  take(length: number): Uint8Array {
    if (this.at + length > this.bytes.length) throw new Error("the module is cut short");
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }

  /** Little-endian. */
  whole(length: number): number {
    return this.take(length).reduceRight((sum, byte) => 256 * sum + byte, 0);
  }

  /** LEB128. A signed one comes out as some other number of its own. */
  varying(): number {
    let value = 0;
    for (let scale = 1, byte = 128; byte > 127; scale *= 128) {
      byte = this.whole(1);
      value += scale * (byte & 127);
    }
    return value;
  }

  text(length = this.bytes.indexOf(0, this.at) + 1 - this.at): string {
    return new TextDecoder().decode(this.take(length).slice()).replace(/\0$/, "");
  }
}

/** A section is a byte, a length and its contents. A custom one's begin with its name. */
export function sectionsOf(module: Uint8Array): Map<string | number, Uint8Array> {
  const sections = new Map<string | number, Uint8Array>();
  for (const file = new Cursor(module, FIRST_SECTION); !file.ended; ) {
    const kind = file.whole(1);
    const section = new Cursor(file.take(file.varying()));
    sections.set(kind === Section.CUSTOM ? section.text(section.varying()) : kind, section.bytes.subarray(section.at));
  }
  return sections;
}

/** DWARF counts the addresses of code from here, and V8 from the start of the file. */
export const startOfCode = (module: Uint8Array): number =>
  (sectionsOf(module).get(Section.CODE)?.byteOffset ?? 0) - module.byteOffset;
