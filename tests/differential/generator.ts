/**
 * Makes programs from a seed. Each has three files whose variables start mostly as numbers and booleans, and then meet
 * every operator and every kind of value. A statement that throws prints the error's name, and the program goes on.
 */

const NUMBERS = ["0", "1", "2", "7", "(-3)", "0.5", "0.1", "440", "1e21", "0xffffffff", "(-0)", "NaN", "Infinity"];
const BOOLEANS = ["true", "false"];
const OTHERS = [
  ...["undefined", "null", '""', '"4n"', '"12"', "3n", "[]", "[5]", "[1, 2]", "({ level: 1 })", "Math.abs"],
  ...["(() => 2)", "({ valueOf: () => 6 })", 'Symbol.for("rest")', "new Float32Array([0.1, 2])", "[60][3]"],
  "(function (this: unknown) { return typeof this; })",
];
/** Other values under a type, or in a form, that suggests a number or a boolean. */
const DISGUISED = ["Math.tanh", '({ length: "4n" }).length', "([] as number[]).pop()", '("8" as any as number)'];
const ARITHMETIC = ["+", "+", "-", "*", "/", "%", "&", "|", "^", ">>", ">>>"];
const LOGICAL = ["&&", "||", "??"];
/** Every file draws on the same few names, so that they clash. */
const NAMES = ["phase", "gain", "gate", "note", "step", "level", "rate", "phase2", "count"];
const FILES = ["a", "b", "c"];

/** What the code being written may use. */
interface Scope {
  readable: string[];
  writable: string[];
  /** Only functions written earlier, so that nothing recurses. */
  callable: string[];
  /** Instances of a file's class. */
  units: string[];
}

/** Mulberry32. */
function randomFrom(seed: number) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

class Writer {
  constructor(private readonly random: () => number) {}

  chance(probability: number) {
    return this.random() < probability;
  }

  pick<T>(choices: T[]) {
    return choices[Math.floor(this.random() * choices.length)]!;
  }

  oneOf(...forms: (() => string)[]) {
    return this.pick(forms)();
  }

  literal() {
    const value = this.pick(this.pick([NUMBERS, NUMBERS, NUMBERS, BOOLEANS, OTHERS, OTHERS]));
    // A value in plain sight might keep a compiler from guessing wrongly.
    return OTHERS.includes(value) && this.chance(0.7) ? `asNumber(${value})` : value;
  }

  assignment(scope: Scope, depth: number): string {
    const target = this.pick(scope.writable);
    const value = () => this.expression(scope, depth - 1);
    return this.oneOf(
      () => `${target} = ${this.literal()}`,
      () => `${target} = ${this.pick(NUMBERS)}`,
      () => `${target} = ${value()}`,
      () => `${target} ${this.pick(ARITHMETIC)}= ${value()}`,
      () => `${target} ${this.pick(LOGICAL)}= ${value()}`,
      // A small number on the right keeps a bigint from growing without end.
      () => `${target} ${this.pick(["**=", "<<="])} ${this.pick(["2", "3", "0"])}`,
      () => this.pick([`${target}++`, `${target}--`, `++${target}`, `--${target}`, `${target} = !${target}`]),
    );
  }

