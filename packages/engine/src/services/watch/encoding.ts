/** How a variable's value lies in memory, and the ways in and out. Every supported processor is little-endian. */
import { UserError } from "@luthier/protocol";
import type { Encoding, PlacedVariable } from "../../interfaces/variables.ts";

export const bitsOf = (encoding: Encoding): number => Number(/\d+/.exec(encoding)![0]);

const READERS: Record<Encoding, (view: DataView, at: number) => number | bigint> = {
  float32: (view, at) => view.getFloat32(at, true),
  float64: (view, at) => view.getFloat64(at, true),
  int8: (view, at) => view.getInt8(at),
  uint8: (view, at) => view.getUint8(at),
  int16: (view, at) => view.getInt16(at, true),
  uint16: (view, at) => view.getUint16(at, true),
  int32: (view, at) => view.getInt32(at, true),
  uint32: (view, at) => view.getUint32(at, true),
  int64: (view, at) => view.getBigInt64(at, true),
  uint64: (view, at) => view.getBigUint64(at, true),
};

export function readNumber({ encoding }: PlacedVariable, view: DataView, at: number): number {
  return Number(READERS[encoding](view, at));
}

/** The shortest text that stands for exactly this value: 0.1 for the float that is nearest to it. */
export function readText({ encoding }: PlacedVariable, view: DataView, at: number): string {
  const value = READERS[encoding](view, at);
  if (encoding !== "float32") return String(value);
  for (let digits = 1; digits <= 9; digits++) {
    const short = Number(Number(value).toPrecision(digits));
    if (Math.fround(short) === value) return String(short);
  }
  return String(value);
}

/** Fills eight bytes. Throws a `UserError` for a value that the variable cannot hold. */
export function encode({ name, kind, type, encoding }: PlacedVariable, value: number): Uint8Array {
  const view = new DataView(new ArrayBuffer(8));
  const refuse = (wanted: string): never => {
    throw new UserError(`${name} (${type}) cannot be set to ${value}. Give ${wanted}.`);
  };
  if (kind === "boolean" && value !== 0 && value !== 1) refuse("0 or 1");
  if (encoding === "float64") view.setFloat64(0, value, true);
  else if (encoding === "float32") {
    if (!Number.isFinite(Math.fround(value))) refuse("a number between -3.4e38 and 3.4e38");
    view.setFloat32(0, value, true);
  } else {
    const span = 1n << BigInt(bitsOf(encoding));
    const least = encoding.startsWith("int") ? -span / 2n : 0n;
    if (!Number.isInteger(value) || value < least || value >= least + span) {
      refuse(`a whole number from ${least} to ${least + span - 1n}`);
    }
    view.setBigUint64(0, BigInt.asUintN(64, BigInt(value)), true);
  }
  return new Uint8Array(view.buffer);
}
