/** What the language's own functions do with the things that they are given. Any other is taken as outside code. */
import type { Node } from "estree";
import { nodesIn } from "../program.ts";
import type { Call, Semantics } from "./semantics.ts";
import { ANY, allOf, argumentAt, gather, NOTHING, only, type Thing, type Things, union } from "./things.ts";

export const TYPED_ARRAY = /^(Float(32|64)|Int(8|16|32)|Uint(8|8Clamped|16|32)|Big(Int|Uint)64)Array$/;

const GIVES_NUMBER =
  /^(?:Math\.|Number\b|Boolean$|parse(?:Int|Float)$|is(?:NaN|Finite)$|(?:Date|performance)\.now$|Array\.isArray$|ArrayBuffer\.isView$|Object\.(?:is|isFrozen|hasOwn)$|clear(?:Timeout|Interval|Immediate)$|process\.(?:memoryUsage\.rss|uptime)$)/;
const GIVES_TEXT =
  /^(?:String\b|BigInt\b|Symbol\b|JSON\.stringify$|console\.|\w*Error$|(?:en|de)codeURI|process\.(?:std(?:out|err)\.write|cwd)$|Object\.(?:keys|getOwnPropertyNames)$)/;
const TIMER = /^(?:set(?:Timeout|Interval|Immediate)|queueMicrotask|process\.nextTick)$/;

const CHANGING_METHOD =
  /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|set\w*|add|delete|clear|next|return|write\w*)$/;
/** Of strings, numbers, lists and maps. */
export const READING_METHOD =
  /^(?:at|concat|entries|every|filter|find\w*|flat|flatMap|forEach|get\w*|has|includes|indexOf|join|keys|lastIndexOf|map|reduce\w*|slice|some|subarray|values|with|to[A-Z]\w*|charAt|charCodeAt|startsWith|endsWith|match\w*|pad\w+|repeat|replace\w*|split|substring|trim\w*|read(?:U?Int|Float|Double|Big)\w*)$/;
const GIVES_SCALAR =
  /^(?:push|unshift|every|some|includes|has|delete|clear|forEach|\w*[iI]ndex(?:Of)?|charCodeAt|codePointAt|startsWith|endsWith|localeCompare|search|test)$/;
const GIVES_ELEMENT = /^(?:at|pop|shift|get|find|findLast)$/;
const GIVES_ITSELF = /^(?:fill|sort|reverse|copyWithin|set|add|subarray)$/;
const COPIES = /^(?:map|slice|filter|toSorted|toReversed|with)$/;

const GIVES_ITERATOR = /^(?:keys|values|entries|matchAll|@@iterator)$/;

export const isCollection = ({ kind }: Thing): boolean => /^(?:list|map|data|samples|buffer|context)$/.test(kind);
export const isCollectionMethod = (owner: Thing, key: string): boolean =>
  isCollection(owner) && (CHANGING_METHOD.test(key) || READING_METHOD.test(key));
/** A list that is used up as it is read. */
export const isIterator = ({ kind, name }: Thing): boolean => kind === "list" && name === "iterator";
/** Between them, these do all that any method may. */
export const EVERY_METHOD = ["splice", "reduce", "map"];

const isNamedBuffer = (node: Node): boolean => node.type === "Identifier" && /buf(?:fer)?$/i.test(node.name);

/** A new typed array, unless it is only a view of a buffer that exists. */
function typedArray(objects: Semantics, { node }: Call, source: Things): Things {
  // What comes from elsewhere may be a length, samples to copy, or a buffer; the code around it has to tell.
  const looksLikeView =
    node.type === "NewExpression" && (node.arguments.length > 1 || nodesIn(node).some(isNamedBuffer));
  const views = gather(source, (thing) => {
    if (thing.kind === "buffer") return only(thing.home!);
    objects.iterate(node, only(thing));
    return looksLikeView && (thing.kind === "outside" || thing.kind === "library") ? only(thing) : NOTHING;
  });
  const onlyViews = source.size > 0 && [...source].every(({ kind }) => kind === "buffer");
  return onlyViews ? views : union(views, objects.container("samples", node, NOTHING));
}

