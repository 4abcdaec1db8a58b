import { MessageRing, type Regions, ringBytes } from "@luthier/protocol";
import { SAMPLE_WORDS, SampleWord, VARIABLE_SAMPLES, VARIABLE_TABLE } from "../../audio/variable-probe.ts";
import type { BuildInspector } from "../../interfaces/language.ts";
import type { RunVariables } from "../../interfaces/variables.ts";
import { readNumber } from "./encoding.ts";
import { VariableTable } from "./variable-table.ts";

/** About a second of the most that can be plotted, in Bela's usual blocks. */
const SAMPLES_BYTES = 1 << 20;

export class SketchVariables implements RunVariables {
  playing: VariableTable | undefined;
  /** Of the one that may get it back. */
  private previous: VariableTable | undefined;
  private readonly tables = new Map<number, VariableTable>();
  private readonly samples = new SharedArrayBuffer(ringBytes(SAMPLES_BYTES));
  private readonly ring = new MessageRing(this.samples);
  private readonly view = new DataView(this.samples);
  private plotted: readonly string[] = [];

  /** Gives the regions that the build's audio thread needs. */
  add(build: number, inspector: BuildInspector): Regions {
    const table = new VariableTable(build, inspector);
    table.plot(this.plotted);
    // A build is forgotten only now, since its last samples may be unread when it retires.
    for (const [other, each] of this.tables)
      if (each !== this.playing && each !== this.previous) this.tables.delete(other);
    this.tables.set(build, table);
    return { [VARIABLE_TABLE]: table.memory, [VARIABLE_SAMPLES]: this.samples };
  }

  begin(build: number): void {
    this.previous = this.playing;
    this.playing = this.tables.get(build);
  }

  plot(names: readonly string[]): void {
    this.plotted = names;
    for (const table of this.tables.values()) table.plot(names);
  }

  takeSamples(receive: (name: string, frame: number, value: number) => void): void {
    const { ring, view } = this;
    for (let offset = ring.peek(); offset >= 0; offset = ring.peek()) {
      const record = offset >> 2;
      const end = record + ring.lengthAt(offset) / 4;
      const variables = this.tables.get(ring.ints[record + SampleWord.BUILD]!)?.list?.variables;
      for (let at = record + SampleWord.SAMPLES; at < end; at += SAMPLE_WORDS) {
        const variable = variables?.[ring.ints[at]!];
        if (variable) receive(variable.name, ring.doubles[offset >> 3]!, readNumber(variable, view, 4 * (at + 1)));
      }
      ring.release(offset);
    }
  }

  takeDropped(): number {
    return this.ring.takeDropped();
  }
}
