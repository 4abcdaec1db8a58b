import { UserError } from "@luthier/protocol";
import { EntryWord, entryAt, TABLE_BYTES, TableWord } from "../../audio/variable-probe.ts";
import type { BuildInspector } from "../../interfaces/language.ts";
import type { BuildVariables, VariableList } from "../../interfaces/variables.ts";
import { bitsOf, encode, readText } from "./encoding.ts";
import { listVariables } from "./list-variables.ts";

/** The main thread's end of one build's `VariableProbe`. */
export class VariableTable implements BuildVariables {
  readonly memory = new SharedArrayBuffer(TABLE_BYTES);
  list: VariableList | undefined;
  private readonly words = new Int32Array(this.memory);
  private readonly indices = new Map<string, number>();
  /** They wait here while the audio thread is at work on the table. */
  private readonly writes = new Map<number, Uint8Array>();
  private plotted: readonly string[] = [];
  private loading = false;
  private asking = false;

  constructor(
    readonly build: number,
    private readonly inspector: BuildInspector,
  ) {
    this.words[TableWord.BUILD] = build;
  }

  load(): void {
    if (this.loading) return;
    this.loading = true;
    void listVariables(this.inspector).then((list) => {
      for (const [index, { name, offset, encoding }] of list.variables.entries()) {
        this.indices.set(name, index);
        this.words[entryAt(index) + EntryWord.OFFSET] = offset;
        this.words[entryAt(index) + EntryWord.BYTES] = bitsOf(encoding) / 8;
      }
      this.words[TableWord.COUNT] = list.variables.length;
      this.list = list;
      this.plot(this.plotted);
    });
  }

  plot(names: readonly string[]): void {
    this.plotted = names;
    if (names.length > 0) this.load();
    const indices = names.flatMap((name) => this.indices.get(name) ?? []);
    this.words.set(indices, TableWord.PLOTTED);
    Atomics.store(this.words, TableWord.PLOTTED_COUNT, indices.length);
  }

  set(name: string, value: number): void {
    const index = this.indices.get(name);
    if (index === undefined) throw new UserError(`The sketch that is playing has no variable ${name} to set.`);
    this.writes.set(index, encode(this.list!.variables[index]!, value));
    this.ask();
  }

  ask(): void {
    if (this.asking || !this.list) return;
    for (const [index, bytes] of this.writes) {
      new Uint8Array(this.memory).set(bytes, 4 * (entryAt(index) + EntryWord.TO_WRITE));
      this.words[entryAt(index) + EntryWord.WRITE_PENDING] = 1;
    }
    this.writes.clear();
    this.asking = true;
    Atomics.add(this.words, TableWord.ASKED, 1);
  }

  takeAnswer(): string[] | undefined {
    const { words } = this;
    if (!this.asking || Atomics.load(words, TableWord.ANSWERED) !== words[TableWord.ASKED]) return undefined;
    const view = new DataView(this.memory);
    const values = this.list!.variables.map((each, index) =>
      readText(each, view, 4 * (entryAt(index) + EntryWord.VALUE)),
    );
    this.asking = false;
    if (this.writes.size > 0) this.ask();
    return values;
  }
}
