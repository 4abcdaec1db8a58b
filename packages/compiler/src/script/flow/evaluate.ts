/** Walks one frame's code, in no particular order, and passes on what each expression may be. */
import type { Variable } from "eslint-scope";
import type * as Tree from "estree";
import type { Node } from "estree";
import { PACKAGE_PREFIX, RUNTIME_MODULE } from "../bundle.ts";
import { childrenOf, isFunction, type SketchProgram } from "../program.ts";
import { convert, EVERY_METHOD, isCollection } from "./built-ins.ts";
import { ITERATOR, Objects } from "./objects.ts";
import {
  ANY,
  type Arguments,
  allOf,
  Cell,
  Frame,
  gather,
  memo,
  NOTHING,
  only,
  Thing,
  type Things,
  union,
} from "./things.ts";

type Member = Tree.MemberExpression | Tree.Property | Tree.MethodDefinition | Tree.PropertyDefinition;

/** A longer table or score, written out in full, is followed as one piece of data. */
const LONGEST_LIST = 64;

function isWrittenOut(node: Node | null): boolean {
  if (node?.type === "ArrayExpression") return node.elements.every(isWrittenOut);
  if (node?.type === "ObjectExpression")
    return node.properties.every((each) => each.type === "Property" && isWrittenOut(each.value));
  return node?.type === "Literal" || (node?.type === "UnaryExpression" && isWrittenOut(node.argument));
}

export class Evaluator extends Objects {
  /** How many nodes have been visited, which bounds the work. */
  visits = 0;
  private readonly owners = new Map<Variable, Node>();

  constructor(private readonly program: SketchProgram) {
    super();
  }

  run(frame: Frame): void {
    this.frame = frame;
    const { node } = frame;
    if (node.type === "ClassBody") this.defineFields(node, true);
    else if (frame.callee?.kind === "class") this.defineFields((node as Tree.ClassExpression).body, false);
    else if (frame.callee) this.runFunction(node as Tree.Function);
    else this.value(node);
  }

  private runFunction(code: Tree.Function): void {
    const { frame } = this;
    if (code.type === "FunctionExpression" && code.id) this.assign(code.id, only(frame.callee!), code.id);
    code.params.forEach((parameter, index) => {
      frame.parameters[index] ??= new Cell();
      const things =
        parameter.type === "RestElement"
          ? this.container("list", parameter, this.peek(frame.allArguments))
          : union(this.peek(frame.parameters[index]), this.peek(frame.looseArguments));
      this.assign(parameter.type === "RestElement" ? parameter.argument : parameter, things, parameter);
    });
    const things = this.value(code.body);
    this.add(frame.result, code.generator ? only(this.make("list", code, "iterator")) : things);
  }

  private defineFields({ body }: Tree.ClassBody, statics: boolean): void {
    for (const member of body) {
      if (member.type === "StaticBlock" && statics) for (const statement of member.body) this.value(statement);
      if (member.type !== "PropertyDefinition" || member.static !== statics) continue;
      this.store(member, this.frame.receiver!, this.keyOf(member), this.value(member.value));
    }
  }

  /** The thing that holds a variable, in the frame of the function that declares it. */
  holderOf(variable: Variable, from: Frame = this.frame): Thing {
    const owner = memo(this.owners, variable, () => this.program.functionAround(variable.scope.block as Node));
    let frame = from;
    while (frame.node !== owner && frame.parent) frame = frame.parent;
    const { variables, side } = frame;
    return memo(variables, variable, () =>
      Object.assign(new Thing("variable", variable.identifiers[0], side, variable.name), { variable }),
    );
  }

  private keyOf(member: Member): string {
    const key = member.type === "MemberExpression" ? member.property : member.key;
    if (key.type === "PrivateIdentifier") return `#${key.name}`;
    if (key.type === "Identifier" && !member.computed) return key.name;
    if (key.type === "Literal") return typeof key.value === "string" && !/^\d/.test(key.value) ? key.value : ANY;
    const things = this.value(key);
    return [...things].some(({ name }) => name === "Symbol.iterator") ? ITERATOR : ANY;
  }

  /** The nearest frame that has a `this` of its own. */
  private get method(): Frame {
    let frame = this.frame;
    while (frame.node.type === "ArrowFunctionExpression") frame = frame.parent!;
    return frame;
  }

  private get self(): Things {
    const { receiver } = this.method;
    return receiver ? only(receiver) : NOTHING;
  }

