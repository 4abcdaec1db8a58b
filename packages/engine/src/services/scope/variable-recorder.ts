import type { BlockFormat } from "@luthier/protocol";
import type { ScopeSource } from "@luthier/protocol/messages/scope";
import { VARIABLE_SOURCE_PREFIX } from "@luthier/protocol/messages/watch";
import type { History } from "@luthier/scope";
import { MAX_PLOTTED_VARIABLES } from "../../audio/variable-probe.ts";
import type { ServiceContext } from "../../interfaces/service.ts";
import type { RunVariables, VariableList } from "../../interfaces/variables.ts";

/** A new C++ build can play before its variables are listed. Over a gap this short, a trace holds its value. */
const BRIDGED_SECONDS = 2;

/** One variable's samples since the last time that they were filed. */
interface Stretch {
  nextFrame: number;
  last: number;
  values: number[];
}

/** Files the plotted variables in the scope's history, with one sample at the start of each block. */
export class VariableRecorder {
  /** The plotted ones that the sketch has. A new array whenever it changes. */
  sources: ScopeSource[] = [];
  private readonly sampleRate: number;
  private readonly stretches = new Map<string, Stretch>();
  private names: string[] = [];
  private described: VariableList | undefined;

  constructor(
    private readonly variables: RunVariables,
    private readonly history: History,
    private readonly format: Pick<BlockFormat, "sampleRate" | "audioFrames">,
    private readonly notice: ServiceContext["notice"],
  ) {
    this.sampleRate = format.sampleRate / format.audioFrames;
  }

  /** Takes every source that any page wants. */
  choose(wanted: Iterable<string>): void {
    const asked = [...wanted].filter((source) => source.startsWith(VARIABLE_SOURCE_PREFIX));
    const names = asked.map((source) => source.slice(VARIABLE_SOURCE_PREFIX.length)).sort();
    if (names.join() === this.names.join()) return;
    if (names.length > MAX_PLOTTED_VARIABLES) {
      this.notice("warning", `The scope plots at most ${MAX_PLOTTED_VARIABLES} variables. Take some off it.`);
    }
    this.names = names;
    this.described = undefined;
    this.variables.plot(names.slice(0, MAX_PLOTTED_VARIABLES));
    for (const name of this.stretches.keys()) if (!names.includes(name)) this.stretches.delete(name);
  }

  record(): void {
    this.variables.takeSamples((name, frame, value) => this.take(name, frame, value));
    for (const [name, stretch] of this.stretches) this.file(name, stretch);
    const dropped = this.variables.takeDropped();
    if (dropped > 0)
      this.notice("warning", `The machine is too busy: ${dropped} blocks of variables did not reach the scope.`);

    const list = this.variables.playing?.list;
    if (!list || list === this.described) return;
    this.described = list;
    const present = this.names
      .slice(0, MAX_PLOTTED_VARIABLES)
      .filter((name) => list.variables.some((variable) => variable.name === name));
    this.sources = present.map((name) => ({ id: VARIABLE_SOURCE_PREFIX + name, sampleRate: this.sampleRate }));
  }

  private take(name: string, frame: number, value: number): void {
    const { audioFrames, sampleRate } = this.format;
    let stretch = this.stretches.get(name);
    if (!stretch || frame - stretch.nextFrame > BRIDGED_SECONDS * sampleRate) {
      if (stretch) this.file(name, stretch);
      stretch = { nextFrame: frame, last: value, values: [] };
      this.stretches.set(name, stretch);
    }
    for (; stretch.nextFrame < frame; stretch.nextFrame += audioFrames) stretch.values.push(stretch.last);
    stretch.values.push(value);
    stretch.last = value;
    stretch.nextFrame = frame + audioFrames;
  }

  private file(name: string, { nextFrame, values }: Stretch): void {
    if (values.length === 0) return;
    const time = nextFrame / this.format.sampleRate - values.length / this.sampleRate;
    const track = this.history.continuing(VARIABLE_SOURCE_PREFIX + name, this.sampleRate, time);
    track.append(Float32Array.from(values), values.length);
    values.length = 0;
  }
}
