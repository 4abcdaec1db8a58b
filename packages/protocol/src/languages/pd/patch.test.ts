import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DiagnosticError } from "../../diagnostic.ts";
import { declaredPaths, objectsOf, parsePatch } from "./patch.ts";

const PATCH = `#N canvas 0 0 400 300 12;
#X declare -path lib;
#X msg 10 20 1 \\, 0 \\$1 \\; two\\ words, f 9;
#N canvas 0 0 200 200 inner 0;
#X obj 5 6 osc~
440;
#X array table 3 float 3;
#A 0 0.5 -1;
#X coords 0 1 3 -1 200 140 1;
#X restore 30 40 pd inner;
#X connect 0 0 1 2;
`;

describe("a Pd patch", () => {
  it.each([PATCH, PATCH.replaceAll("\n", "\r\n")])("gives its boxes, subpatches and connections", (text) => {
    const patch = parsePatch("a.pd", text);
    expect(patch.boxes[0]).toMatchObject({
      kind: "msg",
      x: 10,
      y: 20,
      width: 9,
      atoms: ["1", ",", "0", "$1", ";", "two words"],
    });
    expect(patch.boxes[1]!.subpatch).toMatchObject({ fontSize: 12, graph: { width: 200, height: 140 } });
    expect(patch.boxes[1]!.subpatch!.boxes[1]!.array).toEqual({ name: "table", size: 3, values: [0.5, -1] });
    expect(patch.connections).toEqual([{ from: 0, outlet: 0, to: 1, inlet: 2 }]);
    expect(objectsOf(patch)).toMatchObject([{ atoms: ["osc~", "440"], line: 5 }]);
    expect(declaredPaths(patch)).toEqual(["lib"]);
  });

  it.each([
    [PATCH.slice(0, -4), /^a\.pd:11:1: .*cut short/],
    [PATCH.slice(0, PATCH.indexOf("#X restore")), /^a\.pd:9:1: .*ends inside a subpatch/],
    ["hello;", /not a Pd patch/],
    ["", /empty/],
    ["#N canvas 0 0 1 1 a 0;".repeat(100_000), /deeper than 100/],
  ])("refuses damage %#", (text, message) => {
    expect(() => parsePatch("a.pd", text)).toThrow(message);
  });

  it("is read or refused with a line, whatever is cut out of it or put in", () => {
    const place = fc.nat(PATCH.length);
    const property = fc.property(place, place, fc.string(), (from, to, inserted) => {
      try {
        const { boxes } = parsePatch("a.pd", PATCH.slice(0, from) + inserted + PATCH.slice(to));
        expect(boxes.every(({ x, y }) => Number.isFinite(x + y))).toBe(true);
      } catch (error) {
        expect(error).toBeInstanceOf(DiagnosticError);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
