import { type Conversion, formatReal, formatWhole } from "./numbers.ts";

const CONVERSION = /%([-+ #0]*)(\*|\d+)?(?:\.(\*|\d*))?(hh|h|ll|l|L|j|z|t)?([diuoxXfFeEgGaAcs%])/g;
const MAX_WIDTH = 1000;

function formatInteger(value: number | string, conversion: Conversion): string {
  const { letter } = conversion;
  const number = Number(value);
  if (!Number.isFinite(number)) {
    return typeof value === "string" ? value : formatReal(number, { flags: "", width: 0, precision: -1, letter: "f" });
  }
  const whole = typeof value === "string" && /^-?\d+$/.test(value) ? BigInt(value) : BigInt(Math.trunc(number));
  // JavaScript's bit operators give signed 32-bit words, which should print as C's `unsigned` does.
  const unsigned = letter !== "d" && letter !== "i" && whole < 0n && whole >= -(2n ** 31n);
  return formatWhole(unsigned ? BigInt.asUintN(32, whole) : whole, conversion);
}

/** C's `printf`, the same on every system. A conversion without an argument is left as it was written. */
export function formatPrintf(format: string, args: readonly (number | string)[]): string {
  let next = 0;
  const size = (text: string): number =>
    Math.max(-MAX_WIDTH, Math.min(Number(text === "*" ? args[next++] : text) | 0, MAX_WIDTH));
  return format.replace(
    CONVERSION,
    (written, flags: string, widthText = "0", precisionText, _length, letter: string) => {
      if (letter === "%") return "%";
      const width = size(widthText);
      const precision = precisionText === undefined ? -1 : size(precisionText);
      const value = args[next++];
      if (value === undefined) return written;
      const left = flags.includes("-") || width < 0;

      if (letter === "s" || letter === "c") {
        const whole = letter === "c" && typeof value === "number" ? String.fromCharCode(value) : String(value);
        const text = precision >= 0 ? whole.slice(0, precision) : whole;
        return left ? text.padEnd(Math.abs(width)) : text.padStart(width);
      }
      const conversion = { flags: left ? `${flags}-` : flags, width: Math.abs(width), precision, letter };
      return "diuoxX".includes(letter) ? formatInteger(value, conversion) : formatReal(Number(value), conversion);
    },
  );
}
