/**
 * Sends what `setup` has left in a sketch's variables to a task's thread. Data is copied, with its classes, and shared
 * arrays stay shared. Whatever cannot be sent, such as a closure, is a hole, which that thread fills from its own copy.
 */
import { types } from "node:util";
import { UserError } from "@luthier/protocol";
import * as runtime from "@luthier/runtime";
import type { Binding } from "../module.ts";
import { type Bytes, bytesOf, classNameOf, contentsOf, fieldsOf, isShared, kindOf } from "../values.ts";
import { follow, type Origin } from "./origins.ts";

/** A top-level variable by its index, or else an export of `luthier` or a member of `Math`. */
type Name = number | string;
type Fields = [string, Packed][];

/** A primitive stands for itself. */
export type Packed = Parcel | string | number | bigint | boolean | null | undefined;
type Parcel = { origin?: Origin } & (
  | { kind: "whole"; value: unknown }
  | { kind: "list" | "map" | "set"; contents: Packed[] }
  | { kind: "record"; of: Name | null | undefined; fields: Fields }
  | { kind: "named"; name: Name; fields: Fields }
  | { kind: "hole"; what: string; fields: Fields | undefined }
);

/** What it takes to unpack one variable. */
export interface Needs {
  /** It has holes, or is a function or a class. */
  rebuilding: boolean;
  /** It holds an array that is not shared, which may be a view of a package's memory. */
  hasCopies: boolean;
  /** The top-level functions and classes in it; and the variables that its holes come from. */
  variables: Set<number>;
  homes: Set<number>;
}

function insidesOf(parcel: Parcel): Parcel[] {
  const all =
    "contents" in parcel ? parcel.contents : "fields" in parcel ? (parcel.fields ?? []).map(([, each]) => each) : [];
  return all.filter((each): each is Parcel => typeof each === "object" && each !== null);
}

const builtIns = (): [Name, unknown][] => [
  ...Object.entries(runtime),
  ...Object.getOwnPropertyNames(Math).map((name): [Name, unknown] => [`Math.${name}`, Math[name as keyof Math]]),
];

export class Packer {
  private readonly names = new Map<unknown, Name>();
  private readonly packed = new Map<unknown, Parcel>();

  constructor(
    bindings: readonly Binding[],
    private readonly origins: WeakMap<object, Origin>,
  ) {
    const constants = bindings.map(({ get, set }, index): [Name, unknown] => [index, set ? undefined : get()]);
    for (const [name, value] of [...builtIns(), ...constants]) {
      if (typeof value === "function" && !this.names.has(value)) this.names.set(value, name);
    }
  }

  pack(value: unknown): Packed {
    const kind = kindOf(value);
    if (kind === "primitive") return value as Packed;
    const known = this.packed.get(value);
    if (known) return known;
    const parcel = { origin: this.origins.get(value as object) } as Parcel;
    this.packed.set(value, parcel);
    const fields = (): Fields =>
      contentsOf(value).length > 0 ? fieldsOf(value as object).map(([key, inner]) => [key, this.pack(inner)]) : [];

    if (kind === "bytes" || types.isDate(value) || types.isRegExp(value))
      return Object.assign(parcel, { kind: "whole", value });
    if (kind === "list" || kind === "map" || kind === "set") {
      return Object.assign(parcel, { kind, contents: contentsOf(value, kind).map((inner) => this.pack(inner)) });
    }
    if (this.names.has(value))
      return Object.assign(parcel, { kind: "named", name: this.names.get(value), fields: fields() });
    const prototype = Object.getPrototypeOf(value);
    const name = this.names.get(prototype?.constructor);
    const isPlain = prototype === null || prototype === Object.prototype;
    if (kind === "record" && (isPlain || (name !== undefined && prototype.constructor.prototype === prototype))) {
      return Object.assign(parcel, { kind: "record", of: isPlain ? prototype && undefined : name, fields: fields() });
    }
    // The insides of a package's object are its own affair.
    const isOwn = typeof value === "object" && (isPlain || typeof name === "number") && contentsOf(value).length > 0;
    const what = kind === "function" ? "function" : classNameOf(value) || "object";
    return Object.assign(parcel, { kind: "hole", what, fields: isOwn ? fields() : undefined });
  }

