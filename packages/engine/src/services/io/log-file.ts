import { UserError } from "@luthier/protocol";
import { ChannelKind, type ChannelMemory, ChannelWord, Operation } from "@luthier/runtime/io/layout";
import type { ServiceContext } from "../../interfaces/service.ts";
import { writeAll } from "../console/index.ts";
import { formatPrintf } from "../console/printf.ts";
import { type Endpoint, type Provider, textOf } from "./endpoint.ts";
import { FileSink } from "./file-sink.ts";

const TEXT_TYPE = "1";
const STDOUT = 1;
const FLUSH_MS = 100;

function countColumns(format: string): number {
  return format.replaceAll("%%", "").match(/%[-+ #\d.]*[hlL]*[diuoxXfFeEgGaAcs]/g)?.length ?? 0;
}

/** The engine's half of `WriteFile`, for every language. */
class LogFile implements Endpoint {
  private readonly sink: FileSink;
  private isText = false;
  private format = "%f\n";
  private columns = 1;
  private header = "variable=[\n";
  private footer = "];\n";
  private headerWritten = false;
  private echo = false;
  private echoInterval = 1;
  private linesSinceEcho = 0;
  private line: number[] = [];
  private nextFlush = 0;

  constructor(
    engine: ServiceContext,
    private readonly channel: ChannelMemory,
    readonly label: string,
    mode: string,
  ) {
    this.sink = new FileSink(label, mode, engine.plan.offline);
  }

  receive(operation: number, payload: Uint8Array): void {
    if (operation === Operation.DATA) this.log(payload);
    else this.configure(operation, textOf(payload));
  }

  poll(): void {
    if (performance.now() < this.nextFlush) return;
    this.nextFlush = performance.now() + FLUSH_MS;
    this.sink.flush();
  }

  async close(): Promise<void> {
    try {
      if (this.isText) this.addText(this.footer);
    } finally {
      await this.sink.close();
    }
  }

  private configure(operation: number, text: string): void {
    if (operation === Operation.FILE_TYPE) this.isText = text === TEXT_TYPE;
    else if (operation === Operation.FORMAT) [this.format, this.columns] = [text, countColumns(text)];
    // As on Bela, whose header and footer pass through printf.
    else if (operation === Operation.HEADER) this.header = text.replaceAll("%", " ");
    else if (operation === Operation.FOOTER) this.footer = text.replaceAll("%", " ");
    else if (operation === Operation.ECHO) this.echo = text === "1";
    else if (operation === Operation.ECHO_INTERVAL) {
      this.echo = Number(text) > 0;
      if (this.echo) this.echoInterval = Number(text);
    }
  }

  private log(payload: Uint8Array): void {
    const values = new Float32Array(payload.buffer, payload.byteOffset, payload.length >> 2);
    Atomics.sub(this.channel.words, ChannelWord.UNWRITTEN, values.length);
    if (!this.isText) this.sink.add(payload);
    if (!this.isText && !this.echo) return;
    if (this.columns === 0) {
      throw new UserError(`The format of ${this.label} has no place for a value. Put a %f in it for each column.`);
    }
    for (const value of values) if (this.line.push(value) >= this.columns) this.endLine();
  }

  private endLine(): void {
    const echoed = this.echo && ++this.linesSinceEcho >= this.echoInterval;
    const text = this.isText || echoed ? formatPrintf(this.format, this.line) : "";
    this.line = [];
    if (this.isText) this.addText(text);
    if (!echoed) return;
    this.linesSinceEcho = 0;
    writeAll(STDOUT, Buffer.from(text));
  }

  private addText(text: string): void {
    this.sink.add(this.headerWritten ? text : this.header + text);
    this.headerWritten = true;
  }
}

export const logFileProvider = (engine: ServiceContext): Provider => ({
  kinds: { [ChannelKind.LOG_FILE]: (channel, [name = "", mode = ""]) => new LogFile(engine, channel, name, mode) },
});
