import { parseSketchReport, projectFrames } from "@luthier/protocol/sketch-report";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DebugInfoReader } from "../../sketches/native/debug-info.ts";
import { encode, readNumber, readText } from "./encoding.ts";

const SEEDED = { seed: 9, numRuns: 200 };
const variable = (encoding, kind = "integer") => ({ name: "x", type: encoding, kind, encoding, file: "", offset: 0 });
const stored = (about, value) => new DataView(encode(about, value).buffer);

describe("a variable's bytes", () => {
  it.each([
    ["int8", -128, 127],
    ["uint8", 0, 255],
    ["int16", -32768, 32767],
    ["uint16", 0, 65535],
    ["int32", -(2 ** 31), 2 ** 31 - 1],
    ["uint32", 0, 2 ** 32 - 1],
  ])("hold every %s and refuse anything else", (encoding, least, most) => {
    const about = variable(encoding);
    for (const value of [least, most]) expect(readNumber(about, stored(about, value), 0)).toBe(value);
    for (const value of [least - 1, most + 1, 0.5])
      expect(() => encode(about, value)).toThrow(`from ${least} to ${most}`);
  });

  it("show a float as text that means the same float", () => {
    const about = variable("float32", "real");
    const same = (value) => Math.fround(Number(readText(about, stored(about, value), 0))) === value;
    fc.assert(fc.property(fc.float({ noNaN: true, noDefaultInfinity: true }), same), SEEDED);
    expect(readText(about, stored(about, 0.3), 0)).toBe("0.3");
    expect(() => encode(about, 1e39)).toThrow("3.4e38");
  });
});

describe("reading what the tools print", () => {
  const read = (lines: string[]) => {
    const reader = new DebugInfoReader();
    for (const line of lines) reader.take(line);
    return reader.finish();
  };
  const entry = (depth, at, tag) => ` <${depth}><${at}>: Abbrev Number: 1 (DW_TAG_${tag})`;
  const attribute = (name, value) => `    <0>   DW_AT_${name}   : ${value}`;

  it.each([
    ["binutils 2.35", "(indirect string, offset: 0x1): ", ""],
    ["binutils 2.40", "(strp) (offset: 0x1): ", "(data1) "],
  ])("finds a variable in the form of %s", (_, string, form) => {
    const lines = [
      ...[entry(0, "b", "compile_unit"), attribute("name", `${string}./render.cpp`)],
      ...[entry(1, "1a", "base_type"), attribute("byte_size", `${form}4`), attribute("encoding", `${form}4\t(float)`)],
      ...[attribute("name", `${string}float`), entry(1, "2b", "variable"), attribute("name", `${string}gain`)],
      ...[attribute("type", `${form}<0x1a>`), attribute("location", `${form}9 byte block: 3 \t(DW_OP_addr: 40b8)`)],
    ];
    expect(read(lines)).toEqual([
      { name: "gain", file: "render.cpp", type: "float", kind: "real", encoding: "float32", offset: 0x40b8 },
    ]);
  });

  it("ends on any tangle of entries, with only whole variables", () => {
    const place = fc.integer({ min: 0, max: 5 });
    const tags = fc.constantFrom("compile_unit", "variable", "typedef", "base_type", "namespace", "subprogram");
    const line = fc.oneof(
      fc.tuple(fc.integer({ min: 0, max: 3 }), place, tags).map((parts) => entry(...parts)),
      fc.tuple(fc.constantFrom("type", "specification"), place).map(([name, to]) => attribute(name, `<0x${to}>`)),
      fc.tuple(fc.constantFrom("name", "encoding", "byte_size"), place).map((parts) => attribute(...parts)),
      fc.constant(attribute("location", "(DW_OP_addr: 10)")),
      fc.string(),
    );
    const whole = (lines) => read(lines).every(({ name, offset }) => name !== "" && offset === 16);
    fc.assert(fc.property(fc.array(line, { maxLength: 80, size: "max" }), whole), SEEDED);
  });

  it("keeps a report's facts, and only the project's frames", () => {
    const text = fc.string();
    const keeps = (message, noise) => {
      const report = parseSketchReport(`message ${message}\nframe 1f /a b/tmp-1-x-abc.so\nframe 2 /lib/libc.so.6\n`);
      expect(report.facts.get("message")).toBe(message);
      expect(report.lookUp?.slice(-2)).toEqual(["/a b/abc.so", "1f"]);
      const output = `f${noise}\n/usr/include/a.h:3\n??\n??:0\nrender\n././lib/../render.cpp:7 (discriminator 2)\n`;
      expect(projectFrames(output)).toEqual([{ name: "render", file: "render.cpp", line: 7 }]);
    };
    fc.assert(fc.property(text, text, keeps), SEEDED);
  });
});
