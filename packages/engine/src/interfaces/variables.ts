import type { Variable } from "@luthier/protocol/messages/watch";

export type Encoding = "float32" | "float64" | `${"int" | "uint"}${8 | 16 | 32 | 64}`;

export interface PlacedVariable extends Variable {
  /** In the sketch's `variableMemory`. */
  offset: number;
  encoding: Encoding;
}

export interface VariableList {
  variables: PlacedVariable[];
  remark?: string;
}

/** One build's variables, from the main thread. */
export interface BuildVariables {
  /** Undefined until `load` has finished. */
  readonly list: VariableList | undefined;
  /** Starts to list the variables, which in C++ takes a moment. */
  load(): void;
  set(name: string, value: number): void;
  /** Has the audio thread make the writes and read every value, unless it has yet to answer. */
  ask(): void;
  /** The values, once for each time that the audio thread has answered. */
  takeAnswer(): string[] | undefined;
}

/** The running sketch's global numbers, followed by name from one build to the next. */
export interface RunVariables {
  /** Of the build that has the board. */
  readonly playing: BuildVariables | undefined;
  /** Has these sampled after every block: at most `MAX_PLOTTED_VARIABLES`. */
  plot(names: readonly string[]): void;
  /** Hands over the samples since the last call, oldest first, each with the first frame of its block. */
  takeSamples(receive: (name: string, frame: number, value: number) => void): void;
  /** Blocks whose samples found no room, since the last call. */
  takeDropped(): number;
}