  private assign(target: Node, things: Things, by: Node): void {
    switch (target.type) {
      case "Identifier": {
        const variable = this.program.variableOf(target);
        if (variable) this.store(by, this.holderOf(variable), ANY, things);
        return;
      }
      case "MemberExpression": {
        const key = this.keyOf(target);
        for (const owner of target.object.type === "Super" ? this.self : this.value(target.object)) {
          this.set(by, owner, key, things);
        }
        return;
      }
      case "AssignmentPattern":
        this.assign(target.left, union(things, this.value(target.right)), by);
        return;
      case "ArrayPattern": {
        const elements = this.iterate(by, things);
        for (const element of target.elements) {
          if (element?.type === "RestElement")
            this.assign(element.argument, this.container("list", element, elements), by);
          else if (element) this.assign(element, elements, by);
        }
        return;
      }
      case "ObjectPattern":
        for (const part of target.properties) {
          const key = part.type === "RestElement" ? ANY : this.keyOf(part);
          const found = gather(things, (owner) => this.get(by, owner, key));
          if (part.type === "RestElement") this.assign(part.argument, this.container("object", part, found), by);
          else this.assign(part.value, found, by);
        }
        return;
      case "VariableDeclaration":
        this.assign(target.declarations[0]!.id, things, by);
    }
  }

  private closure(node: Node, kind: "function" | "class", home?: Thing): Thing {
    const { frame } = this;
    return this.intern(node, `${frame.id}`, () =>
      Object.assign(new Thing(kind, node, frame.side), { closure: frame, home }),
    );
  }

  private defineMember(holder: Thing, member: Tree.Property | Tree.MethodDefinition): void {
    const key = this.keyOf(member);
    const things = isFunction(member.value)
      ? only(this.closure(member.value, "function", holder))
      : this.value(member.value);
    if (member.kind === "get" || member.kind === "set") this.defineAccessor(holder, member.kind, key, things);
    else this.store(member, holder, key, things);
  }

  private defineClass(node: Tree.ClassDeclaration | Tree.ClassExpression): Things {
    const made = this.closure(node, "class");
    const prototype = this.prototypeOf(made);
    const bases = this.value(node.superClass);
    this.add(made.link("super"), bases);
    for (const base of bases) {
      if (base.kind !== "class" && base.kind !== "function") continue;
      this.add(made.link("prototype"), only(base));
      this.add(prototype.link("prototype"), this.get(node, base, "prototype"));
    }
    for (const member of node.body.body) {
      if (member.type !== "MethodDefinition") continue;
      if (member.kind !== "constructor") this.defineMember(member.static ? made : prototype, member);
      else this.add(made.link("target"), only(this.closure(member.value, "function", prototype)));
    }
    for (const variable of this.program.scopes.getDeclaredVariables(node)) {
      this.store(node, this.holderOf(variable), ANY, only(made));
    }
    const { side, step, origin } = this.frame;
    this.intern(node.body, `${made.id}`, () => {
      this.waiting.add(new Frame(node.body, side, step, origin, this.frame, undefined, made));
      return made;
    });
    return only(made);
  }

  private argumentsOf(nodes: Node[]): Arguments {
    const spread = nodes.findIndex(({ type }) => type === "SpreadElement");
    const values = nodes.map((node) => this.value(node));
    return spread < 0
      ? { each: values, loose: NOTHING }
      : { each: values.slice(0, spread), loose: union(...values.slice(spread)) };
  }

  private invoke(node: Node, callee: Node, args: Arguments, awaited: boolean): Things {
    const call = { node, args, constructs: node.type === "NewExpression" };
    const home = this.method.callee?.home;
    if (callee.type === "Super") {
      const bases = gather(home ? this.peek(home.field("constructor")) : NOTHING, (made) =>
        this.peek(made.link("super")),
      );
      for (const base of bases) for (const instance of this.self) this.initialise(base, instance, call);
      return NOTHING;
    }
    const isMethod = callee.type === "MemberExpression" && callee.object.type !== "Super" && !call.constructs;
    const targets = this.value(isMethod ? callee.object : callee);
    const key = isMethod ? this.keyOf(callee) : "";
    this.awaited = awaited ? node : undefined;
    if (!isMethod) {
      const isInherited = callee.type === "MemberExpression" && !call.constructs;
      const elsewhere = (instance: Thing): Things =>
        gather(this.peek(instance.link("prototype")), (base) =>
          base.kind === "object" ? NOTHING : this.callMethod(base, this.keyOf(callee as Member), call),
        );
      const results = gather(targets, (target) => this.call(target, isInherited ? this.self : NOTHING, call));
      return isInherited ? union(results, gather(this.self, elsewhere)) : results;
    }
    // An async function is taken to give its value, so a promise's methods may be called on anything.
    if (/^(?:then|catch|finally)$/.test(key)) return union(targets, this.callLater(node, allOf(args), targets));
    if (/^to(?:Fixed|Precision|String)$/.test(key) && targets.size === 0) return this.text;
    // A key that is worked out as text may name any method.
    const mayBeAny = key === ANY && this.value(callee.property).size > 0;
    return gather(targets, (owner) => {
      const keys = mayBeAny && isCollection(owner) ? [key, ...EVERY_METHOD] : [key];
      return union(...keys.map((each) => this.callMethod(owner, each, call)));
    });
  }

