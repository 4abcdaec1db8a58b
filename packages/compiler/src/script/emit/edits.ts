/** Changes to a bundle's text that do not get in each other's way. */
import type { Node } from "estree";
import MagicString from "magic-string";
import { contains, endOf, type SketchProgram, startOf } from "../program.ts";

export class Edits {
  readonly out: MagicString;
  private readonly wraps: { node: Node; before: string; after: string }[] = [];

  constructor(readonly program: SketchProgram) {
    this.out = new MagicString(program.bundle.code);
  }

  replace(node: Node, text: string): void {
    this.out.update(startOf(node), endOf(node), text);
  }

  /** Puts the expression `text`, a member of some object, in place of a variable's name. */
  redirect(identifier: Node, text: string): void {
    const { program } = this;
    const parent = program.parentOf(identifier)!;
    if (parent.type === "ExportSpecifier") return;
    const property =
      parent.type === "AssignmentPattern" && parent.left === identifier ? program.parentOf(parent)! : parent;
    const isCalled =
      (parent.type === "CallExpression" && parent.callee === identifier) ||
      (parent.type === "TaggedTemplateExpression" && parent.tag === identifier);
    if (property.type === "Property" && property.shorthand) {
      const key = program.textOf(identifier);
      this.replace(
        identifier,
        `${key === "__proto__" && program.parentOf(property)!.type === "ObjectExpression" ? `["${key}"]` : key}: ${text}`,
      );
    } else this.replace(identifier, isCalled ? `(0, ${text})` : text);
  }

  /** Of two wraps of one node, the first goes outside. */
  wrap(node: Node, before: string, after: string): void {
    this.wraps.push({ node, before, after });
  }

  /** Moves each callback to the top, inner ones first, and leaves `nameOf` it in its place. Call it last. */
  finish(callbacks: Node[], nameOf: (callback: Node) => string): void {
    const { out } = this;
    // Outer wraps first, since an inner one may begin or end at the same character.
    this.wraps.sort((a, b) => startOf(a.node) - startOf(b.node) || endOf(b.node) - endOf(a.node));
    for (const { node, before, after } of this.wraps) {
      // What lies around a callback stays behind.
      const isAround = (callback: Node): boolean => contains(node, callback);
      const [start, end] = [startOf(node), endOf(node)];
      if (callbacks.some((each) => isAround(each) && startOf(each) === start)) out.appendLeft(start, before);
      else out.appendRight(start, before);
      if (callbacks.some((each) => isAround(each) && endOf(each) === end)) out.prependRight(end, after);
      else out.prependLeft(end, after);
    }
    for (const node of callbacks.toSorted((a, b) => startOf(b) - startOf(a))) {
      out.appendLeft(startOf(node), nameOf(node));
      out.prependRight(startOf(node), `const ${nameOf(node)} = `).appendLeft(endOf(node), ";\n");
      out.move(startOf(node), endOf(node), 0);
    }
  }
}
