/** Reads Pure Data's patch format, far enough to check a patch and to draw it. */
import { DiagnosticError } from "../../diagnostic.ts";

export const MAIN_PATCH = "_main.pd";
const MAX_PATCH_DEPTH = 100;

export interface PdArray {
  name: string;
  size: number;
  /** Those that the patch stores; any others are 0. */
  values: number[];
}

export interface PdBox {
  /** The record's own word, such as "obj", "msg", "text" or "floatatom"; a subpatch or a graph is an "obj". */
  kind: string;
  x: number;
  y: number;
  /** With escapes removed; an escaped comma or semicolon is an atom of its own. */
  atoms: string[];
  /** In characters, where it was set by hand. */
  width?: number;
  line: number;
  subpatch?: PdCanvas;
  array?: PdArray;
}

export interface PdConnection {
  from: number;
  outlet: number;
  to: number;
  inlet: number;
}

/** How a canvas shows on its parent. */
export interface PdGraph {
  top: number;
  bottom: number;
  width: number;
  height: number;
  hidesName: boolean;
  /** The corner of the part that shows. */
  x: number;
  y: number;
}

export interface PdCanvas {
  fontSize: number;
  /** Connections count these in order. */
  boxes: PdBox[];
  connections: PdConnection[];
  graph?: PdGraph;
  /** The atoms of each `[declare]`. */
  declarations: string[][];
}

interface PdRecord {
  line: number;
  /** Its messages, which unescaped commas divide. */
  messages: string[][];
}

const BOX_KINDS = new Set(["obj", "msg", "text", "floatatom", "symbolatom", "listbox", "scalar"]);
const TOKEN = /(?:\\[\s\S]|[^\s;,\\])+|[;,\n]/g;
const RESAVE = "Open it in Pd and save it again, or restore an earlier version.";

const numberOf = (atom: string | undefined): number => (Number.isFinite(Number(atom)) ? Number(atom) : 0);

function refuse(file: string, line: number, problem: string): never {
  throw new DiagnosticError([{ severity: "error", file, line, column: 1, message: `${problem} ${RESAVE}` }]);
}

function* recordsOf(file: string, text: string): Generator<PdRecord> {
  let line = 1;
  let record: PdRecord | undefined;
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === "\n") line++;
    else if (token === ";") {
      if (record) yield record;
      record = undefined;
    } else {
      record ??= { line, messages: [[]] };
      if (token === ",") record.messages.push([]);
      else record.messages.at(-1)!.push(token.replace(/\\([\s\S])/g, "$1"));
    }
  }
  if (record) refuse(file, record.line, "The patch is cut short: its last line has no end.");
}

function addBox(canvas: PdCanvas, kind: string, [x, y, ...atoms]: string[], { line, messages }: PdRecord): PdBox {
  const width = messages[1]?.[0] === "f" ? numberOf(messages[1][1]) : undefined;
  const box = { kind, x: numberOf(x), y: numberOf(y), atoms, width, line };
  canvas.boxes.push(box);
  return box;
}

function applyRecord(canvas: PdCanvas, kind: string, args: string[], record: PdRecord): void {
  const numbers = args.map(numberOf);
  const last = canvas.boxes.at(-1);
  if (BOX_KINDS.has(kind)) addBox(canvas, kind, args, record);
  else if (kind === "array")
    addBox(canvas, kind, [], record).array = { name: args[0] ?? "", size: numbers[1] ?? 0, values: [] };
  else if (kind === "declare") canvas.declarations.push(args);
  else if (kind === "f" && last) last.width = numbers[0];
  else if (kind === "connect") {
    const [from = -1, outlet = 0, to = -1, inlet = 0] = numbers;
    canvas.connections.push({ from, outlet, to, inlet });
  } else if (kind === "coords") {
    const [, top = 1, , bottom = -1, width = 0, height = 0, shown = 0, x = 0, y = 0] = numbers;
    canvas.graph = shown ? { top, bottom, width, height, hidesName: shown > 1, x, y } : undefined;
  }
}

/** Throws a `DiagnosticError` for text that is no patch, or only part of one. */
export function parsePatch(file: string, text: string): PdCanvas {
  const open: PdCanvas[] = [];
  let lastLine = 1;
  for (const record of recordsOf(file, text)) {
    const [marker, kind = "", ...args] = record.messages[0]!;
    const canvas = open.at(-1);
    lastLine = record.line;
    if (marker === "#N" && kind === "canvas") {
      if (open.length >= MAX_PATCH_DEPTH)
        refuse(file, record.line, `Subpatches nest deeper than ${MAX_PATCH_DEPTH} here.`);
      open.push({
        fontSize: open[0]?.fontSize ?? (numberOf(args[4]) || 10),
        boxes: [],
        connections: [],
        declarations: [],
      });
    } else if (!canvas) {
      if (marker !== "#N") refuse(file, record.line, "This is not a Pd patch: it does not start with #N canvas.");
    } else if (marker === "#X" && kind === "restore") {
      if (open.length === 1) refuse(file, record.line, "This ends a subpatch that never began.");
      open.pop();
      addBox(open.at(-1)!, "obj", args, record).subpatch = canvas;
    } else if (marker === "#X") {
      applyRecord(canvas, kind, args, record);
    } else if (marker === "#A" && Number.isFinite(Number(kind))) {
      const values = canvas.boxes.at(-1)?.array?.values;
      if (values?.length === Number(kind)) for (const atom of args) values.push(numberOf(atom));
    }
  }
  if (open.length === 0) refuse(file, 1, "The patch is empty.");
  if (open.length > 1) refuse(file, lastLine, "The patch is cut short: it ends inside a subpatch.");
  return open[0]!;
}

/** A canvas and all the subpatches in it. */
function canvasesOf(canvas: PdCanvas): PdCanvas[] {
  return [canvas, ...canvas.boxes.flatMap(({ subpatch }) => (subpatch ? canvasesOf(subpatch) : []))];
}

/** Every object box of a patch, at any depth, that names a class. */
export function objectsOf(patch: PdCanvas): PdBox[] {
  return canvasesOf(patch).flatMap(({ boxes }) =>
    boxes.filter((box) => box.kind === "obj" && !box.subpatch && box.atoms.length > 0),
  );
}

/** The folders that a patch's `[declare -path]` add, relative to the patch. */
export function declaredPaths(patch: PdCanvas): string[] {
  return patch.declarations.flatMap((atoms) => atoms.filter((_, index) => atoms[index - 1] === "-path"));
}
