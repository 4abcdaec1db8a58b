import { PROBATION_SECONDS } from "@luthier/protocol";
import { expect, it } from "vitest";
import { BuildHistory } from "./build-history.ts";

/** The builds that come back, one after another, if each fails at once. A capital letter has passed its probation. */
function waysBack(builds: string) {
  const history = new BuildHistory<string>();
  for (const name of builds) {
    history.add(name);
    history.played(PROBATION_SECONDS - (name === name.toUpperCase() ? 0 : 0.1));
  }
  let names = "";
  while (history.isOnProbation) {
    history.dropCurrent();
    names += history.current;
  }
  return names;
}

it.each([
  ["a", ""],
  ["aB", ""],
  ["ab", "a"],
  ["ABcd", "cB"],
  ["aBcdefgh", "gfB"],
  ["abcdefgh", "gfa"],
])("after the builds %s, falls back through %j and no further", (builds, expected) => {
  expect(waysBack(builds)).toBe(expected);
});