/** Calls the argument at `position`, with the one after it as its `this`. */
function callEach(objects: Semantics, { node, args }: Call, position: number, ...each: Things[]): Things {
  const receivers = argumentAt(args, position + 1);
  return gather(argumentAt(args, position), (callback) =>
    objects.call(callback, receivers, { node, args: { each, loose: NOTHING } }),
  );
}

export function callBuiltIn(objects: Semantics, callee: Thing, call: Call): Things {
  const { name } = callee;
  const { node, args } = call;
  const first = argumentAt(args, 0);
  const fieldsOf = (things: Things): Things => gather(things, (thing) => objects.get(node, thing, ANY));
  const [owner = "", method] = name.split(".");

  if (/^(?:Math\.random|\w+\.now|process\.uptime)$/.test(name)) objects.touch(node, callee, ANY, false);
  if (GIVES_NUMBER.test(name)) return NOTHING;
  if (GIVES_TEXT.test(name)) {
    for (const thing of objects.touchDeeply(node, allOf(args))) convert(objects, thing, call);
    return owner === "Object" ? objects.container("list", node, objects.text) : objects.text;
  }
  if (TIMER.test(name)) {
    objects.callLater(node, first, allOf(args));
    return objects.container("object", node, NOTHING);
  }
  if (method === "from" && (owner === "Array" || TYPED_ARRAY.test(owner))) {
    const elements = objects.iterate(node, first);
    const mapped = args.each.length > 1 ? callEach(objects, call, 1, elements) : elements;
    return owner === "Array" ? objects.container("list", node, mapped) : typedArray(objects, call, NOTHING);
  }
  if (TYPED_ARRAY.test(owner) || name === "DataView") return typedArray(objects, call, method ? NOTHING : first);
  if (owner === "Atomics") {
    for (const thing of first) objects.touch(node, thing, ANY, false);
    for (const thing of /^(?:load|wait|notify)/.test(method ?? "") ? [] : first) objects.touch(node, thing, ANY, true);
    return NOTHING;
  }
  switch (name) {
    case "ArrayBuffer":
    case "SharedArrayBuffer":
      return gather(objects.container("samples", node, NOTHING), (samples) => only(objects.bufferOf(samples)));
    case "Array":
    case "Array.of":
      return objects.container("list", node, allOf(args));
    case "Set":
    case "WeakSet":
      return objects.container("list", node, objects.iterate(node, first), name);
    case "Map":
    case "WeakMap":
    case "Object.fromEntries": {
      const contents = objects.iterate(node, objects.iterate(node, first));
      return objects.container(owner === "Object" ? "object" : "map", node, contents, name);
    }
    case "Object.values":
      return objects.container("list", node, fieldsOf(first));
    case "Object.entries":
      return objects.container(
        "list",
        node,
        objects.container("list", node, union(fieldsOf(first), objects.text), "entry"),
      );
    case "Object.assign":
      for (const target of first)
        objects.set(node, target, ANY, fieldsOf(allOf({ ...args, each: args.each.slice(1) })));
      return first;
    case "Object.freeze":
    case "Object.seal":
    case "Object.preventExtensions":
      return first;
    case "Object.create": {
      const made = objects.make("object", node);
      objects.add(made.link("prototype"), first);
      return only(made);
    }
    case "JSON.parse":
      return objects.container("data", node, NOTHING);
    case "structuredClone": {
      const parts = objects.touchDeeply(node, first);
      if (first.size > 0 && [...first].every(({ kind }) => kind === "samples"))
        return typedArray(objects, call, NOTHING);
      return parts.size === 0 ? NOTHING : objects.container("data", node, NOTHING);
    }
    default:
      return objects.callOutside(callee, call);
  }
}

