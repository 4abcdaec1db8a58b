import { createHash } from "node:crypto";
import { type Bytes, bytesOf, classNameOf, contentsOf, fieldsOf, kindOf, objectsIn } from "../values.ts";

/**
 * A hash of a value and all that it holds. Functions count for nothing: the compiler compares code.
 * @param shapeOnly Leaves out every number, text and sample, but not their kinds or how many there are.
 */
export function digestOf(root: unknown, shapeOnly = false): string {
  const hash = createHash("sha1");
  const objects = new Map([...objectsIn(root)].map((object, index) => [object, index]));
  const describe = (value: unknown): string => {
    if (objects.has(value as object)) return `@${objects.get(value as object)}`;
    return shapeOnly ? typeof value : `${typeof value} ${JSON.stringify(String(value))}`;
  };
  hash.update(describe(root));
  for (const object of objects.keys()) {
    const kind = kindOf(object);
    const keys = kind === "record" ? fieldsOf(object).map(([key]) => key) : [];
    hash.update(`\n${classNameOf(object)} ${keys} ${contentsOf(object, kind).map(describe)}`);
    if (kind === "bytes") hash.update(shapeOnly ? `${(object as Bytes).byteLength}` : bytesOf(object as Bytes));
  }
  return hash.digest("base64");
}
