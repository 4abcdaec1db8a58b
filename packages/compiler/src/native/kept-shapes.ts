/** The shapes of the variables that a sketch marks with `LUTHIER_KEEP`, from its debugging information. */
import type { Diagnostic } from "@luthier/protocol";
import { DebugDumpReader, type DebugEntry } from "@luthier/protocol/debug-dump";
import type { BuildContext } from "./build-context.ts";
import { keyOf } from "./cache.ts";

const MACRO = "LUTHIER_KEEP";
/** How the macro names the pointer that it declares: see bela-sdk/include/luthier/keep.h. */
const MARKER = "luthierKeeps_";
/** Together with the tags, all that decides where a value lies and what it means. */
const MEANINGS = [
  ...["name", "byte_size", "encoding", "data_member_location", "upper_bound", "count", "const_value"],
  ...["bit_size", "bit_offset", "data_bit_offset"],
];
const ALIASES = new Set(["typedef", "const_type", "volatile_type", "atomic_type"]);
const PARTS = new Set(["member", "inheritance", "subrange_type", "enumerator"]);
const POINTERS = new Set(["pointer_type", "reference_type", "rvalue_reference_type", "ptr_to_member_type"]);

class ShapeReader extends DebugDumpReader {
  readonly shapes: Record<string, string> = {};
  /** For each variable that holds a pointer, the path to one. */
  readonly pointers = new Map<string, string>();

  constructor() {
    super(new Set([...MEANINGS, "type", "declaration"]));
  }

  finish(): void {
    this.finishUnit();
  }

  protected readUnit(): void {
    for (const entry of this.entries.values()) {
      const { name } = entry.attributes;
      const pointer = entry.tag === "variable" && name?.startsWith(MARKER) ? this.follow(entry, "type") : undefined;
      const type = pointer && this.follow(pointer, "type");
      const variable = name?.slice(MARKER.length) ?? "";
      if (type) this.shapes[variable] = keyOf(this.describe(type, [variable]));
    }
  }

  private describe(entry: DebugEntry | undefined, path: string[]): unknown {
    if (!entry) return null;
    const { tag, attributes } = entry;
    if (ALIASES.has(tag)) return this.describe(this.follow(entry, "type"), path);
    if (POINTERS.has(tag)) {
      this.pointers.set(path[0]!, path.join("."));
      return tag;
    }
    const inner = tag === "member" && attributes.name ? [...path, attributes.name] : path;
    // A member that is only declared is static, and no part of the variable.
    const parts = entry.children.filter((child) => PARTS.has(child.tag) && !child.attributes.declaration);
    return [
      tag,
      MEANINGS.map((name) => attributes[name]),
      this.describe(this.follow(entry, "type"), inner),
      parts.map((part) => this.describe(part, inner)),
    ];
  }
}

function refusePointer({ project }: BuildContext, variable: string, path: string): Diagnostic {
  const message =
    `${variable} cannot be kept, because ${path === variable ? "it is, or holds," : `${path} is`} a pointer, which ` +
    "would lead into the build before. Keep an index instead, or move the pointer to a variable that is not kept.";
  const mark = new RegExp(`${MACRO}\\s*\\(\\s*${variable}\\b`);
  for (const [file, { text }] of project.code) {
    const index = text.split("\n").findIndex((line) => mark.test(line));
    if (index >= 0) return { severity: "error", file, line: index + 1, column: 1, message };
  }
  return { severity: "error", message };
}

/** A variable whose shape cannot be read is left out, and a swap then starts it afresh. */
export async function readKeptShapes(
  context: BuildContext,
  files: { objects: string[]; linked: string },
): Promise<{ shapes?: Record<string, string>; diagnostics: Diagnostic[] }> {
  if (![...context.project.code.values()].some(({ text }) => text.includes(MACRO))) return { diagnostics: [] };
  const reader = new ShapeReader();
  await context.toolchain.readDebugInfo(reader, files, context.request.signal);
  reader.finish();
  const diagnostics = [...reader.pointers].map(([variable, path]) => refusePointer(context, variable, path));
  return { shapes: reader.shapes, diagnostics };
}
