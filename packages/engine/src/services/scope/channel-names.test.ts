import { expect, it } from "vitest";
import { ChannelNames } from "./channel-names.ts";

it("shows the names of the build that plays, through a failure, an overtaken build, a swap and a return", () => {
  const names = new ChannelNames();
  const shown = () => [names.of(0), names.of(1)];
  names.set(0, "first");
  names.load(1);
  names.set(0, "failed");
  names.retire(1);
  names.set(1, "later");
  expect(shown()).toEqual(["first", "later"]);

  names.load(2);
  names.set(1, "overtaken");
  names.load(3);
  names.set(0, "new");
  names.retire(2);
  names.play(3);
  expect(shown()).toEqual(["new", undefined]);
  names.play(0);
  expect(shown()).toEqual(["first", "later"]);
});
