/** Finds a C++ sketch's numbers and booleans in its DWARF, as a tool prints that. */
import { DebugDumpReader, type DebugEntry as Entry } from "@luthier/protocol/debug-dump";
import type { Encoding, PlacedVariable } from "../../interfaces/variables.ts";

type Scalar = Pick<PlacedVariable, "kind" | "encoding">;

const ATTRIBUTES = new Set(["name", "type", "location", "specification", "abstract_origin", "encoding", "byte_size"]);
/** DWARF's DW_ATE_ numbers. */
const FAMILIES: Record<number, string> = {
  2: "boolean",
  4: "float",
  5: "int",
  6: "int",
  7: "uint",
  8: "uint",
  16: "uint",
};
const ALIASES = new Set(["typedef", "volatile_type", "atomic_type", "enumeration_type"]);
const SCOPES = new Set(["namespace", "structure_type", "class_type", "subprogram"]);
/** Bounds every chain of references, whatever the file holds. */
const MAX_HOPS = 32;

export class DebugInfoReader extends DebugDumpReader {
  private readonly found: PlacedVariable[] = [];

  constructor() {
    super(ATTRIBUTES);
  }

  finish(): PlacedVariable[] {
    this.finishUnit();
    return [...new Map(this.found.map((variable) => [variable.offset, variable])).values()];
  }

  protected readUnit(file: string): void {
    // The SDK's sources have absolute paths.
    for (const entry of file.startsWith("/") ? [] : this.entries.values()) {
      const variable = entry.tag === "variable" && this.describe(entry, file);
      if (variable) this.found.push(variable);
    }
  }

  private describe(entry: Entry, file: string): PlacedVariable | undefined {
    // Anything but a plain address is a variable that the compiler has folded away, or one for each thread.
    const offset = Number.parseInt(/\(DW_OP_addr: ([0-9a-f]+)\)$/.exec(entry.attributes.location ?? "")?.[1] ?? "", 16);
    const declaration = this.declarationOf(entry);
    const type = this.follow(entry, "type") ?? this.follow(declaration, "type");
    const scalar = this.scalarOf(type);
    const name = this.qualifiedName(declaration);
    if (!(offset > 0) || !scalar || !declaration.attributes.name || /^(std|luthier)::|(^|::)__/.test(name))
      return undefined;
    return { name, file, offset, type: this.typeName(type), ...scalar };
  }

  private declarationOf(entry: Entry): Entry {
    let declaration = entry;
    for (let hops = 0; hops < MAX_HOPS; hops++) {
      const next = this.follow(declaration, "specification") ?? this.follow(declaration, "abstract_origin");
      if (!next) break;
      declaration = next;
    }
    return declaration;
  }

  private qualifiedName(declaration: Entry): string {
    const names = [declaration.attributes.name];
    for (let scope = declaration.parent, hops = 0; scope && hops < MAX_HOPS; scope = scope.parent, hops++) {
      scope = this.declarationOf(scope);
      if (SCOPES.has(scope.tag) && scope.attributes.name) names.unshift(scope.attributes.name);
    }
    return names.join("::");
  }

  private typeName(type: Entry | undefined): string {
    const named = type && !type.attributes.name ? this.follow(type, "type") : type;
    return named?.attributes.name ?? "enum";
  }

  /** Undefined for a constant too, which may lie in memory that cannot be written. */
  private scalarOf(start: Entry | undefined): Scalar | undefined {
    let type = start;
    for (let hops = 0; type && hops < MAX_HOPS && type.tag !== "base_type"; hops++) {
      type = ALIASES.has(type.tag) ? this.follow(type, "type") : this.insideAtomic(type);
    }
    if (type?.tag !== "base_type") return undefined;
    const family = FAMILIES[Number.parseInt(type.attributes.encoding ?? "", 10)];
    const encoding = `${family === "boolean" ? "uint" : family}${8 * Number(type.attributes.byte_size)}`;
    if (!/^(float(32|64)|u?int(8|16|32|64))$/.test(encoding)) return undefined;
    const kind = family === "boolean" ? "boolean" : family === "float" ? "real" : "integer";
    return { kind, encoding: encoding as Encoding };
  }

  /** A `std::atomic` of a number is laid out as that number. */
  private insideAtomic(type: Entry): Entry | undefined {
    if (!/^std(?:::__1)?::atomic</.test(this.qualifiedName(type))) return undefined;
    const parameter = type.children.find(({ tag }) => tag === "template_type_param");
    return parameter && this.follow(parameter, "type");
  }
}
