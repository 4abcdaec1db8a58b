/** The index of the name that is `wanted`, or else of the first that contains it, in either case. -1 if there is none. */
export function findByName(names: readonly string[], wanted: string): number {
  const fold = (text: string): string => text.normalize().toLowerCase();
  const exact = names.findIndex((name) => fold(name) === fold(wanted));
  return exact >= 0 ? exact : names.findIndex((name) => fold(name).includes(fold(wanted)));
}