  private identifier(node: Tree.Identifier): Things {
    const variable = this.program.variableOf(node);
    if (!variable && /^(?:undefined|NaN|Infinity)$/.test(node.name)) return NOTHING;
    if (!variable) return this.get(node, this.named("built-in", "globalThis"), node.name);
    if (variable.defs.length === 0) return this.container("list", node, this.peek(this.method.allArguments));
    return this.load(node, this.holderOf(variable));
  }

  private importAll(node: Tree.ImportDeclaration): void {
    const source = String(node.source.value);
    for (const specifier of node.specifiers) {
      const name = specifier.type === "ImportSpecifier" ? (specifier.imported as Tree.Identifier).name : "";
      const isBuiltIn = !source.startsWith(PACKAGE_PREFIX) && !source.startsWith("node:");
      const thing =
        source === RUNTIME_MODULE
          ? this.named("runtime", name)
          : this.named("module", isBuiltIn ? `node:${source}` : source);
      this.assign(specifier.local, only(thing), node);
    }
  }

  private declare(node: Tree.VariableDeclarator): void {
    const role = this.program.roleOf(node);
    if (role === "helper" || role === "commonjs") {
      this.assign(node.id, only(this.named("module", this.program.textOf(node.id))), node);
    } else if (role === "json") this.assign(node.id, this.container("data", node, NOTHING), node);
    else if (node.init) this.assign(node.id, this.value(node.init), node);
  }

  /** The bundler's own functions, whose meaning is known. */
  private bundlerCall(helper: string, { arguments: [first, second] }: Tree.CallExpression): Things | undefined {
    if (helper === "__toESM") return this.value(first);
    if (helper === "__esm") return gather(this.value(first), (holder) => this.peek(holder.everything));
    if (helper === "__reExport") {
      for (const namespace of this.value(first)) {
        this.store(first!, namespace, "*", this.value(second));
        this.add(namespace.link("prototype"), this.value(second));
      }
      return NOTHING;
    }
    if (helper !== "__export") return undefined;
    for (const namespace of this.value(first)) {
      for (const property of (second as Tree.ObjectExpression).properties as Tree.Property[]) {
        this.touch(first!, namespace, this.keyOf(property), true);
        this.defineAccessor(namespace, "get", this.keyOf(property), this.value(property.value));
      }
    }
    return NOTHING;
  }

  private operands(node: Node, ...operands: Node[]): Things {
    const things = union(...operands.map((operand) => this.value(operand)));
    for (const thing of things) convert(this, thing, { node });
    return [...things].some(({ kind }) => kind === "text") ? this.text : NOTHING;
  }

