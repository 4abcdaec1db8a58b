import { classNameOf, kindOf, objectsIn } from "../values.ts";

/** The name of the first thing in `value` whose state cannot be seen, if there is one. */
export function unkeepableIn(value: object): string | undefined {
  const sealed = [...objectsIn(value)].find((object) => kindOf(object) === "sealed");
  return sealed && (classNameOf(sealed) || "object");
}

/** What a sketch gives to `keep` while it loads. */
export class KeepList {
  private values: Map<string, object> | undefined = new Map();

  add(name: string, value: object): void {
    if (!this.values) throw new Error("It is too late for keep. Call it at the top level, or in setup.");
    if (this.values.has(name)) throw new Error(`Something else is already kept as "${name}". Give each its own name.`);
    const sealed = unkeepableIn(value);
    if (sealed) {
      throw new TypeError(
        `"${name}" cannot be kept, because the ${sealed} in it has state that cannot be copied. Keep numbers, text, arrays and objects with ordinary fields.`,
      );
    }
    this.values.set(name, value);
  }

  /** When `setup` is over. */
  close(): Map<string, object> {
    const { values = new Map() } = this;
    this.values = undefined;
    return values;
  }
}
