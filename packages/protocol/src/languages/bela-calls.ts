import type { Pin } from "../pins/pin.ts";

/** How to use a pin in a language that has Bela's own functions. `declaration` begins the variable that is read. */
export function belaPinCode({ kind, channel }: Pin, declaration: string): string {
  const at = `context, frame, ${channel}`;
  const family = kind.replace(/In|Out/, "");
  if (kind.endsWith("Out")) return `${family}Write(${at}, value);`;
  const read = `${declaration} value = ${family}Read(${at});`;
  if (kind !== "digital") return read;
  return `${read}\n// Or, as an output:\npinMode(context, 0, ${channel}, OUTPUT);\ndigitalWrite(${at}, HIGH);`;
}
