/** How many inlets and outlets Pd's own objects have. A patch's file does not say. */
import type { PdBox, PdCanvas } from "@luthier/protocol/languages/pd/patch";

/** True for each that carries a signal. */
export interface Ports {
  inlets: boolean[];
  outlets: boolean[];
}

/** "inlets outlets" for the classes that do not have one of each. */
const COUNTS: Record<string, string> = {
  "0 0": "cnv declare table block~ namecanvas",
  "0 1": "loadbang inlet r receive catch~",
  "0 2": "midiin",
  "0 3": "notein ctlin",
  "1 0": "print print~ outlet outlet~ s~ send~ throw~ tabwrite~ tabsend~ delwrite~ writesf~ switch~",
  "1 2": "soundfiler netreceive bonk~ readsf~ sigmund~ rfft~",
  "2 0": "tabwrite",
  "2 1":
    "+ - * / % mod div pow max min == != > < >= <= && || & | << >> f float i int symbol list metro delay del timer random spigot until pipe " +
    "+~ -~ *~ /~ max~ min~ pow~ osc~ phasor~ lop~ hip~ line~ tabread4~ tabosc4~ samphold~ rpole~ rzero~",
  "2 2": "moses swap stripnote vu",
  "3 0": "noteout ctlout",
  "3 1": "clip clip~ line vline~ bp~",
  "3 2": "makenote vcf~",
};
const KNOWN = new Map(
  Object.entries(COUNTS).flatMap(([counts, names]) =>
    names.split(" ").map((name) => [name, counts.split(" ").map(Number)] as const),
  ),
);
/** Signal objects whose outlets give messages. */
const MEASURING = new Set(["snapshot~", "env~", "threshold~", "bonk~", "sigmund~", "fiddle~", "samplerate~", "bang~"]);

function countsOf([name = "", ...args]: string[]): number[] {
  const many = args.length || 2;
  if (name === "dac~") return [many, 0];
  if (name === "adc~") return [1, many];
  if (name === "pack") return [many, 1];
  if (name === "unpack" || name === "t" || name === "trigger") return [1, many];
  if (name === "sel" || name === "select" || name === "route") return [args.length > 1 ? 1 : 2, (args.length || 1) + 1];
  if (name === "s" || name === "send") return [args.length > 0 ? 1 : 2, 0];
  return KNOWN.get(name) ?? [1, 1];
}

function portsOfCanvas({ boxes }: PdCanvas): Ports {
  const named = (name: string): boolean[] =>
    boxes
      .filter(({ kind, atoms }) => kind === "obj" && (atoms[0] === name || atoms[0] === `${name}~`))
      .sort((a, b) => a.x - b.x)
      .map(({ atoms }) => atoms[0] !== name);
  return { inlets: named("inlet"), outlets: named("outlet") };
}

/** @param inner The canvas of a subpatch or an abstraction. */
export function portsOf({ kind, atoms }: PdBox, inner: PdCanvas | undefined): Ports {
  if (inner) return portsOfCanvas(inner);
  if (kind === "text" || kind === "array" || kind === "scalar") return { inlets: [], outlets: [] };
  const name = kind === "obj" ? (atoms[0] ?? "") : "";
  const [inlets = 1, outlets = 1] = kind === "obj" ? countsOf(atoms) : [];
  const signal = name.endsWith("~");
  return {
    inlets: Array.from({ length: inlets }, (_, index) => signal && (index === 0 || name === "dac~")),
    outlets: new Array(outlets).fill(signal && !MEASURING.has(name)),
  };
}
