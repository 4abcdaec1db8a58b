import type { Feature } from "../../server/feature.ts";
import { readTypes } from "./reference.ts";

export function typesFeature(): Feature {
  return { requests: { "editor.types": readTypes } };
}
