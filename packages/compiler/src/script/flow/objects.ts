/** What reading, writing and calling do to each kind of thing. */
import type { ClassBody, Node } from "estree";
import { callBuiltIn, callCollectionMethod, isCollectionMethod, isIterator, READING_METHOD } from "./built-ins.ts";
import { Heap } from "./heap.ts";
import { callLibraryMethod, callRuntime } from "./libraries.ts";
import type { Call, Semantics } from "./semantics.ts";
import {
  ANY,
  allOf,
  argumentAt,
  Cell,
  Frame,
  gather,
  given,
  isTask,
  memo,
  NOTHING,
  only,
  type Side,
  type Thing,
  type Things,
  union,
} from "./things.ts";

/** The key that `[Symbol.iterator]` is filed under. */
export const ITERATOR = "@@iterator";

const CONTEXT_BUFFER = /^(?:(?:audio|analog)(?:In|Out)|digital|multiplexerAnalogIn)$/;
/** Properties of packages' and libraries' objects that are numbers, whatever the object. */
const COUNT = /^(?:length|size|byteLength|byteOffset)$/;
const LONGEST_PATH = 3;

const isPlain = ({ kind }: Thing): boolean => kind === "object" || kind === "function" || kind === "class";
export const isCallable = ({ kind }: Thing): boolean => kind === "function" || kind === "bound";

export class Objects extends Heap implements Semantics {
  /** The functions that each call may run, on any side. */
  readonly callees = new Map<Node, Set<Node>>();
  /** Calls that leave work for later on the audio thread: timers, promises and listeners. */
  readonly deferrals = new Set<Node>();
  /** The functions that are handed to other threads, with the calls that hand them over. */
  readonly taskCallbacks = new Map<Thing, Set<Node>>();
  /** Calls that make a task after `setup`; and those whose callback is not the sketch's own. */
  readonly lateTasks = new Set<Node>();
  /** Where the sketch changes one of the language's or Node's own objects; and the methods that it adds to their classes. */
  readonly patches = new Set<Node>();
  readonly extensions = this.named("object", "extensions");
  readonly kept = new Set<Thing>();
  /** The call that `await` is being applied to. */
  awaited: Node | undefined;
  private readonly frames = new Map<string, Frame>();
  private readonly underWay = new Set<Thing>();

  get(node: Node, owner: Thing, key: string): Things {
    const isMethod = owner.kind === "library" ? key !== ANY && !COUNT.test(key) : isCollectionMethod(owner, key);
    return union(this.getField(node, owner, key), isMethod ? only(this.named("method", key)) : NOTHING);
  }

  private getField(node: Node, owner: Thing, key: string): Things {
    switch (owner.kind) {
      case "text":
        return key === ANY ? this.text : NOTHING;
      case "built-in":
      case "runtime": {
        const patched = owner.kind === "built-in" ? this.load(node, owner, key) : NOTHING;
        if (owner.name === "globalThis") return union(patched, only(this.named("built-in", key)));
        // Constants, such as Math.PI and Trill.BAR.
        if ((/^[A-Z][A-Z\d_]*$/.test(key) && owner.name !== "") || owner.name === "process.env") return patched;
        if (owner.kind === "runtime" && /^[A-Z]/.test(owner.name) && owner.name !== "AudioFileUtilities")
          return NOTHING;
        const path = owner.name === "" ? [key] : [...owner.name.split("."), key];
        return union(patched, only(this.named(owner.kind, path.slice(0, LONGEST_PATH).join("."))));
      }
      case "context":
        this.touch(node, owner, key, false);
        return CONTEXT_BUFFER.test(key) ? only(this.named("context", key)) : NOTHING;
      case "samples":
        if (key === "buffer") return only(this.bufferOf(owner));
        if (key === ANY) this.touch(node, owner, ANY, false);
        return key === "constructor" ? only(this.named("built-in", "Float32Array")) : NOTHING;
      case "buffer":
      case "method":
        return NOTHING;
      case "list":
      case "map": {
        const elements = this.load(node, owner, key);
        return COUNT.test(key) ? NOTHING : elements;
      }
      case "data":
      case "library":
      case "module":
      case "outside": {
        const stored = this.load(node, owner, owner.kind === "data" ? key : ANY);
        return COUNT.test(key) ? NOTHING : union(stored, only(owner));
      }
      default:
        return gather(this.chainOf(owner), (holder) =>
          isPlain(holder) ? this.getOwn(node, holder, key, owner) : this.get(node, holder, key),
        );
    }
  }

