/** Looks into a sketch's values without running any of its code. */
import { types } from "node:util";

export type Bytes = ArrayBufferView | ArrayBufferLike;

/** A "sealed" object has more to it than its fields show: private ones, accessors, or a library's or Node's own. */
export type ValueKind = "primitive" | "bytes" | "list" | "map" | "set" | "record" | "function" | "sealed";

const PRIVATE_MEMBER = /\.#\w|^\s*(?:static\s+)?#\w/m;
const sealedPrototypes = new WeakMap<object, boolean>();

function isSealedClass(prototype: object | null): boolean {
  if (prototype === null || prototype === Object.prototype) return false;
  if (!sealedPrototypes.has(prototype)) {
    const maker: unknown = Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
    const code = typeof maker === "function" ? Function.prototype.toString.call(maker) : "";
    const isSealed =
      PRIVATE_MEMBER.test(code) || code.includes("[native code]") || "sharedAcrossThreads" in Object(maker);
    sealedPrototypes.set(prototype, isSealed || isSealedClass(Object.getPrototypeOf(prototype)));
  }
  return sealedPrototypes.get(prototype)!;
}

export function kindOf(value: unknown): ValueKind {
  if (typeof value === "function") return "function";
  if (typeof value === "symbol") return "sealed";
  if (typeof value !== "object" || value === null) return "primitive";
  if (ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value)) return "bytes";
  if (types.isProxy(value) || types.isModuleNamespaceObject(value)) return "sealed";
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Array.prototype) return "list";
  if (prototype === Map.prototype) return "map";
  if (prototype === Set.prototype) return "set";
  const isData = (key: string | symbol): boolean =>
    typeof key === "string" && "value" in Object.getOwnPropertyDescriptor(value, key)!;
  const isOrdinary = Object.prototype.toString.call(value) === "[object Object]";
  return isOrdinary && !isSealedClass(prototype) && Reflect.ownKeys(value).every(isData) ? "record" : "sealed";
}

/** An object's own fields, but for accessors. */
export function fieldsOf(value: object): [string, unknown][] {
  return Object.keys(value).flatMap((key): [string, unknown][] => {
    const field = Object.getOwnPropertyDescriptor(value, key)!;
    return "value" in field ? [[key, field.value]] : [];
  });
}

/** What a value holds directly. A map gives each key and then its value. */
export function contentsOf(value: unknown, kind = kindOf(value)): unknown[] {
  if (kind === "list") return value as unknown[];
  if (kind === "set") return [...(value as Set<unknown>)];
  if (kind === "map") return [...(value as Map<unknown, unknown>)].flat();
  const isLibrary = "sharedAcrossThreads" in Object((value as object | undefined)?.constructor);
  const hasFields = kind === "record" || kind === "function" || (kind === "sealed" && typeof value === "object");
  return hasFields && !isLibrary && !types.isProxy(value) && !types.isModuleNamespaceObject(value)
    ? fieldsOf(value as object).map(([, inner]) => inner)
    : [];
}

/** `root` and every object and function under it, each once, in an order that depends only on their shape. */
export function objectsIn(root: unknown): Set<object> {
  const isObject = (value: unknown): value is object => Object(value) === value;
  const found = new Set(isObject(root) ? [root] : []);
  for (const object of found) for (const inner of contentsOf(object)) if (isObject(inner)) found.add(inner);
  return found;
}

export const bytesOf = (value: Bytes): Uint8Array =>
  ArrayBuffer.isView(value) ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : new Uint8Array(value);

export const isShared = (value: Bytes): boolean => bytesOf(value).buffer instanceof SharedArrayBuffer;

/** Without the underscore that a bundler puts before a class which refers to itself. */
export const classNameOf = (value: unknown): string =>
  String(Object.getPrototypeOf(value)?.constructor?.name ?? "").replace(/^_/, "");
