/** The compilers' paths have forward slashes on every system. */
import { isAbsolute, relative, sep } from "node:path";

export const withSlashes = (path: string): string => path.replaceAll(sep, "/");

export function isInside(folder: string, path: string): boolean {
  if (!isAbsolute(path)) return false;
  const rest = relative(folder, path);
  return !isAbsolute(rest) && !`${rest}${sep}`.startsWith(`..${sep}`);
}