  expression(scope: Scope, depth: number): string {
    const variable = () => this.pick(scope.readable);
    if (depth <= 0) return this.chance(0.65) ? variable() : this.literal();
    const inner = () => this.expression(scope, depth - 1);
    const own = this.pick(scope.writable);
    return this.oneOf(
      variable,
      () => `(${inner()} ${this.pick(ARITHMETIC)} ${inner()})`,
      () => `(${variable()} ${this.pick(ARITHMETIC)} ${this.pick(NUMBERS)})`,
      () => `(${variable()} ${this.pick(["===", "!==", "==", "<", ">="])} ${variable()})`,
      () => `(${variable()} ${this.pick(["=== undefined", "== null", "=== true", "=== 0", "> 0.5"])})`,
      () => `(${variable()} ${this.pick(LOGICAL)} ${inner()})`,
      () => `(${this.pick(["-", "+", "!", "~", "typeof", "void"])} ${variable()})`,
      () => `(${variable()} ? ${inner()} : ${inner()})`,
      () => `(${this.assignment(scope, depth)})`,
      () => `(${this.assignment(scope, depth)}, ${inner()})`,
      () => `${this.pick(["Math.abs", "Math.floor", "Number", "Boolean", "Number.isNaN"])}(${inner()})`,
      () => this.pick([`\`<\${${own}}>\``, `({ ${own} })`, `[${own}]`, `${own}?.length`, `${own}?.toFixed?.(1)`]),
      () => `(typeof ${own} === "function" ? ${this.pick([`${own}(-4)`, `${own}\`\``, `${own}.name`])} : ${inner()})`,
      () => `(() => ${inner()})()`,
      () => `((${own}) => ${inner()})(${inner()})`,
      () => (scope.callable.length > 0 ? `${this.pick(scope.callable)}(${inner()})` : inner()),
      () => (scope.units.length > 0 ? this.member(scope, inner) : inner()),
    );
  }

  member(scope: Scope, value: () => string) {
    const unit = this.pick(scope.units);
    return this.oneOf(
      () => `${unit}.${this.pick(["first", "unset", "given", "hidden", "constructor.total", "constructor.name"])}`,
      () => `${unit}.act(${value()})`,
      () => `(${unit}.${this.pick(["first", "unset", "hidden"])} ${this.pick(["=", "+=", "??="])} ${value()})`,
    );
  }

  statement(scope: Scope, depth: number): string {
    const [x, y] = [this.pick(scope.writable), this.pick(scope.writable)];
    const value = () => this.expression(scope, 1);
    const assignment = () => `${this.assignment(scope, 3)};`;
    if (depth <= 0) return assignment();
    const body = () => this.statement(scope, depth - 1);
    return this.oneOf(
      assignment,
      assignment,
      assignment,
      () => `show(${this.expression(scope, 3)});`,
      () => `[${x}, ${y}] = [${y}, ${x}];`,
      () => `[${x} = ${value()}, ...${y}] = [${value()}, ${value()}];`,
      () => `({ ${x} = ${value()}, other: ${y} } = { ${this.pick([x, "other"])}: ${value()} } as any);`,
      () => `if (${value()}) { ${body()} } else { ${body()} }`,
      () => `for (let turn = 0; turn < 2; turn++) { ${body()} }`,
      () => `for (${x} of [${value()}, ${value()}]) { ${body()} }`,
      () => `for (${x} in { 0: 1, key: 2 }) { ${body()} }`,
      () => `{ let ${x}: any = ${this.literal()}; ${body()} show(${x}); }`,
      () => `switch (${x}) { case 0: ${body()} case true: ${body()} break; default: ${body()} }`,
      () => `try { throw ${value()}; } catch (${x}) { ${body()} } finally { ${body()} }`,
      () => `for (const each of (function* () { yield ${value()}; ${body()} yield ${x}; })()) ${y} = each;`,
      () => `[${value()}, ${value()}].forEach((each) => { ${x} = each; ${body()} });`,
    );
  }

  guarded(scope: Scope, count: number, indent = "  ") {
    const line = () => `${indent}try { ${this.statement(scope, 2)} } catch (error) { failed(error); }`;
    return Array.from({ length: count }, line);
  }

  /** Never throws. `numbers` are the file's earlier variables that are known to hold one. */
  declaration(name: string, numbers: string[], imported: string[]) {
    const keyword = this.chance(0.15) ? "var" : "let";
    if (this.chance(0.5)) {
      const value = `${this.pick([...NUMBERS, ...numbers])}${this.pick(["", "", " * 2", " + Math.PI"])}`;
      numbers.push(name);
      return `${keyword} ${name}${this.pick(["", "", ": number", ": Value"])} = ${value};`;
    }
    return this.oneOf(
      () => `${keyword} ${name}${this.pick(["", ": boolean"])} = ${this.pick([...BOOLEANS, "1 < 2"])};`,
      () => `${keyword} ${name} = ${this.pick(BOOLEANS)};`,
      () => `${keyword} ${name}${this.pick(["", ": number", ": Value"])} = ${this.pick([...DISGUISED, ...OTHERS])};`,
      () => `${keyword} ${name} = ${this.pick([...imported, ...DISGUISED])};`,
      () => `${keyword} ${name}${this.pick(["", ": number | undefined"])};`,
      () => `${keyword} ${this.pick([`[${name} = 1] = []`, `{ ${name} } = { ${name}: ${this.literal()} }`])};`,
    );
  }

  unitClass(scope: Scope) {
    const inMethod = { ...scope, readable: [...scope.readable, "input", "this.first", "this.#hidden", "Unit.total"] };
    return [
      "class Unit {",
      `  static total = ${this.pick(NUMBERS)};`,
      "  unset: number;",
      `  first = ${this.pick(scope.readable)};`,
      `  #hidden = ${this.literal()};`,
      "  constructor(public given: number) { Unit.total++; }",
      "  get hidden() { return this.#hidden; }",
      `  set hidden(value) { this.#hidden = ${this.pick(scope.writable)} = value; }`,
      `  act(input: any) { return ${this.expression(inMethod, 2)}; }`,
      "}",
      `const unit = new Unit(${this.literal()});`,
    ];
  }

  /** `earlier` holds the variables of the files that this one imports. */
  file(file: string, earlier: Map<string, string[]>) {
    const own = NAMES.filter((_, index) => index === 0 || this.chance(0.5));
    const scope: Scope = { readable: [...own, ...own], writable: own, callable: [], units: [] };
    const lines = ['import { asNumber, failed, show } from "../print.ts";'];
    const imported: string[] = [];
    for (const [other, names] of earlier) {
      const whole = this.chance(0.4);
      const local = (name: string) => `${other}${whole ? "." : "_"}${name}`;
      const list = [...names, "first"].map((name) => `${name} as ${local(name)}`).join(", ");
      lines.push(`import ${whole ? `* as ${other}` : `{ ${list} }`} from "./${other}.ts";`);
      imported.push(...names.map(local));
      scope.callable.push(local("first"));
    }
    scope.readable.push(...imported);
    lines.push(`type Value = ${this.pick(["number", "boolean", "string", "{ pitch: number }"])};`);
    // Before their declarations, variables are in the temporal dead zone, or hoisted.
    if (this.chance(0.2)) lines.push(...this.guarded(scope, 2, ""));
    const numbers: string[] = [];
    for (const name of own) lines.push(`export ${this.declaration(name, numbers, imported)}`);
    lines.push(...this.guarded(scope, this.pick([0, 0, 2]), ""));
    // Variables that only ever meet their first kind of value are as much worth testing as those that change.
    lines.push("let steady = 0.25, toggle = false;");
    scope.readable.push("steady", "toggle");
    for (const name of ["first", "second"]) {
      const inside = { ...scope, readable: [...scope.readable, "input"] };
      const head = `export function ${name}(input: any = ${this.pick(own)}): ${this.pick(["number", "any"])} {`;
      lines.push(head, ...this.guarded(inside, 1), `  return ${this.expression(inside, 2)};`, "}");
      scope.callable.push(name);
    }
    lines.push(...this.unitClass(scope));
    scope.units.push("unit");
    lines.push("export function play(): void {", "  steady *= -1.5;", "  toggle = !toggle;", ...this.guarded(scope, 7));
    lines.push(`  show("${file}", { ${own.join(", ")}, steady, toggle }, [${imported.join(", ")}], unit);`, "}");
    earlier.set(file, own);
    return `${lines.join("\n")}\n`;
  }
}

