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
