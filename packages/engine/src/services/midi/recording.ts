import { FileMode } from "@luthier/runtime/io/layout";
import { FileSink } from "../io/file-sink.ts";

/** What a sketch sends, written as a scenario, so that it can be played into another. */
export class MidiRecording {
  private readonly sink: FileSink;
  private separator = "";

  constructor(path: string, offline: boolean) {
    this.sink = new FileSink(path, FileMode.OVERWRITE, offline);
    this.sink.add('{ "version": 1, "events": [');
  }

  add(at: number, midi: readonly number[], port: string): void {
    this.sink.add(`${this.separator}\n  ${JSON.stringify({ at, midi, from: port })}`);
    this.separator = ",";
  }

  /** So that a crash loses no more than the last moment. */
  flush(): void {
    this.sink.flush();
  }

  close(): Promise<void> {
    this.sink.add("\n] }\n");
    return this.sink.close();
  }
}
