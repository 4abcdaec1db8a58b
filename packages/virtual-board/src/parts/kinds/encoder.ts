import type { PartModel, SourceSettings } from "../model.ts";
import { Field, Shape } from "../source-table.ts";

const EDGES_PER_DETENT = 4;
const EDGE_SECONDS = 0.002;
const SWITCH = 2;

export const encoder: PartModel<"encoder"> = {
  motion: "contact",
  settings({ part, lead }): SourceSettings {
    if (lead === SWITCH) return { [Field.TARGET]: part.value ?? 0 };
    return { [Field.SHAPE]: lead === 0 ? Shape.ENCODER_A : Shape.ENCODER_B, [Field.TARGET]: 1 };
  },
  levelKey: (lead) => (lead === SWITCH ? "value" : null),
  changes({ lead, rate }, { turn }, seconds) {
    if (lead === SWITCH || !turn) return [];
    const edges = EDGES_PER_DETENT * turn;
    const edgeSeconds = seconds > 0 ? seconds / Math.abs(edges) : EDGE_SECONDS;
    return [
      [Field.PENDING, edges],
      [Field.PERIOD, Math.max(1, edgeSeconds * rate)],
    ];
  },
};
