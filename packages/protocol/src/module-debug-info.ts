/** Reads the DWARF 4 in a WebAssembly module. The portable toolchain has no tool that prints it. */
import type { DebugDumpReader } from "./debug-dump.ts";
import { Cursor, sectionsOf } from "./module-sections.ts";

const OP_ADDRESS = 3;

/** DWARF's numbers for the names that Luthier reads, as readelf spells them. */
const TAGS: Record<number, string> = {
  ...{ 1: "array_type", 2: "class_type", 4: "enumeration_type", 13: "member", 15: "pointer_type" },
  ...{ 16: "reference_type", 17: "compile_unit", 19: "structure_type", 22: "typedef", 23: "union_type" },
  ...{ 28: "inheritance", 31: "ptr_to_member_type", 33: "subrange_type", 36: "base_type", 38: "const_type" },
  ...{ 40: "enumerator", 46: "subprogram", 47: "template_type_param", 52: "variable", 53: "volatile_type" },
  ...{ 57: "namespace", 66: "rvalue_reference_type", 71: "atomic_type" },
};
const ATTRIBUTES: Record<number, string> = {
  ...{ 2: "location", 3: "name", 11: "byte_size", 12: "bit_offset", 13: "bit_size", 28: "const_value" },
  ...{ 47: "upper_bound", 49: "abstract_origin", 55: "count", 56: "data_member_location", 60: "declaration" },
  ...{ 62: "encoding", 71: "specification", 73: "type", 107: "data_bit_offset" },
};

interface Abbreviation {
  tag: number;
  hasChildren: boolean;
  attributes: [name: number, form: number][];
}

function readAbbreviations(table: Cursor): Map<number, Abbreviation> {
  const all = new Map<number, Abbreviation>();
  for (let code = table.varying(); code !== 0; code = table.varying()) {
    const abbreviation: Abbreviation = { tag: table.varying(), hasChildren: table.whole(1) !== 0, attributes: [] };
    for (
      let name = table.varying(), form = table.varying();
      form !== 0;
      name = table.varying(), form = table.varying()
    ) {
      abbreviation.attributes.push([name, form]);
    }
    all.set(code, abbreviation);
  }
  return all;
}

/** By DWARF's number for each form: reads a value, and gives it as readelf would print it. */
function formsFor(info: Cursor, unit: number, strings: Uint8Array): Record<number, () => string | number> {
  const reference = (offset: number): string => `<0x${offset.toString(16)}>`;
  const block = (length: number): string => {
    const bytes = info.take(length);
    // What the linker has left out gets an address near the top.
    const isAddress = bytes.length === 5 && bytes[0] === OP_ADDRESS && bytes[4]! < 128;
    return isAddress ? `(DW_OP_addr: ${new Cursor(bytes, 1).whole(4).toString(16)})` : bytes.join(" ");
  };
  return {
    ...{ 1: () => info.whole(4), 5: () => info.whole(2), 6: () => info.whole(4), 7: () => block(8) },
    ...{ 11: () => info.whole(1), 12: () => info.whole(1), 13: () => info.varying(), 15: () => info.varying() },
    ...{ 3: () => block(info.whole(2)), 4: () => block(info.whole(4)), 10: () => block(info.whole(1)) },
    ...{ 9: () => block(info.varying()), 24: () => block(info.varying()), 23: () => info.whole(4), 25: () => 1 },
    ...{ 8: () => info.text(), 14: () => new Cursor(strings, info.whole(4)).text() },
    ...{ 16: () => reference(info.whole(4)), 19: () => reference(unit + info.whole(4)) },
  };
}

/** Gives `reader` every entry. A unit in another version of DWARF is passed over. */
export function readModuleDebugInfo(module: Uint8Array, reader: DebugDumpReader): void {
  const sections = sectionsOf(module);
  const section = (name: string): Uint8Array => sections.get(name) ?? new Uint8Array();
  for (const info = new Cursor(section(".debug_info")); !info.ended; ) {
    const unit = info.at;
    const end = unit + 4 + info.whole(4);
    if (info.whole(2) === 4) {
      const abbreviations = readAbbreviations(new Cursor(section(".debug_abbrev"), info.whole(4)));
      const forms = formsFor(info, unit, section(".debug_str"));
      // The size of an address, which is always 4.
      info.take(1);
      for (let depth = 0; info.at < end; ) {
        const offset = info.at;
        const entry = abbreviations.get(info.varying());
        if (entry) reader.open(depth, offset, TAGS[entry.tag] ?? `${entry.tag}`);
        for (const [name, form] of entry?.attributes ?? []) {
          if (!forms[form]) throw new Error(`its debugging information has the unknown form ${form}`);
          reader.set(ATTRIBUTES[name] ?? "", String(forms[form]()));
        }
        depth += entry ? Number(entry.hasChildren) : -1;
      }
    }
    info.at = end;
  }
}
