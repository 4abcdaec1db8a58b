/**
 * A module's stacks lie in its ordinary memory, where nothing stops one from growing into other data, and clang has no
 * check for that. So each instruction that moves the stack pointer becomes a call of the SDK's core/portable/stack.cpp.
 */
import { Cursor, Section, sectionsOf } from "@luthier/protocol/module-sections";

const STACK_MOVER = "luthier_move_stack";

const Opcode = { CALL: 0x10, GLOBAL_SET: 0x24 } as const;

/** The linker leaves five bytes for every index, so one instruction can replace another and no address changes. */
const instruction = (opcode: number, index: number): Buffer =>
  Buffer.from([opcode, ...[0, 7, 14, 21].map((shift) => (index >> shift) | 128), 0]);

/** The stack pointer is the linker's first global. */
const MOVE_STACK = instruction(Opcode.GLOBAL_SET, 0);

function exportedIndex(section: Cursor, wanted: string): number {
  for (let count = section.varying(); count > 0; count--) {
    const name = section.text(section.varying());
    section.take(1);
    const index = section.varying();
    if (name === wanted) return index;
  }
  throw new Error(`The module does not export ${wanted}.`);
}

/** Changes `bytes`, which `module` was compiled from. */
export function guardStacks(bytes: Buffer, module: WebAssembly.Module): void {
  const sections = sectionsOf(bytes);
  const mover = exportedIndex(new Cursor(sections.get(Section.EXPORT)!), STACK_MOVER);
  const call = instruction(Opcode.CALL, mover);
  const code = new Cursor(sections.get(Section.CODE)!);
  code.varying();
  const imported = WebAssembly.Module.imports(module).filter(({ kind }) => kind === "function").length;
  for (let index = imported; !code.ended; index++) {
    const body = code.take(code.varying()) as Buffer;
    if (index === mover) continue;
    for (let at = body.indexOf(MOVE_STACK); at >= 0; at = body.indexOf(MOVE_STACK, at + 1)) call.copy(body, at);
  }
}
