/** What the console says about a swap, in the terminal and in the IDE alike. */
import type { Carried } from "@luthier/protocol";

const MAX_NAMES = 5;
const MAX_LOST = 3;

function listOf(names: readonly string[]): string {
  const shown =
    names.length > MAX_NAMES ? [...names.slice(0, MAX_NAMES - 1), `${names.length - MAX_NAMES + 1} more`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}

function describeKind({ afresh, continued, kept }: Carried): string {
  if (afresh !== undefined) return `${kept.length > 0 ? "Otherwise it" : "It"} starts afresh, because ${afresh}.`;
  return `It continues where the old one was${continued.length > 0 ? `, with ${listOf(continued)}` : ""}.`;
}

/** The sentences that follow "Swapped in". */
export function describeSwap(carried: Carried): string {
  const { kept, lost } = carried;
  const explained = lost.length > MAX_LOST ? lost.slice(0, MAX_LOST - 1) : lost;
  const others = lost.slice(explained.length).map(({ name }) => name);
  return [
    ...(kept.length > 0 ? [`Kept: ${listOf(kept)}.`] : []),
    describeKind(carried),
    ...explained.map(({ name, reason }) => `${name} was not kept, because ${reason}.`),
    ...(others.length > 0 ? [`${listOf(others)} were not kept either.`] : []),
  ].join(" ");
}

export function describeReturn(afresh: boolean): string {
  return `That build failed, so the last good build is back${afresh ? ", started afresh" : ""}.`;
}
