/** Gives each box of a canvas the size that Pd gives it, and each cord its ends. */
import type { PdBox, PdCanvas } from "@luthier/protocol/languages/pd/patch";
import { type Ports, portsOf } from "./ports.ts";
import { type Widget, widgetOf } from "./widgets.ts";

export interface Font {
  size: number;
  width: number;
  height: number;
}

export interface PlacedBox extends Ports {
  box: PdBox;
  width: number;
  height: number;
  lines: string[];
  widget?: Widget;
  /** What stepping into it shows. */
  inner?: PdCanvas;
}

export interface Cord {
  x1: number;
  y1: number;
  x2: number;
  y2: number;
  signal: boolean;
}

export interface Layout {
  font: Font;
  boxes: PlacedBox[];
  cords: Cord[];
}

export type FindAbstraction = (name: string) => PdCanvas | undefined;

export const PORT_WIDTH = 7;
const WRAP_COLUMNS = 60;
const MAX_PORTS = 256;
/** Pd's fixed cell for each of its font sizes. */
const FONTS: Font[] = [
  { size: 8, width: 5, height: 11 },
  { size: 10, width: 6, height: 13 },
  { size: 12, width: 7, height: 16 },
  { size: 16, width: 10, height: 19 },
  { size: 24, width: 14, height: 29 },
  { size: 36, width: 22, height: 44 },
];

/** A semicolon ends a line, and a long line breaks at a space. */
export function wrap(atoms: string[], columns: number): string[] {
  const text = atoms.join(" ").replace(/ ([,;])(?= |$)/g, "$1");
  return text.split(/(?<=;) /).flatMap((sentence) => {
    const lines: string[] = [];
    let rest = sentence;
    while (rest.length > columns) {
      const space = rest.lastIndexOf(" ", columns);
      lines.push(rest.slice(0, space > 0 ? space : columns));
      rest = rest.slice(space > 0 ? space + 1 : columns);
    }
    return [...lines, rest];
  });
}

function place(box: PdBox, font: Font, find: FindAbstraction): PlacedBox {
  const isObject = box.kind === "obj";
  const inner = box.subpatch ?? (isObject ? find(box.atoms[0] ?? "") : undefined);
  const placed = { box, inner, ...portsOf(box, inner) };
  const widget = isObject && !inner ? widgetOf(box.atoms) : undefined;
  if (widget) return { ...placed, widget, width: widget.width, height: widget.height, lines: [] };
  if (inner?.graph) {
    const hasName = !inner.graph.hidesName && box.atoms[0] !== "graph";
    return {
      ...placed,
      width: inner.graph.width,
      height: inner.graph.height,
      lines: hasName ? [box.atoms.join(" ")] : [],
    };
  }
  const isAtom = box.kind.endsWith("atom") || box.kind === "listbox";
  const fixed = Math.floor((isAtom ? Number(box.atoms[0]) : box.width) ?? 0);
  const lines = isAtom ? [box.kind === "floatatom" ? "0" : ""] : wrap(box.atoms, fixed > 0 ? fixed : WRAP_COLUMNS);
  const columns = fixed > 0 ? fixed : lines.reduce((most, { length }) => Math.max(most, length), 3);
  return { ...placed, lines, width: columns * font.width + 4, height: lines.length * font.height + 5 };
}

/** The left edge of a port, from the left edge of its box. */
export function portX(width: number, index: number, count: number): number {
  return count > 1 ? ((width - PORT_WIDTH) * index) / (count - 1) : 0;
}

export function layOut(canvas: PdCanvas, find: FindAbstraction): Layout {
  const font = FONTS.findLast(({ size }) => size <= canvas.fontSize) ?? FONTS[0]!;
  const boxes = canvas.boxes.map((box) => place(box, font, find));
  const connections = canvas.connections.filter(({ from, to, outlet, inlet }) => {
    return boxes[from] && boxes[to] && outlet < MAX_PORTS && inlet < MAX_PORTS;
  });
  // A cord proves a port that the table does not know.
  for (const { from, outlet, to, inlet } of connections) {
    const [{ outlets }, { inlets }] = [boxes[from]!, boxes[to]!];
    while (outlets.length <= outlet) outlets.push(outlets.at(-1) ?? false);
    while (inlets.length <= inlet) inlets.push(false);
  }
  const cords = connections.map(({ from, outlet, to, inlet }) => {
    const [source, target] = [boxes[from]!, boxes[to]!];
    return {
      x1: source.box.x + portX(source.width, outlet, source.outlets.length) + PORT_WIDTH / 2,
      y1: source.box.y + source.height,
      x2: target.box.x + portX(target.width, inlet, target.inlets.length) + PORT_WIDTH / 2,
      y2: target.box.y,
      signal: source.outlets[outlet] ?? false,
    };
  });
  return { font, boxes, cords };
}

export function boundsOf({ boxes }: Layout, margin: number): { x: number; y: number; width: number; height: number } {
  const drawn = boxes.filter(({ box }) => box.kind !== "array" && box.kind !== "scalar");
  const least = (of: (each: PlacedBox) => number): number =>
    drawn.reduce((lowest, each) => Math.min(lowest, of(each)), drawn[0] ? of(drawn[0]) : 0);
  const [x, y] = [least(({ box }) => box.x) - margin, least(({ box }) => box.y) - margin];
  const [right, bottom] = [-least(({ box, width }) => -box.x - width), -least(({ box, height }) => -box.y - height)];
  return { x, y, width: right + margin - x, height: bottom + margin - y };
}
