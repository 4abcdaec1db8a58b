/** Pd's graphical objects. Each keeps its size, label and value at fixed places among its arguments. */
export interface Widget {
  type: string;
  width: number;
  height: number;
  label?: { text: string; x: number; y: number; size: number };
  /** A toggle's or number's value, a radio's choice, or a slider's place in pixels. */
  value: number;
  /** A radio's buttons. */
  cells: number;
  /** Of a canvas. */
  colour?: string;
}

const MAX_CELLS = 128;
/** Where the label is, and the value. */
const PLACES: Record<string, [label: number, value: number]> = {
  bng: [6, -1],
  tgl: [4, 12],
  nbx: [8, 16],
  hsl: [8, 16],
  vsl: [8, 16],
  hradio: [6, 14],
  vradio: [6, 14],
  vu: [3, -1],
  cnv: [5, -1],
};

/** Old files pack six bits of each primary into a negative number. */
function colourOf(atom = ""): string | undefined {
  if (/^#[0-9a-f]{6}$/i.test(atom)) return atom;
  const packed = -1 - Number(atom);
  return packed >= 0 ? `rgb(${[12, 6, 0].map((shift) => ((packed >> shift) & 63) << 2).join(" ")})` : undefined;
}

export function widgetOf([type = "", ...args]: string[]): Widget | undefined {
  if (!Object.hasOwn(PLACES, type)) return undefined;
  const [labelAt, valueAt] = PLACES[type]!;
  const number = (index: number, fallback = 0): number => Number(args[index]) || fallback;
  const size = number(0, 15);
  const cells = type.endsWith("radio") ? Math.max(1, Math.min(number(3, 8) | 0, MAX_CELLS)) : 1;
  const sizes: Record<string, [number, number]> = {
    nbx: [size * 7 + 18, number(1, 14)],
    hsl: [size + 5, number(1, 15)],
    vsl: [size, number(1, 128) + 5],
    vu: [size, number(1, 120)],
    cnv: [number(1, 100), number(2, 60)],
    hradio: [size * cells, size],
    vradio: [size, size * cells],
  };
  const [width, height] = sizes[type] ?? [size, size];
  const text = args[labelAt] ?? "empty";
  return {
    type,
    width,
    height,
    cells,
    value: number(valueAt) / (type.endsWith("sl") ? 100 : 1),
    label:
      text === "empty"
        ? undefined
        : { text, x: number(labelAt + 1), y: number(labelAt + 2), size: number(labelAt + 4, 10) },
    colour: type === "cnv" ? colourOf(args[10]) : undefined,
  };
}