  /** @param variable The one that `packed` came from. */
  needsOf(packed: Packed, variable: number): Needs {
    const needs: Needs = { rebuilding: false, hasCopies: false, variables: new Set(), homes: new Set() };
    const parcels = new Set([packed]);
    for (const parcel of parcels) {
      if (typeof parcel !== "object" || parcel === null) continue;
      const name = parcel.kind === "named" ? parcel.name : parcel.kind === "record" ? parcel.of : undefined;
      if (typeof name === "number" && name !== variable) needs.variables.add(name);
      if (parcel.kind === "hole" && parcel.origin) needs.homes.add(parcel.origin.variable);
      needs.rebuilding ||= parcel.kind === "hole" || name === variable;
      if (parcel.kind === "whole") {
        needs.hasCopies ||=
          kindOf(parcel.value) === "bytes" && !isShared(parcel.value as Bytes) && !Buffer.isBuffer(parcel.value);
      } else if (parcel.kind !== "named" || name === variable) {
        for (const inner of insidesOf(parcel)) parcels.add(inner);
      }
    }
    return needs;
  }
}

/** Says what is wrong if it is ever used. */
function standIn(what: string): unknown {
  const refuse = (): never => {
    throw new UserError(
      `A task cannot use this ${what}, because it was made in setup. Make it at the top level, or in the task.`,
    );
  };
  return new Proxy(class {}, { get: refuse, set: refuse, apply: refuse, construct: refuse });
}

export class Unpacker {
  bindings: readonly Binding[] = [];
  private readonly builtIns = new Map(builtIns());
  private readonly made = new Map<Parcel, unknown>();
  private readonly own = new Map<Parcel, unknown>();
  private filled = new Set<Parcel>();

  /**
   * Once the steps have run: finds this thread's own copy of each object, which is kept since closures may refer to it.
   * Everything is then filled in again, as the classes and functions that were not yet declared now are.
   */
  beginAgain(values: Iterable<Packed>): void {
    const parcels = new Set(insidesOf({ kind: "list", contents: [...values] }));
    for (const parcel of parcels) {
      if (parcel.origin) this.own.set(parcel, follow(parcel.origin, this.bindings));
      for (const inner of insidesOf(parcel)) parcels.add(inner);
    }
    this.filled = new Set();
  }

  private named(name: Name): unknown {
    try {
      return typeof name === "string" ? this.builtIns.get(name) : this.bindings[name]!.get();
    } catch {
      return undefined;
    }
  }

  unpack(packed: Packed): unknown {
    if (typeof packed !== "object" || packed === null) return packed;
    const value = this.made.get(packed) ?? this.make(packed, this.own.get(packed));
    this.made.set(packed, value);
    if (this.filled.has(packed) || value === undefined) return value;
    this.filled.add(packed);

    if (packed.kind === "list") {
      const list = value as unknown[];
      for (const [index, inner] of packed.contents.entries()) Reflect.set(list, index, this.unpack(inner));
      Reflect.set(list, "length", packed.contents.length);
    } else if (packed.kind === "map" || packed.kind === "set") {
      const contents = packed.contents.map((inner) => this.unpack(inner));
      (value as Set<unknown>).clear();
      for (const [index, inner] of contents.entries()) {
        if (value instanceof Set) value.add(inner);
        else if (index % 2 === 1) (value as Map<unknown, unknown>).set(contents[index - 1], inner);
      }
    } else if ("fields" in packed && packed.fields && !types.isProxy(value)) {
      const object = value as Record<string, unknown>;
      const maker =
        packed.kind === "record" && packed.of != null ? (this.named(packed.of) as { prototype: object }) : undefined;
      if (maker) Reflect.setPrototypeOf(object, maker.prototype);
      const keys = new Set(packed.fields.map(([key]) => key));
      for (const [key] of packed.kind === "named" ? [] : fieldsOf(object))
        if (!keys.has(key)) Reflect.deleteProperty(object, key);
      for (const [key, inner] of packed.fields) {
        const field = this.unpack(inner);
        Reflect.defineProperty(object, key, { value: field, writable: true, enumerable: true, configurable: true });
      }
    }
    return value;
  }

  private make(packed: Parcel, own: unknown): unknown {
    const isLike = kindOf(own) === packed.kind;
    switch (packed.kind) {
      case "whole": {
        const sent = packed.value as Bytes;
        const fits =
          kindOf(own) === "bytes" && kindOf(sent) === "bytes" && (own as Bytes).byteLength === sent.byteLength;
        if (!fits || isShared(sent) || isShared(own as Bytes)) return sent;
        bytesOf(own as Bytes).set(bytesOf(sent));
        return own;
      }
      case "list":
        return isLike ? own : [];
      case "map":
        return isLike ? own : new Map();
      case "set":
        return isLike ? own : new Set();
      case "record":
        return isLike ? own : packed.of === null ? Object.create(null) : {};
      case "named":
        return this.named(packed.name);
      case "hole":
        return kindOf(own) === "primitive" ? standIn(packed.what) : own;
    }
  }
}
