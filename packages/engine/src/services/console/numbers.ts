/** C's conversions of numbers. They are exact, and round a tie to even, which JavaScript's `toFixed` does not. */

export interface Conversion {
  flags: string;
  width: number;
  /** Negative if none is given. */
  precision: number;
  letter: string;
}

const DEFAULT_PRECISION = 6;
const FRACTION_HEX_DIGITS = 13;
const bits = new DataView(new ArrayBuffer(8));

/** A finite number's magnitude is `mantissa` times 2 to the `power`. */
function binary(value: number): { mantissa: bigint; power: number } {
  bits.setFloat64(0, value);
  const exponent = (bits.getUint16(0) >> 4) & 0x7ff;
  const fraction = BigInt.asUintN(52, bits.getBigUint64(0));
  return { mantissa: exponent > 0 ? fraction | (1n << 52n) : fraction, power: Math.max(exponent, 1) - 1075 };
}

function divideToEven(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  return 2n * (dividend % divisor) + (quotient & 1n) > divisor ? quotient + 1n : quotient;
}

/** The digits of the whole number nearest to its magnitude times 10 to the `places`. */
function digitsOf(value: number, places: number): string {
  const { mantissa, power } = binary(value);
  const scale = (twos: number, tens: number): bigint => (10n ** BigInt(Math.max(tens, 0))) << BigInt(Math.max(twos, 0));
  return String(divideToEven(mantissa * scale(power, places), scale(-power, -places)));
}

/** Its first `places` + 1 digits, and the power of ten of the first. */
function significant(value: number, places: number): { digits: string; exponent: number } {
  if (value === 0) return { digits: "0".repeat(places + 1), exponent: 0 };
  for (let exponent = Math.floor(Math.log10(Math.abs(value))) - 1; ; exponent++) {
    const digits = digitsOf(value, places - exponent);
    if (digits.length <= places + 1) return { digits, exponent };
  }
}

function withPoint(digits: string, places: number, keepPoint: boolean): string {
  const padded = digits.padStart(places + 1, "0");
  const point = padded.length - places;
  return `${padded.slice(0, point)}${places > 0 || keepPoint ? "." : ""}${padded.slice(point)}`;
}

const signed = (exponent: number, digits: number): string =>
  `${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(digits, "0")}`;
const withoutZeros = (text: string): string => (text.includes(".") ? text.replace(/\.?0*$/, "") : text);

function hexadecimal(value: number, precision: number, alternate: boolean): string {
  const { mantissa, power } = binary(value);
  const places = precision < 0 ? FRACTION_HEX_DIGITS : precision;
  const digits = divideToEven(mantissa << BigInt(4 * places), 1n << 52n).toString(16);
  const text = withPoint(digits, places, alternate);
  const shortest = alternate ? text.replace(/0*$/, "") : withoutZeros(text);
  return `${precision < 0 ? shortest : text}p${signed(value === 0 ? 0 : power + 52, 1)}`;
}

function magnitude(value: number, letter: string, precision: number, alternate: boolean): string {
  if (letter === "a") return hexadecimal(value, precision, alternate);
  const given = precision < 0 ? DEFAULT_PRECISION : precision;
  if (letter === "f") return withPoint(digitsOf(value, given), given, alternate);
  const places = letter === "g" ? Math.max(given, 1) - 1 : given;
  const { digits, exponent } = significant(value, places);
  const fixed = letter === "g" && exponent >= -4 && exponent <= places;
  const text = withPoint(digits, fixed ? places - exponent : places, alternate);
  return (letter === "g" && !alternate ? withoutZeros(text) : text) + (fixed ? "" : `e${signed(exponent, 2)}`);
}

const signOf = (negative: boolean, flags: string): string =>
  negative ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";

function layOut(prefix: string, digits: string, zeros: boolean, { flags, width, letter }: Conversion): string {
  const filled = zeros && flags.includes("0") && !flags.includes("-");
  const text = prefix + (filled ? digits.padStart(width - prefix.length, "0") : digits);
  const padded = flags.includes("-") ? text.padEnd(width) : text.padStart(width);
  return letter === letter.toUpperCase() ? padded.toUpperCase() : padded;
}

/** For %f, %e, %g and %a, and their capitals. */
export function formatReal(value: number, conversion: Conversion): string {
  const { flags, precision } = conversion;
  const letter = conversion.letter.toLowerCase();
  const sign = signOf(value < 0 || Object.is(value, -0), flags);
  if (!Number.isFinite(value)) return layOut(sign, Number.isNaN(value) ? "nan" : "inf", false, conversion);
  const digits = magnitude(value, letter, precision, flags.includes("#"));
  return layOut(letter === "a" ? `${sign}0x` : sign, digits, true, conversion);
}

/** For %d, %i, %u, %o, %x and %X, of a 64-bit word. */
export function formatWhole(word: bigint, conversion: Conversion): string {
  const { flags, precision, letter } = conversion;
  const hasSign = letter === "d" || letter === "i";
  const value = hasSign ? BigInt.asIntN(64, word) : BigInt.asUintN(64, word);
  const radix = letter === "o" ? 8 : letter === "x" || letter === "X" ? 16 : 10;
  const bare = value === 0n && precision === 0 ? "" : (value < 0n ? -value : value).toString(radix);
  const digits = bare.padStart(precision, "0");
  const alternate = flags.includes("#");
  const prefix = hasSign ? signOf(value < 0n, flags) : alternate && radix === 16 && value !== 0n ? "0x" : "";
  const marked = alternate && radix === 8 && !digits.startsWith("0") ? `0${digits}` : digits;
  return layOut(prefix, marked, precision < 0, conversion);
}
