import { LANGUAGE_FACTS, type Language } from "../languages/index.ts";
import { parsePin } from "./pin.ts";
import type { PinUse } from "./pinouts.ts";

/** How a sketch in `language` uses the pin, if it can. */
export function codeFor({ pin, functions }: PinUse, language: Language): string | undefined {
  const facts = LANGUAGE_FACTS[language];
  if (pin) return facts.pinCode(parsePin(pin));
  return functions.includes("i2c") ? facts.sensorCode : undefined;
}