  private getOwn(node: Node, holder: Thing, key: string, receiver: Thing): Things {
    const getters = this.accessors(holder, "get", key);
    const computed = gather(getters, (getter) => this.call(getter, only(receiver), { node, args: given() }));
    const stored = key === "prototype" && holder.kind !== "object" ? only(this.prototypeOf(holder)) : NOTHING;
    return union(this.load(node, holder, key), computed, stored);
  }

  private accessors(holder: Thing, kind: "get" | "set", key: string): Things {
    const exact = this.peek(holder.field(`${kind} ${key}`));
    return union(exact, this.peek(holder.field(key === ANY ? `${kind} *` : `${kind} ${ANY}`)));
  }

  defineAccessor(holder: Thing, kind: "get" | "set", key: string, functions: Things): void {
    this.add(holder.field(`${kind} ${key}`), functions);
    this.add(holder.field(`${kind} *`), functions);
  }

  set(node: Node, owner: Thing, key: string, things: Things): void {
    if (owner.kind === "text" || owner.kind === "method") return;
    if (owner.kind === "samples") {
      this.touch(node, owner, ANY, true);
      return;
    }
    if (owner.kind === "module" || owner.kind === "outside") this.escape(node, things, owner);
    if (owner.kind === "built-in") {
      this.patches.add(node);
      if (owner.name.endsWith(".prototype")) this.add(this.extensions.field(key), things);
    }
    if (!isPlain(owner)) {
      this.store(node, owner, owner.kind === "data" || owner.kind === "built-in" ? key : ANY, things);
      return;
    }
    const setters = gather(this.chainOf(owner), (holder) => this.accessors(holder, "set", key));
    for (const setter of setters) this.call(setter, only(owner), { node, args: given(things) });
    if (setters.size === 0 || key === ANY) this.store(node, owner, key, things);
  }

  /** An object, then its prototypes. One that extends a class from elsewhere ends with an instance of that class. */
  private chainOf(owner: Thing): Things {
    const chain = new Set([owner]);
    for (const holder of chain) for (const next of this.peek(holder.link("prototype"))) chain.add(next);
    return chain;
  }

  prototypeOf(maker: Thing): Thing {
    const prototype = this.intern(maker.site, `prototype ${maker.id}`, () =>
      this.make("object", maker.site!, `${maker.id}`),
    );
    this.add(prototype.field("constructor"), only(maker));
    this.add(maker.link("instances"), only(prototype));
    return prototype;
  }

  bufferOf(samples: Thing): Thing {
    return this.intern(samples.site, `buffer ${samples.id}`, () =>
      Object.assign(this.make("buffer", samples.site!, `${samples.id}`), { home: samples }),
    );
  }

  /** What a loop over `things`, or a spread of them, gives. */
  iterate(node: Node, things: Things): Things {
    return gather(things, (thing) => {
      if (isIterator(thing)) this.touch(node, thing, ANY, true);
      if (thing.kind === "map") return this.container("list", node, this.load(node, thing), "entry");
      if (!isPlain(thing)) return this.get(node, thing, ANY);
      const call = { node, args: given() };
      return this.once(thing, () =>
        gather(this.callMethod(thing, ITERATOR, call), (iterator) => {
          if (!isPlain(iterator)) return this.iterate(node, only(iterator));
          return gather(this.callMethod(iterator, "next", call), (result) => this.get(node, result, "value"));
        }),
      );
    });
  }

