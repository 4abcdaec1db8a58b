/**
 * Lists what a C++ header or a TypeScript declaration file offers, with its doc comments. It reads only Luthier's
 * own files, and so needs no more of either grammar than braces and semicolons.
 */
import type { ApiEntry } from "@luthier/protocol/messages/editor";

export type Declaration = Omit<ApiEntry, "path">;

const TOKEN = /\/\*[\s\S]*?\*\/|\/\/.*|^[ \t]*#(?:\\\n|.)*|"(?:\\.|[^"\\\n])*"|\b(?:public|private|protected):|\w+|\s/
  .source;
const CLASS = /^(?:typedef |abstract )?(class|struct|interface) (\w+)[^(]*$/;
const NOISE = /^(?:(?:export|declare|extern|inline|explicit|virtual|template ?<[^>]*>) ?)+|static inline /g;
const NOT_API =
  /^(import|export|using [\w ]+::|using namespace|friend|private|protected|static_assert|[*{#])\b|^[*{#]|= delete|operator\b|~/;

/** Where languages with braces and semicolons differ. A `head` is what stands before an opening brace. */
export interface Grammar {
  /** Captures the name that a statement declares, and the character after it. */
  findName(signature: string): RegExpExecArray | null;
  declares(signature: string): boolean;
  /** `public:` and `private:` divide a class, which starts as private. */
  readonly hasAccessLabels: boolean;
  opensFunction(head: string): boolean;
  /** No semicolon follows the block. */
  endsWithBlock(head: string): boolean;
}

interface Scope {
  owner?: string | undefined;
  /** Whether the scope itself is public, and whether its present section is. */
  isReachable: boolean;
  isPublic: boolean;
}

export function commentText(comment: string): string {
  return comment
    .replace(/^\/\*+|\*+\/$/g, "")
    .replace(/^[ \t]*(\*|\/\/+) ?/gm, "")
    .trim();
}

function tidy(statement: string): string {
  return statement
    .replace(/\s+/g, " ")
    .trim()
    .replace(/__attribute__\(\(.*?\)\) ?/g, "")
    .replace(NOISE, "")
    .replace(/LUTHIER_DEFAULT\(([^)]*)\)/g, "= $1");
}

function identify(signature: string, grammar: Grammar): Pick<Declaration, "name" | "kind"> | undefined {
  const type =
    /^(?:enum (?:class )?|type |using )(\w+)/.exec(signature) ?? /^typedef .*?(?:\(\*(\w+)\).*|(\w+))$/.exec(signature);
  if (type) return { name: type[1] ?? type[2]!, kind: "type" };
  if (/^(class|struct) \w+$|^enum\b/.test(signature)) return undefined;
  const [, name, next] = grammar.findName(signature) ?? [];
  if (name === undefined) return undefined;
  return { name, kind: (next === "(" || next === "<") && !signature.startsWith("get ") ? "function" : "value" };
}

export function parseDeclarations(source: string, grammar: Grammar): Declaration[] {
  const tokens = source.match(new RegExp(`${TOKEN}|.`, "gm")) ?? [];
  const found: Declaration[] = [];
  const scopes: Scope[] = [{ isReachable: true, isPublic: true }];
  let [statement, doc, line, startLine, parentheses, index] = ["", "", 1, 1, 0, 0];

  const nextToken = (): string => {
    const token = tokens[index++] ?? "";
    line += token.split("\n").length - 1;
    return token;
  };
  const readBlock = (): string => {
    let text = "{";
    for (let depth = 1; depth > 0 && index < tokens.length; ) {
      const token = nextToken();
      depth += token === "{" ? 1 : token === "}" ? -1 : 0;
      if (!/^\/[/*]/.test(token)) text += token;
    }
    return text;
  };
  const nameAfterBlock = (): string => {
    const start = { index, line };
    readBlock();
    const name = /\w+/.exec(tokens.slice(index, index + 4).join(""))?.[0] ?? "";
    ({ index, line } = start);
    return name;
  };
  const finish = (identity?: Pick<Declaration, "name" | "kind">): void => {
    const signature = tidy(statement);
    const { owner, isReachable, isPublic } = scopes.at(-1)!;
    identity ??= NOT_API.test(signature) ? undefined : identify(signature, grammar);
    if (identity && isReachable && isPublic && grammar.declares(signature)) {
      found.push({ ...identity, ...(owner && { owner }), signature, doc, line: startLine });
    }
    [statement, doc] = ["", ""];
  };
  const openBrace = (): void => {
    const head = tidy(statement).replace(/^typedef struct$/, (typedef) => `${typedef} ${nameAfterBlock()}`);
    const outer = scopes.at(-1)!;
    const isReachable = outer.isReachable && outer.isPublic;
    const [, keyword, name] = CLASS.exec(head) ?? [];
    if (name) {
      statement = head.replace(/^typedef /, "");
      finish({ name, kind: "class" });
      scopes.push({ owner: name, isReachable, isPublic: !grammar.hasAccessLabels || keyword !== "class" });
    } else if (/^("C"|namespace\b)/.test(head)) {
      const owner = /^namespace (\w+)/.exec(head)?.[1];
      scopes.push({ owner, isReachable: isReachable && !/luthier|detail/.test(head), isPublic: true });
      [statement, doc] = ["", ""];
    } else if (grammar.opensFunction(head)) {
      readBlock();
      statement = statement.replace(/\)\s*:\s[\s\S]*/, ")");
      finish();
    } else {
      statement += readBlock();
      if (grammar.endsWithBlock(head)) finish();
    }
  };

  while (index < tokens.length) {
    const isAtStart = statement.trim() === "";
    if (isAtStart) startLine = line;
    const token = nextToken();
    if (/^(\/\*\*|\/\/\/)/.test(token)) doc = isAtStart ? `${doc} ${commentText(token)}`.trim() : doc;
    else if (/^\/[/*]/.test(token)) continue;
    else if (/^\s*#/.test(token)) {
      // Only a documented macro is meant for sketches.
      const name = doc && /#define (\w+)/.exec(token)?.[1];
      if (name) found.push({ name, kind: "value", signature: token.trim(), doc, line: startLine });
      if (name) doc = "";
    } else if (grammar.hasAccessLabels && /^\w+:$/.test(token)) scopes.at(-1)!.isPublic = token === "public:";
    else if (parentheses === 0 && token === ";") finish();
    else if (parentheses === 0 && token === "{") openBrace();
    else if (parentheses === 0 && token === "}") {
      if (scopes.length > 1) scopes.pop();
      [statement, doc] = ["", ""];
    } else {
      parentheses = Math.max(0, parentheses + (token === "(" ? 1 : token === ")" ? -1 : 0));
      statement += token;
    }
  }
  return found;
}
