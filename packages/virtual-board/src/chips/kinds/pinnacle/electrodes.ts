/** A Pinnacle's grid, and what AnyMeas makes of it. The levels are undocumented; only their directions are known. */
import { PINNACLE_MUX_NPN, PINNACLE_MUX_PNP, PINNACLE_MUX_REF0, PINNACLE_MUX_REF1 } from "@luthier/drivers";
import { AnyMeasReg } from "@luthier/drivers/pinnacle/protocol";
import { clamp } from "@luthier/drivers/platform";
import type { Touch } from "../../hand.ts";

const X_ELECTRODES = 16;
const Y_ELECTRODES = 12;
const IDLE_COUNTS = 300;
const FIRM_FINGER_COUNTS = 1200;
const REF0_COUNTS = 500;
/** By the top two bits of the configuration register. */
const GAINS = [2, 1.66, 1.33, 1];
const KILOHERTZ: Readonly<Record<number, number>> = { 2: 500, 3: 444, 4: 400, 5: 364, 6: 333, 7: 308, 9: 267, 11: 235 };

/** How much of a firm finger each electrode feels: X0 to X15, then Y0 to Y11. */
export function coverage(touches: readonly Touch[]): number[] {
  const along = (axis: "x" | "y", count: number): number[] =>
    Array.from({ length: count }, (_, electrode) =>
      touches.reduce(
        (sum, touch) => sum + touch.size * Math.max(0, 1 - Math.abs(touch[axis] * (count - 1) - electrode) / 2),
        0,
      ),
    );
  return [...along("x", X_ELECTRODES), ...along("y", Y_ELECTRODES)];
}

export function measurementSeconds(registers: Uint8Array): number {
  const samples = 64 << clamp(registers[AnyMeasReg.SAMPLES]!, 1, 3);
  return samples / (1000 * (KILOHERTZ[registers[AnyMeasReg.CONFIG]! & 0x0f] ?? 500));
}

export function measure(registers: Uint8Array, touches: readonly Touch[]): number {
  const view = new DataView(registers.buffer, registers.byteOffset);
  const toggle = view.getUint32(AnyMeasReg.TOGGLE);
  const polarity = view.getUint32(AnyMeasReg.POLARITY);
  const mux = registers[AnyMeasReg.MUX]!;
  const counts = [
    ...coverage(touches).map((covered) => IDLE_COUNTS + covered * FIRM_FINGER_COUNTS),
    mux & PINNACLE_MUX_REF0 ? REF0_COUNTS : 0,
    mux & PINNACLE_MUX_REF1 ? 2 * REF0_COUNTS : 0,
  ];
  const driven = counts.reduce(
    (sum, count, bit) => sum + ((toggle >> bit) & 1) * ((polarity >> bit) & 1 ? count : -count),
    0,
  );
  const sign = (mux & PINNACLE_MUX_PNP ? 1 : 0) - (mux & PINNACLE_MUX_NPN ? 1 : 0);
  return clamp(Math.round(driven * sign * GAINS[registers[AnyMeasReg.CONFIG]! >> 6]!), -32768, 32767);
}
