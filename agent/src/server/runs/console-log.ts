import { type Diagnostic, formatDiagnostic } from "@luthier/protocol";
import { CONSOLE_HISTORY, type ConsoleLine } from "@luthier/protocol/messages/run";

export const FLUSH_MS = 50;
/** In the long run pages get this many printed lines, or this much text, at each flush. The newest are kept. */
export const LINES_PER_FLUSH = 50;
const CHARACTERS_PER_FLUSH = 16 * 1024;
/** A longer line is broken here. */
export const MAX_LINE_LENGTH = 2000;
const MAX_MESSAGE_LENGTH = 20_000;
/** One mistake in a C++ template can raise thousands of messages, of which the first matter. */
const MAX_DIAGNOSTICS = 200;
/** Room for the burst that a sketch may print at once, such as a table in `setup`. It refills at the steady rate. */
const BURST_LINES = 2000;

type Stream = "stdout" | "stderr";

const isPrinted = ({ kind }: ConsoleLine): boolean => kind === "stdout" || kind === "stderr";

/** Gathers a sketch's printing and Luthier's messages into lines, in bounded memory and at a bounded rate. */
export class ConsoleLog {
  /** What the lines that follow are about. */
  project: string | undefined;
  private history: ConsoleLine[] = [];
  private pending: ConsoleLine[] = [];
  /** The last line, while it still lacks its newline. */
  private unfinished: ConsoleLine | undefined;
  /** Stands in `pending` for the lines that were left out. */
  private gap: { line: ConsoleLine; count: number } | undefined;
  private repeated: { pattern: string; line: ConsoleLine; count: number } | undefined;
  private adopted: { theirId: number; line: ConsoleLine } | undefined;
  private allowance = BURST_LINES;
  private flushedAtMs = performance.now();
  private nextId = 1;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly publish: (lines: ConsoleLine[]) => void) {}

  get recent(): ConsoleLine[] {
    return this.history;
  }

  /** Takes printed text in arbitrary pieces. */
  print(stream: Stream, text: string): void {
    for (let start = 0; start < text.length; ) {
      const line = this.unfinished?.kind === stream ? this.unfinished : this.newLine(stream, "");
      const piece = text.slice(start, start + MAX_LINE_LENGTH - line.text.length + 1);
      const newline = piece.indexOf("\n");
      const taken = newline >= 0 ? newline : Math.min(piece.length, MAX_LINE_LENGTH - line.text.length);
      line.text += piece.slice(0, taken);
      start += newline >= 0 ? taken + 1 : taken;
      this.unfinished = newline >= 0 || taken < piece.length ? undefined : line;
      this.queue(line);
    }
  }

  /** Luthier's own lines are never skipped. */
  say(kind: ConsoleLine["kind"], text: string, location?: ConsoleLine["location"]): ConsoleLine {
    this.unfinished = undefined;
    const line = { ...this.newLine(kind, text.slice(0, MAX_MESSAGE_LENGTH)), location };
    this.queue(line);
    return line;
  }

  report({ severity, message, file, line = 1, column = 1 }: Diagnostic): ConsoleLine {
    return this.say(severity, message, file === undefined ? undefined : { file, line, column });
  }

  /** Reports a build's messages, and gives those that were not too many. */
  reportAll(diagnostics: Diagnostic[]): Diagnostic[] {
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    const isTooMany = diagnostics.length > MAX_DIAGNOSTICS;
    const kept = (isTooMany && errors.length > 0 ? errors : diagnostics).slice(0, MAX_DIAGNOSTICS);
    for (const diagnostic of kept) this.report(diagnostic);
    if (isTooMany) this.say("skipped", `${diagnostics.length - kept.length} more messages skipped`);
    return kept;
  }

  /** Takes a line from another agent's console, which sends its last line again whenever that grows. */
  adopt(theirs: ConsoleLine): void {
    const text = theirs.text.slice(0, MAX_MESSAGE_LENGTH);
    const { adopted } = this;
    const isRepeat = adopted?.theirId === theirs.id && adopted.line.id === this.nextId - 1;
    const line = isRepeat ? Object.assign(adopted.line, { text }) : { ...theirs, text, id: this.nextId++ };
    this.adopted = { theirId: theirs.id, line };
    this.queue(line);
  }

  /** Like `report`, but a warning that differs from the line before only in its numbers takes that line's place. */
  notice(diagnostic: Diagnostic): void {
    const pattern = formatDiagnostic(diagnostic).replace(/\d+/g, "#");
    const { repeated } = this;
    if (
      diagnostic.severity === "warning" &&
      !diagnostic.file &&
      repeated?.pattern === pattern &&
      repeated.line.id === this.nextId - 1
    ) {
      repeated.line.text = `${diagnostic.message.slice(0, MAX_MESSAGE_LENGTH)} (and ${repeated.count++} before like it)`;
      this.queue(repeated.line);
      return;
    }
    this.repeated = { pattern, line: this.report(diagnostic), count: 1 };
  }

  /** Keeps the links of earlier lines working. */
  rename(from: string, to: string): void {
    this.flush();
    this.project = to;
    for (const line of this.history) if (line.project === from) line.project = to;
  }

  clear(): void {
    this.history = [];
    this.pending = [];
    this.unfinished = undefined;
    this.repeated = undefined;
    this.adopted = undefined;
    this.gap = undefined;
  }

  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const refill = ((performance.now() - this.flushedAtMs) / FLUSH_MS) * LINES_PER_FLUSH;
    this.flushedAtMs = performance.now();
    this.allowance = Math.min(BURST_LINES, this.allowance + Math.ceil(Math.max(0, refill)));
    this.allowance -= this.thin(this.allowance);
    const lines = this.pending;
    this.pending = [];
    this.gap = undefined;
    if (lines.length === 0) return;
    const lastKept = this.history.at(-1);
    this.history = this.history.concat(lines.filter((line) => line !== lastKept)).slice(-CONSOLE_HISTORY);
    this.publish(lines);
  }

  private newLine(kind: ConsoleLine["kind"], text: string): ConsoleLine {
    return { id: this.nextId++, kind, text, project: this.project };
  }

  private queue(line: ConsoleLine): void {
    if (this.pending.at(-1) !== line) this.pending.push(line);
    if (this.pending.length > 2 * BURST_LINES) {
      this.thin(BURST_LINES);
      if (this.pending.length > 1.5 * BURST_LINES) this.flush();
    }
    this.timer ??= setTimeout(() => this.flush(), FLUSH_MS).unref();
  }

  /** Leaves the newest printed lines that `allowance` pays for, counts the others, and gives what it spent. */
  private thin(allowance: number): number {
    const kept: ConsoleLine[] = [];
    let spent = 0;
    let isFull = false;
    let gapIndex = -1;
    for (const line of this.pending.toReversed()) {
      if (line === this.gap?.line) {
        if (gapIndex < 0) gapIndex = kept.push(line) - 1;
        continue;
      }
      if (!isPrinted(line) || line === this.history.at(-1)) {
        kept.push(line);
        continue;
      }
      const cost = Math.max(1, (line.text.length * LINES_PER_FLUSH) / CHARACTERS_PER_FLUSH);
      isFull ||= spent > 0 && spent + cost > allowance;
      if (!isFull) {
        spent += cost;
        kept.push(line);
        continue;
      }
      this.gap ??= { line: { id: line.id, kind: "skipped", text: "" }, count: 0 };
      this.gap.count++;
      if (gapIndex < 0) {
        this.gap.line.id = line.id;
        gapIndex = kept.push(this.gap.line) - 1;
      }
    }
    if (this.gap) this.gap.line.text = `${this.gap.count} ${this.gap.count === 1 ? "line" : "lines"} skipped`;
    this.pending = kept.reverse();
    return spent;
  }
}