/** An object that is turned into a number or text may run its own code to do so. */
export function convert(objects: Semantics, thing: Thing, { node }: Pick<Call, "node">): void {
  if (thing.kind === "list" || thing.kind === "samples") objects.touch(node, thing, ANY, false);
  if (thing.kind !== "object") return;
  for (const key of ["valueOf", "toString", "toJSON"]) {
    objects.callMethod(thing, key, { node, args: { each: [], loose: NOTHING } });
  }
}

/** A method of a list, a map, a typed array, a string or what JSON gave. */
export function callCollectionMethod(objects: Semantics, owner: Thing, method: string, call: Call): Things {
  const { node, args } = call;
  const { kind } = owner;
  const holder = kind === "buffer" ? owner.home! : owner;
  const inputs = allOf(args);
  const elements = method === "subarray" ? NOTHING : objects.get(node, holder, ANY);

  const added = objects.peek(objects.extensions.field(method));
  if (added.size > 0) return gather(added, (extension) => objects.call(extension, only(owner), call));

  if (CHANGING_METHOD.test(method) && kind !== "text") {
    const adds = /^(?:push|unshift|splice|fill|set|add)$/.test(method) && kind !== "samples";
    if (kind === "samples" || kind === "context") objects.iterate(node, inputs);
    // A map's keys are filed with its values, but for text, which most keys are.
    const stored = kind === "map" ? union(argumentAt(args, 1), objectsAmong(argumentAt(args, 0))) : inputs;
    objects.set(node, holder, ANY, adds ? stored : NOTHING);
  }
  const calls = /^(?:every|filter|find\w*|flatMap|forEach|map|reduce\w*|some|sort|toSorted|replace\w*)$/.test(method);
  const pairs = /^(?:reduce|sort|toSorted)/.test(method);
  const memory = objects.make("list", node, "accumulator").everything;
  const carried = pairs ? union(elements, objects.peek(memory), argumentAt(args, 1)) : elements;
  const second = pairs || kind === "map" ? elements : NOTHING;
  const results = calls ? callEach(objects, call, 0, carried, second, only(owner), only(owner)) : NOTHING;

  if (GIVES_SCALAR.test(method)) return NOTHING;
  if (method.startsWith("reduce")) {
    objects.add(memory, results);
    return union(results, args.each.length > 1 ? argumentAt(args, 1) : elements);
  }
  if (GIVES_ITERATOR.test(method)) {
    const isPaired = method === "entries" || method === "matchAll" || (kind === "map" && method === "@@iterator");
    return objects.container(
      "list",
      node,
      isPaired ? objects.container("list", node, elements, "entry") : elements,
      "iterator",
    );
  }
  if (kind === "text" || /^(?:join|to(?:String|Fixed|Precision))$/.test(method)) {
    return /^(?:split|match)/.test(method) ? objects.container("list", node, objects.text) : objects.text;
  }
  if (GIVES_ITSELF.test(method)) return only(owner);
  if (GIVES_ELEMENT.test(method)) return elements;
  if (kind === "samples" || kind === "buffer" || kind === "context") {
    if (!COPIES.test(method)) return /^(?:get|set)/.test(method) ? NOTHING : objects.container("list", node, NOTHING);
    const copy = typedArray(objects, call, NOTHING);
    return kind === "buffer" ? gather(copy, (samples) => only(objects.bufferOf(samples))) : copy;
  }
  if (method === "next") return objects.container("object", node, elements);
  const contents = /^(?:map|flatMap)$/.test(method) ? results : union(elements, calls ? NOTHING : inputs);
  const flattens = /^(?:concat|flat)/.test(method);
  const flat = gather(contents, (each) => (flattens && each.kind === "list" ? objects.load(node, each) : only(each)));
  return objects.container("list", node, flat);
}

const objectsAmong = (things: Things): Things => new Set([...things].filter(({ kind }) => kind !== "text"));