  /** Cuts short what leads back to `thing`. */
  private once(thing: Thing, work: () => Things): Things {
    if (this.underWay.has(thing)) return NOTHING;
    this.underWay.add(thing);
    const result = work();
    this.underWay.delete(thing);
    return result;
  }

  callMethod(owner: Thing, key: string, call: Call): Things {
    const { node, args } = call;
    const isFunction = isCallable(owner) || owner.kind === "method";
    if (isFunction && key === "bind") {
      const bound = this.make("bound", node);
      this.add(bound.link("target"), only(owner));
      this.add(bound.link("receiver"), argumentAt(args, 0));
      this.add(bound.link("held"), allOf({ ...args, each: args.each.slice(1) }));
      return only(bound);
    }
    if (isFunction && (key === "call" || key === "apply")) {
      const rest =
        key === "call"
          ? { ...args, each: args.each.slice(1) }
          : { each: [], loose: this.iterate(node, argumentAt(args, 1)) };
      return this.call(owner, argumentAt(args, 0), { node, args: rest });
    }
    const own = (holder: Thing, name = key): Things =>
      gather(this.get(node, holder, name), (method) => this.call(method, only(owner), call));
    switch (owner.kind) {
      case "method":
        return NOTHING;
      case "library":
        return callLibraryMethod(this, owner, key, call);
      case "module":
      case "outside":
        return this.callOutside(owner, call, owner.kind === "outside" && READING_METHOD.test(key));
      case "built-in":
      case "runtime":
        return own(owner);
      case "object":
      case "function":
      case "class": {
        const inherited = [...this.chainOf(owner)].filter((holder) => !isPlain(holder));
        const methods = gather(this.chainOf(owner), (holder) =>
          isPlain(holder) ? this.getOwn(node, holder, key, owner) : NOTHING,
        );
        const results = gather(methods, (method) => this.call(method, only(owner), call));
        return union(results, ...inherited.map((holder) => this.callMethod(holder, key, call)));
      }
      default:
        return key === ANY ? own(owner) : callCollectionMethod(this, owner, key, call);
    }
  }

  call(callee: Thing, receivers: Things, call: Call, side: Side = this.frame.side): Things {
    switch (callee.kind) {
      case "function":
      case "class":
        if (call.constructs) return this.construct(callee, call);
        if (callee.kind === "class") return NOTHING;
        if (receivers.size === 0 || callee.site!.type === "ArrowFunctionExpression") {
          return this.enter(callee, undefined, call, side);
        }
        return gather(receivers, (receiver) => this.enter(callee, receiver, call, side));
      case "bound": {
        const held = this.peek(callee.link("held"));
        const args = held.size === 0 ? call.args : { each: [], loose: union(held, allOf(call.args)) };
        return this.once(callee, () =>
          gather(this.peek(callee.link("target")), (target) =>
            this.call(target, this.peek(callee.link("receiver")), { ...call, args }, side),
          ),
        );
      }
      case "method":
        return this.once(callee, () => gather(receivers, (receiver) => this.callMethod(receiver, callee.name, call)));
      case "built-in":
        return callBuiltIn(this, callee, call);
      case "runtime":
        return callRuntime(this, callee, call);
      case "module":
      case "outside":
        return this.callOutside(callee, call);
      default:
        return NOTHING;
    }
  }

  private construct(maker: Thing, call: Call): Things {
    const instance = this.make("object", call.node, `new ${maker.site!.range}`);
    this.add(instance.link("prototype"), union(only(this.prototypeOf(maker)), this.peek(maker.field("prototype"))));
    this.touch(call.node, instance, "constructor", true);
    return union(only(instance), this.initialise(maker, instance, call));
  }

  /** Runs a constructor on `instance`, as `new` and `super` do. */
  initialise(maker: Thing, instance: Thing, call: Call): Things {
    if (maker.kind === "function") return this.enter(maker, instance, call, this.frame.side);
    if (maker.kind !== "class") {
      this.add(instance.link("prototype"), this.call(maker, NOTHING, { ...call, constructs: true }));
      return NOTHING;
    }
    this.enter(maker, instance, call, this.frame.side);
    const { body } = (maker.site as Node & { body: ClassBody }).body;
    const isWritten = body.some((member) => member.type === "MethodDefinition" && member.kind === "constructor");
    const next = this.peek(isWritten ? maker.link("target") : maker.link("super"));
    return this.once(maker, () => gather(next, (each) => this.initialise(each, instance, call)));
  }

