import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { libc } from "../../system/libc.ts";
import { formatPrintf } from "./printf.ts";

describe("rt_printf's formats", () => {
  it.each([
    ["%d|%5d|%-5d|%05d|%+d|% d", [1, -22, 3, -4, 5, 6]],
    ["%u %lu %lld %x %#X %#o %.4x", [7, 4294967295, -9007199254740991, 255, 255, 8, 10]],
    ["%f %.0f %8.3f %-8.1f| %e %g %g", [1.5, 2.5, -3.125, 0.25, 12345.5, 0.0001220703125, 1e20]],
    ["%s|%6s|%-6s|%.2s|%c|100%%", ["a", "bc", "d", "efg", "h"]],
    ["%*d|%*d|%.*f", [4, 1, -4, 2, 3, 0.5]],
  ])("%s is as the printf program's", (format, args) => {
    expect(formatPrintf(format, args)).toBe(
      execFileSync("printf", [format, ...args.map(String)], { encoding: "utf8" }),
    );
  });

  const spec = (letters: string) =>
    fc
      .tuple(
        fc.subarray([..."-+ #0"]),
        fc.constantFrom("", "1", "9", "30"),
        fc.oneof(
          fc.constant(""),
          fc.nat(20).map((places) => `.${places}`),
          fc.constant(".400"),
        ),
        fc.constantFrom(...letters),
      )
      .map(([flags, width, precision, letter]) => ({ start: `%${flags.join("")}${width}${precision}`, letter }));

  function snprintf(format: string, type: string, value: number | bigint) {
    const text = Buffer.alloc(2000);
    const print = libc().func("int snprintf(void *, size_t, const char *, ...)");
    return text.toString("latin1", 0, print(text, text.length, format, type, value));
  }

  it("gives the C library's digits for any real number, ties and denormals included", () => {
    const ties = fc.tuple(fc.integer({ min: -9999, max: 9999 }), fc.nat(8)).map(([whole, twos]) => whole / 2 ** twos);
    const nearTens = fc.tuple(fc.integer({ min: -30, max: 30 }), fc.constantFrom(1, 0.9996, 1 - 2 ** -53));
    const values = fc.oneof(
      fc.double({ noNaN: true }),
      ties,
      nearTens.map(([tens, share]) => share * 10 ** tens),
    );
    fc.assert(
      fc.property(spec("fFeEgGaA"), values, ({ start, letter }, value) => {
        // glibc loses the zeros that # asks for, when rounding takes %g up to the next power of ten.
        fc.pre(!(start.includes("#") && /g/i.test(letter) && /1\.e/i.test(snprintf(start + letter, "double", value))));
        expect(formatPrintf(start + letter, [value])).toBe(snprintf(start + letter, "double", value));
      }),
      { seed: 1, numRuns: 5000 },
    );
  });

  it("gives the C library's digits for any 64-bit word", () => {
    const words = fc.oneof(fc.bigInt(0n, 20n), fc.bigInt(0n, 2n ** 63n - 1n), fc.bigInt(-(2n ** 63n), -(2n ** 32n)));
    fc.assert(
      fc.property(spec("diuoxX"), words, ({ start, letter }, word) => {
        expect(formatPrintf(start + letter, [String(word)])).toBe(snprintf(`${start}ll${letter}`, "int64_t", word));
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  it("takes what C could not", () => {
    expect(formatPrintf("%d %d %x %s %c %n %d", [2.9, Number.NaN, -1, 1.5, 65])).toBe("2 nan ffffffff 1.5 A %n %d");
  });
});