/** A program's files, by their paths in a project. */
export function generateProgram(seed: number) {
  const writer = new Writer(randomFrom(seed));
  const earlier = new Map<string, string[]>();
  const files = Object.fromEntries(FILES.map((file) => [`p${seed}/${file}.ts`, writer.file(file, earlier)]));
  files[`p${seed}/index.ts`] = [
    ...FILES.map((file) => `import { play as ${file} } from "./${file}.ts";`),
    `export default [${FILES.join(", ")}];\n`,
  ].join("\n");
  return files;
}

const PRINT = `import { inspect } from "node:util";

// The text of a function is the one thing that a compiler is free to change.
Function.prototype.toString = () => "function";

export const asNumber = (value: any): number => value;

let seed = 0;
export function enter(next: number): void {
  seed = next;
}
export function show(...values: unknown[]): void {
  console.log(seed, inspect(values, { breakLength: Infinity, compact: true, depth: 4 }));
}
export function failed(error: unknown): void {
  show((error as Error).name);
}
`;

/** One sketch that plays several programs. Each line that it prints starts with the seed of the program behind it. */
export function generateSketch(seeds: number[]) {
  const files: Record<string, string> = { "print.ts": PRINT };
  const main = ['import { enter } from "./print.ts";'];
  for (const seed of seeds) {
    Object.assign(files, generateProgram(seed));
    files[`enter${seed}.ts`] = `import { enter } from "./print.ts";\nenter(${seed});\n`;
    main.push(`import "./enter${seed}.ts";`, `import p${seed} from "./p${seed}/index.ts";`);
  }
  main.push("export function render(): void {");
  for (const seed of seeds) main.push(`  enter(${seed});`, `  for (const play of p${seed}) play();`);
  files["render.ts"] = `${main.join("\n")}\n}\n`;
  return files;
}