  private value(node: Node | null | undefined, awaited = false): Things {
    if (!node) return NOTHING;
    this.visits++;
    switch (node.type) {
      case "Literal":
        // Such a pattern remembers how far it has got.
        if ("regex" in node && /[gy]/.test(node.regex.flags)) return only(this.make("outside", node, "RegExp"));
        return typeof node.value === "string" || "bigint" in node || "regex" in node ? this.text : NOTHING;
      case "Identifier":
        return this.identifier(node);
      case "ThisExpression":
        return this.self;
      case "Super": {
        const home = this.method.callee?.home;
        return home ? this.peek(home.link("prototype")) : NOTHING;
      }
      case "MetaProperty":
        return this.text;
      case "TemplateLiteral":
        this.operands(node, ...node.expressions);
        return this.text;
      case "BinaryExpression": {
        if (node.operator === "in") for (const owner of this.value(node.right)) this.touch(node, owner, ANY, false);
        const result = this.operands(node, node.left, node.right);
        return node.operator === "+" ? result : NOTHING;
      }
      case "UnaryExpression":
        if (node.operator === "delete") this.assign(node.argument, NOTHING, node);
        else this.operands(node, node.argument);
        return node.operator === "typeof" ? this.text : NOTHING;
      case "UpdateExpression":
        this.value(node.argument);
        this.assign(node.argument, NOTHING, node);
        return NOTHING;
      case "AssignmentExpression": {
        const chooses = /^(?:&&|\|\||\?\?)=$/.test(node.operator);
        const before = chooses ? this.value(node.left) : NOTHING;
        const things =
          node.operator === "=" || chooses ? this.value(node.right) : this.operands(node, node.left, node.right);
        this.assign(node.left, things, node);
        return union(before, things);
      }
      case "LogicalExpression":
        return union(this.value(node.left), this.value(node.right));
      case "ConditionalExpression":
        this.value(node.test);
        return union(this.value(node.consequent), this.value(node.alternate));
      case "SequenceExpression":
        return node.expressions.map((each) => this.value(each)).at(-1)!;
      case "ChainExpression":
        return this.value(node.expression, awaited);
      case "AwaitExpression":
        return gather(this.value(node.argument, true), (thing) =>
          thing.home?.name === "Promise" ? union(only(thing), this.peek(thing.link("held"))) : only(thing),
        );
      case "SpreadElement":
        return this.iterate(node, this.value(node.argument));
      case "MemberExpression": {
        const key = this.keyOf(node);
        return gather(this.value(node.object), (owner) => this.get(node, owner, key));
      }
      case "ArrayExpression":
        if (node.elements.length > LONGEST_LIST && isWrittenOut(node)) return this.container("data", node, NOTHING);
        return this.container("list", node, new Set(node.elements.flatMap((each) => [...this.value(each)])));
      case "ObjectExpression": {
        const made = this.make("object", node);
        for (const property of node.properties) {
          if (property.type === "Property") this.defineMember(made, property);
          else
            for (const source of this.value(property.argument))
              this.store(node, made, ANY, this.get(node, source, ANY));
        }
        return only(made);
      }
      case "FunctionExpression":
      case "ArrowFunctionExpression":
        return only(this.closure(node, "function"));
      case "FunctionDeclaration":
        this.assign(node.id!, only(this.closure(node, "function")), node.id!);
        return NOTHING;
      case "ClassDeclaration":
      case "ClassExpression":
        return this.defineClass(node as Tree.ClassExpression);
      case "CallExpression":
      case "NewExpression": {
        const helper = this.program.helperName(node.callee);
        const known = helper && this.bundlerCall(helper, node);
        return known || this.invoke(node, node.callee, this.argumentsOf(node.arguments), awaited);
      }
      case "TaggedTemplateExpression": {
        const { each } = this.argumentsOf(node.quasi.expressions);
        return this.invoke(node, node.tag, { each: [this.text, ...each], loose: NOTHING }, awaited);
      }
      case "ImportExpression":
        return only(this.named("module", this.program.textOf(node.source)));
      case "YieldExpression": {
        const things = this.value(node.argument);
        this.container("list", this.method.node, node.delegate ? this.iterate(node, things) : things, "iterator");
        return NOTHING;
      }
      case "ReturnStatement":
        this.add(this.frame.result, this.value(node.argument, true));
        return NOTHING;
      case "ThrowStatement":
        this.add(this.named("object", "thrown").everything, this.value(node.argument));
        return NOTHING;
      case "CatchClause":
        if (node.param) this.assign(node.param, this.peek(this.named("object", "thrown").everything), node.param);
        return this.value(node.body);
      case "VariableDeclarator":
        this.declare(node);
        return NOTHING;
      case "ForInStatement":
      case "ForOfStatement": {
        const source = this.value(node.right);
        if (node.type === "ForInStatement") for (const owner of source) this.touch(node.right, owner, ANY, false);
        this.assign(
          node.left,
          node.type === "ForOfStatement" ? this.iterate(node.right, source) : this.text,
          node.right,
        );
        this.value(node.body);
        return NOTHING;
      }
      case "ImportDeclaration":
        this.importAll(node);
        return NOTHING;
      case "LabeledStatement":
        return this.value(node.body);
      case "ExportNamedDeclaration":
      case "BreakStatement":
      case "ContinueStatement":
        return NOTHING;
      default:
        for (const child of childrenOf(node)) this.value(child);
        return NOTHING;
    }
  }
}
