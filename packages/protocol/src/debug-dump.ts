/** Reads DWARF as `readelf --debug-dump=info --wide` prints it, or `llvm-dwarfdump --debug-info`. */

export interface DebugEntry {
  /** Without its `DW_TAG_`, as the attributes' names are without their `DW_AT_`. */
  tag: string;
  parent: DebugEntry | undefined;
  children: DebugEntry[];
  attributes: Record<string, string>;
}

const ENTRY = /^ <(\d+)><([0-9a-f]+)>: Abbrev Number: \d+ \(DW_TAG_(\w+)\)/;
/** Newer versions put the value's form in brackets first, and a string may come with where it is stored. */
const ATTRIBUTE = /^ +<[0-9a-f]+> +DW_AT_(\w+) *: (?:\([^)]*\):? )*(.*)$/;

const LLVM_ENTRY = /^0x([0-9a-f]+): ( *)DW_TAG_(\w+)/;
const LLVM_ATTRIBUTE = /^ +DW_AT_(\w+)\t\((.*)\)$/;
/** DWARF's DW_ATE_ numbers. */
const ENCODINGS: Record<string, number> = {
  boolean: 2,
  float: 4,
  signed: 5,
  signed_char: 6,
  unsigned: 7,
  unsigned_char: 8,
  UTF: 16,
};

/** In the form that readelf gives it. */
function fromLlvm(value: string): string {
  return value
    .replace(/^(0x[0-9a-f]+) ".*"$/, "<$1>")
    .replace(/^DW_OP_addr 0x([0-9a-f]+)$/, "(DW_OP_addr: $1)")
    .replace(/^DW_ATE_(\w+)$/, (whole, name: string) => String(ENCODINGS[name] ?? whole))
    .replace(/^0x[0-9a-f]+$/, (number) => String(BigInt(number)))
    .replace(/^"(.*)"$/, "$1");
}

function openingOf(line: string): { depth: number; offset: number; tag: string } | undefined {
  const gnu = ENTRY.exec(line);
  if (gnu) return { depth: Number(gnu[1]), offset: Number.parseInt(gnu[2]!, 16), tag: gnu[3]! };
  const llvm = LLVM_ENTRY.exec(line);
  if (!llvm) return undefined;
  return {
    depth: llvm[2]!.length / 2,
    offset: Number.parseInt(llvm[1]!, 16),
    tag: llvm[3]!.replace(/_type_parameter$/, "_type_param"),
  };
}

/** Takes the dump a line at a time, and keeps only one source file's entries, with the attributes that are wanted. */
export abstract class DebugDumpReader {
  /** By offset. */
  protected entries = new Map<number, DebugEntry>();
  private readonly ancestors: DebugEntry[] = [];
  private latest: DebugEntry | undefined;

  constructor(private readonly wanted: ReadonlySet<string>) {}

  take(line: string): void {
    const opening = openingOf(line);
    if (opening) {
      const { depth, offset, tag } = opening;
      if (depth === 0) this.finishUnit();
      const parent = depth > 0 ? this.ancestors[depth - 1] : undefined;
      this.latest = { tag, parent, children: [], attributes: {} };
      parent?.children.push(this.latest);
      this.ancestors[Math.min(depth, this.ancestors.length)] = this.latest;
      this.entries.set(offset, this.latest);
      return;
    }
    const gnu = ATTRIBUTE.exec(line);
    const [, name = "", value = ""] = gnu ?? LLVM_ATTRIBUTE.exec(line) ?? [];
    if (this.latest && this.wanted.has(name)) this.latest.attributes[name] = gnu ? value : fromLlvm(value);
  }

  /** `entries` holds the whole of this source file. */
  protected abstract readUnit(file: string): void;

  /** Call it once more after the last line. */
  protected finishUnit(): void {
    const file = this.ancestors[0]?.attributes.name?.replace(/^\.\//, "");
    if (file !== undefined) this.readUnit(file);
    this.entries = new Map();
  }

  protected follow({ attributes }: DebugEntry, reference: string): DebugEntry | undefined {
    return this.entries.get(Number(/<(0x[0-9a-f]+)>/.exec(attributes[reference] ?? "")?.[1]));
  }
}
