/** Shapes for sensors, in the units of their drawings, and how a point on one becomes a finger. */

export interface Point {
  x: number;
  y: number;
}

export interface Face {
  width: number;
  height: number;
  /** SVG paths: the circuit board, and one electrode for each channel that is drawn. */
  outline: string;
  electrodes: string[];
  /** Written on the electrodes. */
  labels?: Point[];
  axes: 1 | 2;
  /** A step of an arrow key, in the finger's units. */
  step: number;
  circular?: boolean;
  /** The names of its switches or extra pads. */
  buttons: string[];
  /** From a point of the drawing to a finger's position, 0 to 1, and back. */
  locate(point: Point): Point;
  draw(finger: Point): Point;
  /** On a sensor of separate pads: the pad under a finger. */
  padAt?(finger: Point): number;
}

export const unit = (value: number): number => Math.min(1, Math.max(0, value));
export const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));
export const polygon = (points: number[][]): string =>
  `M${points.map((point) => point.map((at) => at.toFixed(1))).join("L")}Z`;

export function box(x: number, y: number, width: number, height: number, radius = 1.5): string {
  const [across, down] = [width - 2 * radius, height - 2 * radius];
  const corner = (dx: number, dy: number): string => `a${radius} ${radius} 0 0 1 ${dx * radius} ${dy * radius}`;
  return `M${x + radius} ${y}h${across}${corner(1, 1)}v${down}${corner(-1, 1)}h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}Z`;
}

export function circle(centre: number, radius: number): string {
  return `M${centre - radius} ${centre}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0Z`;
}

/** Positions run across a rectangle of the drawing, with y upwards. */
function spanning(left: number, top: number, width: number, height: number): Pick<Face, "locate" | "draw"> {
  return {
    locate: ({ x, y }) => ({ x: unit((x - left) / width), y: unit(1 - (y - top) / height) }),
    draw: ({ x, y }) => ({ x: left + x * width, y: top + (1 - y) * height }),
  };
}

export const SIDE = 200;
export const MIDDLE = SIDE / 2;

export function grid(columns: number, rows: number, outline: string, margin: Point, buttons: string[] = []): Face {
  const [width, height] = [SIDE - 2 * margin.x, SIDE - 2 * margin.y];
  const electrodes = [
    ...times(columns, (column) => box(margin.x + (column * width) / (columns - 1) - 3.5, 4, 7, SIDE - 8)),
    ...times(rows, (row) => box(4, SIDE - margin.y - (row * height) / (rows - 1) - 3.5, SIDE - 8, 7)),
  ];
  return {
    width: SIDE,
    height: SIDE,
    outline,
    electrodes,
    axes: 2,
    step: 0.02,
    buttons,
    ...spanning(margin.x, margin.y, width, height),
  };
}

/** Clockwise from the top. */
export function onCircle(turns: number, radius: number): number[] {
  return [MIDDLE + radius * Math.sin(2 * Math.PI * turns), MIDDLE - radius * Math.cos(2 * Math.PI * turns)];
}

export function pads(columns: number, rows: number): Face {
  const [width, cell, margin] = [400, rows === 1 ? 52 : 32, 8];
  const pitch = (width - 2 * margin) / columns;
  const corner = (pad: number): Point => ({
    x: margin + (pad % columns) * pitch,
    y: margin + Math.floor(pad / columns) * cell,
  });
  const corners = times(columns * rows, corner);
  const index = (position: number, count: number): number => Math.min(count - 1, Math.floor(position * count));
  return {
    width,
    height: rows * cell + 2 * margin,
    outline: box(1, 1, width - 2, rows * cell + 2 * margin - 2, 7),
    electrodes: corners.map(({ x, y }) => box(x + 2, y + 2, pitch - 4, cell - 4, 5)),
    labels: corners.map(({ x, y }) => ({ x: x + pitch / 2, y: y + cell / 2 })),
    axes: rows === 1 ? 1 : 2,
    step: 1 / columns,
    buttons: [],
    ...spanning(margin, margin, width - 2 * margin, rows * cell),
    padAt: ({ x, y }) => index(1 - y, rows) * columns + index(x, columns),
  };
}
