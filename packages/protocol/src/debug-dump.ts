/** Reads DWARF as `readelf --debug-dump=info --wide` prints it. */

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

/** Takes the dump a line at a time, and keeps only one source file's entries, with the attributes that are wanted. */
export abstract class DebugDumpReader {
  /** By offset. */
  protected entries = new Map<number, DebugEntry>();
  private readonly ancestors: DebugEntry[] = [];
  private latest: DebugEntry | undefined;

  constructor(private readonly wanted: ReadonlySet<string>) {}

  take(line: string): void {
    const opening = ENTRY.exec(line);
    const [, name = "", value = ""] = ATTRIBUTE.exec(line) ?? [];
    if (opening) this.open(Number(opening[1]), Number.parseInt(opening[2]!, 16), opening[3]!);
    else this.set(name, value);
  }

  /** Begins an entry. */
  open(depth: number, offset: number, tag: string): void {
    if (depth === 0) this.finishUnit();
    const parent = depth > 0 ? this.ancestors[depth - 1] : undefined;
    this.latest = { tag, parent, children: [], attributes: {} };
    parent?.children.push(this.latest);
    this.ancestors[Math.min(depth, this.ancestors.length)] = this.latest;
    this.entries.set(offset, this.latest);
  }

  /** Gives the latest entry an attribute. */
  set(name: string, value: string): void {
    if (this.latest && this.wanted.has(name)) this.latest.attributes[name] = value;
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