  private enter(callee: Thing, receiver: Thing | undefined, { node, args }: Call, wanted: Side): Things {
    const caller = this.frame;
    const code = callee.site as Node & { async?: boolean };
    // What nobody waits for goes on while the sketch plays.
    const side = code.async && this.awaited !== node && caller.node !== node ? this.laterSide(node, wanted) : wanted;
    const step = side === "top" ? caller.step : undefined;
    const origin = caller.node === node ? undefined : (caller.origin ?? node);
    const frame = memo(this.frames, `${callee.id} ${receiver?.id} ${side} ${step} ${origin?.range}`, () => {
      const made = new Frame(code, side, step, origin, callee.closure, callee, receiver);
      this.waiting.add(made);
      return made;
    });
    memo(this.callees, node, () => new Set()).add(code);
    this.touch(node, callee, "()", false);
    args.each.forEach((things, index) => {
      frame.parameters[index] ??= new Cell();
      this.add(frame.parameters[index], things);
    });
    this.add(frame.looseArguments, args.loose);
    this.add(frame.allArguments, allOf(args));
    return this.peek(frame.result);
  }

  private laterSide(node: Node, side: Side): Side {
    if (isTask(side) || side === "cleanup") return side;
    this.deferrals.add(node);
    return "play";
  }

  /** Has `callbacks` called at some time after `node`, on its thread. */
  callLater(node: Node, callbacks: Things, loose: Things): Things {
    return gather(callbacks, (callback) =>
      isCallable(callback)
        ? this.call(callback, NOTHING, { node, args: { each: [], loose } }, this.laterSide(node, this.frame.side))
        : NOTHING,
    );
  }

  /** Hands things to code that cannot be looked into, which may change them, keep them and call them. */
  private escape(node: Node, things: Things, into: Thing): void {
    const module = into.home ?? into;
    // Node's own modules write only into buffers.
    const isTame = module.name.startsWith("node:");
    const all = this.touchDeeply(
      node,
      things,
      ({ kind }) => kind === "samples" || (!isTame && ["object", "data", "list", "map", "library"].includes(kind)),
    );
    if (
      /^(?:Object|Reflect)\.(?:defineProp|set)/.test(module.name) &&
      [...things].some(({ kind }) => kind === "built-in")
    ) {
      this.patches.add(node);
    }
    this.add(into.link("held"), things);
    const results = this.callLater(node, all, only(into));
    this.add(into.link("held"), results);
    if (isTame) return;
    for (const object of all) {
      if (object.kind !== "object") continue;
      const methods = gather(this.chainOf(object), (holder) =>
        holder === object ? NOTHING : this.peek(holder.everything),
      );
      for (const method of methods) this.call(method, only(object), { node, args: { each: [], loose: only(into) } });
    }
  }

  callOutside(callee: Thing, { node, args }: Call, onlyReads = false): Things {
    const module = callee.home ?? callee;
    const result = Object.assign(this.make("outside", node, module.name), { home: module });
    this.touch(node, callee, ANY, !onlyReads);
    this.touch(node, result, ANY, true);
    const held = callee.kind === "outside" ? this.peek(callee.link("held")) : NOTHING;
    this.escape(node, allOf(args), result);
    if (callee.kind === "outside") {
      this.add(callee.link("held"), allOf(args));
      for (const each of held) if (isCallable(each)) this.call(each, NOTHING, { node, args: given(only(callee)) });
    }
    // The language's own functions hand back what they were given: a promise its value, a proxy its target.
    if (module.kind !== "built-in") return only(result);
    const back = [...this.peek(result.link("held")), ...held].filter((thing) => !isCallable(thing));
    this.add(result.everything, new Set(back));
    return union(only(result), new Set(back));
  }
}
