import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { GRAMMAR as cpp } from "../languages/cpp/reference.ts";
import { GRAMMAR as ts } from "../languages/ts/reference.ts";
import { parseDeclarations } from "./declarations.ts";
import { readReference } from "./reference.ts";

const GRAMMARS = { cpp, ts };
const names = (source: string, language: keyof typeof GRAMMARS) =>
  parseDeclarations(source, GRAMMARS[language]).map(
    ({ owner, name, kind }) => `${kind} ${owner ? `${owner}.` : ""}${name}`,
  );

describe("reading declarations", () => {
  it("finds what a header makes public, with its comments and lines", () => {
    const header = `#pragma once
extern "C" {
/** Adds. */
static inline int add(int a, int b LUTHIER_DEFAULT(1)) { if(a) { return "};"[0]; } return b; }
typedef struct { float level; void (*done)(void*); } Meter;
}
namespace luthier { void hidden(); }
class Filter : public Base {
	int secret;
public:
	Filter(float hz) : hz(hz) {}
	~Filter();
	enum Type { low, high };
	std::function<void(int)> callback;
private:
	struct Inner { int deep; };
};`;
    expect(names(header, "cpp")).toEqual([
      "function add",
      "class Meter",
      "value Meter.level",
      "value Meter.done",
      "class Filter",
      "function Filter.Filter",
      "type Filter.Type",
      "value Filter.callback",
    ]);
    expect(parseDeclarations(header, GRAMMARS.cpp)[0]).toMatchObject({
      signature: "int add(int a, int b = 1)",
      doc: "Adds.",
      line: 4,
    });
  });

  it("finds what a declaration file makes public", () => {
    const source = `import type { A } from "./a.js";
export declare class Osc { #private; private phase; static readonly SINE = 0; get hz(): number; set(o: { a: 1; }): void; }
export type Shape = { kind: string; };
export declare function map<T>(x: T): T;`;
    expect(names(source, "ts")).toEqual([
      "class Osc",
      "value Osc.SINE",
      "value Osc.hz",
      "function Osc.set",
      "type Shape",
      "function map",
    ]);
  });

  it("ends, with lines inside the file, whatever the text", () => {
    const piece = fc.constantFrom(
      ...'{ } ( ) ; \n /** */ // " # class struct typedef public: namespace a = <'.split(" "),
      " ",
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 60 }), fc.constantFrom("ts", "cpp"), (pieces, language) => {
        const source = pieces.join(" ");
        for (const { line } of parseDeclarations(source, GRAMMARS[language]))
          expect(line).toBeLessThanOrEqual(source.split("\n").length);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

it("lists the core and the libraries of both languages in the reference", async () => {
  const libraries = await readReference();
  for (const language of ["ts", "cpp"]) {
    const entriesOf = (name: string) =>
      libraries
        .find((each) => each.language === language && each.name === name)
        ?.entries.map((each) => `${each.owner ?? ""}.${each.name}`);
    expect(entriesOf("Bela")).toEqual(expect.arrayContaining([".audioWrite", ".rt_printf", "BelaContext.audioFrames"]));
    expect(entriesOf("Biquad")).toContain("Biquad.process");
  }
});
