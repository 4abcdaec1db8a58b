/** What the sources say about their top-level declarations, which bundling erases. */
import { parse } from "@babel/parser";
import { getBindingIdentifiers, type Node, type Statement, type TSType, traverseFast } from "@babel/types";
import type { Place } from "./program.ts";

export type Scalar = "number" | "boolean";

export interface Declaration {
  /** As written; bundling renames one of two that clash. */
  name: string;
  keyword: "const" | "let" | "var";
  hasValue: boolean;
  /** From its annotation, where that allows only numbers or only booleans. */
  type: Scalar | undefined;
}

const MAX_ALIAS_DEPTH = 16;
/** Types of `luthier` that are numbers. */
const RUNTIME_NUMBERS = /^(?:AuxiliaryTask|OscillatorType)$/;

const keyOf = (file: string, line: number, column: number): string => `${file}:${line}:${column}`;

function statementsOf(text: string): Statement[] {
  try {
    return parse(text, { sourceType: "module", plugins: ["typescript", "decorators"], errorRecovery: true }).program
      .body;
  } catch {
    // The bundler accepted this file, so the sketch runs; only its variables stay where they are.
    return [];
  }
}

const unexported = (statement: Statement): Node =>
  (statement.type === "ExportNamedDeclaration" || statement.type === "ExportDefaultDeclaration") &&
  statement.declaration
    ? statement.declaration
    : statement;

/** Whether a field's first value uses a parameter property, which it can only if fields are set in the constructor. */
function readsParameterProperty(node: Node): boolean {
  if (node.type !== "ClassBody") return false;
  const names = node.body
    .flatMap((member) => (member.type === "ClassMethod" ? member.params : []))
    .flatMap((each) => (each.type === "TSParameterProperty" ? Object.keys(getBindingIdentifiers(each.parameter)) : []));
  return node.body.some((member) => {
    if (!("value" in member) || !member.value || member.value.type.includes("Function")) return false;
    let found = false;
    traverseFast(member.value, (inner) => {
      if (inner.type !== "MemberExpression" || inner.object.type !== "ThisExpression") return;
      found ||= inner.property.type === "Identifier" && names.includes(inner.property.name);
    });
    return found;
  });
}

export class Declarations {
  /** TypeScript allows such a class only with its older rule for fields, so the sketch is built by that rule. */
  needsAssignedFields = false;
  private readonly byPlace = new Map<string, Declaration>();
  private readonly files: Map<string, Statement[]>;

  constructor(sources: ReadonlyMap<string, string>) {
    this.files = new Map([...sources].map(([file, text]) => [file, statementsOf(text)]));
    for (const [file, statements] of this.files) {
      for (const statement of statements) {
        this.note(file, unexported(statement));
        traverseFast(statement, (node) => {
          this.needsAssignedFields ||= readsParameterProperty(node);
        });
      }
    }
  }

  at(place: Place | undefined): Declaration | undefined {
    return place && this.byPlace.get(keyOf(place.file, place.line, place.column));
  }

  isImported(name: string, file: string): boolean {
    return (this.files.get(file) ?? []).some(
      (each) =>
        each.type === "ImportDeclaration" &&
        each.importKind !== "type" &&
        each.specifiers.some(
          (one) => one.local.name === name && (one as { importKind?: string }).importKind !== "type",
        ),
    );
  }

  private note(file: string, statement: Node): void {
    if (statement.type !== "VariableDeclaration") return;
    const keyword = statement.kind === "let" || statement.kind === "var" ? statement.kind : "const";
    for (const { id, init } of statement.declarations) {
      for (const { name, loc, typeAnnotation } of Object.values(getBindingIdentifiers(id))) {
        const annotation = typeAnnotation?.type === "TSTypeAnnotation" ? typeAnnotation.typeAnnotation : undefined;
        const declaration = {
          name,
          keyword,
          hasValue: Boolean(init),
          type: annotation && this.scalarOf(annotation, file, 0),
        };
        this.byPlace.set(keyOf(file, loc!.start.line, loc!.start.column + 1), declaration as Declaration);
      }
    }
  }

  private scalarOf(type: TSType, file: string, depth: number): Scalar | undefined {
    switch (type.type) {
      case "TSNumberKeyword":
        return "number";
      case "TSBooleanKeyword":
        return "boolean";
      case "TSLiteralType":
        if (type.literal.type === "BooleanLiteral") return "boolean";
        return type.literal.type === "NumericLiteral" || type.literal.type === "UnaryExpression" ? "number" : undefined;
      case "TSUnionType":
        return agreed(type.types.map((each) => this.scalarOf(each, file, depth)));
      case "TSTypeReference":
        return type.typeName.type === "Identifier" ? this.scalarNamed(type.typeName.name, file, depth + 1) : undefined;
      default:
        return undefined;
    }
  }

  /** What `name` means in `file`. An imported name counts if every other file that declares it agrees. */
  private scalarNamed(name: string, file: string, depth: number): Scalar | undefined {
    if (depth > MAX_ALIAS_DEPTH) return undefined;
    for (const statement of this.files.get(file)!.map(unexported)) {
      if (statement.type === "ImportDeclaration") {
        const specifier = statement.specifiers.find(({ local }) => local.name === name);
        if (specifier?.type !== "ImportSpecifier" || specifier.imported.type !== "Identifier") continue;
        const original = specifier.imported.name;
        if (statement.source.value === "luthier") return RUNTIME_NUMBERS.test(original) ? "number" : undefined;
        const homes = [...this.files].filter(
          ([other, all]) => other !== file && all.some((each) => declares(unexported(each), original)),
        );
        return agreed(homes.map(([home]) => this.scalarNamed(original, home, depth + 1)));
      }
      if (!declares(statement, name)) continue;
      if (statement.type === "TSTypeAliasDeclaration") return this.scalarOf(statement.typeAnnotation, file, depth);
      if (statement.type !== "TSEnumDeclaration") return undefined;
      return statement.members.some(({ initializer }) => initializer?.type === "StringLiteral") ? undefined : "number";
    }
    return undefined;
  }
}

const declares = (statement: Node, name: string): boolean =>
  /^(?:TS(?:TypeAlias|Enum|Interface)|Class)Declaration$/.test(statement.type) &&
  (statement as { id?: { name: string } }).id?.name === name;

const agreed = (types: (Scalar | undefined)[]): Scalar | undefined =>
  new Set(types).size === 1 ? types[0] : undefined;
