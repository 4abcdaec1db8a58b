import { expect, it } from "vitest";
import { describeSwap } from "./swap-words.ts";

const lost = (names: string) => [...names].map((name) => ({ name, reason: "it is new" }));

it.each([
  [{}, "It continues where the old one was."],
  [{ continued: ["phase", "buffer"] }, "It continues where the old one was, with phase and buffer."],
  [{ continued: [..."abcde"] }, "It continues where the old one was, with a, b, c, d and e."],
  [{ continued: [..."abcdef"] }, "It continues where the old one was, with a, b, c, d and 2 more."],
  [
    { afresh: "it is C++", kept: ["loop"], lost: lost("a") },
    "Kept: loop. Otherwise it starts afresh, because it is C++. a was not kept, because it is new.",
  ],
  [
    { lost: lost("abcd") },
    "It continues where the old one was. a was not kept, because it is new. b was not kept, because it is new. c and d were not kept either.",
  ],
])("describes %j", (carried, words) => {
  expect(describeSwap({ continued: [], kept: [], lost: [], ...carried })).toBe(words);
});
