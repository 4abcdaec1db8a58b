import { CLOCK_BYTES, ClockSlot } from "@luthier/protocol";
import { CHANNEL_BYTES, ChannelMemory } from "@luthier/runtime/io/layout";
import { expect, it } from "vitest";
import { MidiListener } from "./listener.ts";
import { TimelineFeeder } from "./timeline.ts";

it("tells a build that comes back only which notes have ended and where the controls stand", () => {
  const channel = new ChannelMemory(new SharedArrayBuffer(CHANNEL_BYTES), 0);
  const clock = new Float64Array(CLOCK_BYTES / 8);
  const listener = new MidiListener(channel, new TimelineFeeder(channel, "port", 0), clock, 1);
  const scenario = [16, 64].map((blockFrame) => ({
    seconds: 0,
    blockFrame,
    bytes: [0x80, blockFrame, 0],
    port: undefined,
  }));
  const take = (ring: ChannelMemory["inbox"]) => {
    const messages: number[][] = [];
    ring.drain((bytes) => messages.push([...bytes.subarray(-3)]));
    return messages;
  };
  listener.feed(scenario);

  listener.follow(2);
  for (let count = 0; count < 100_000; count++) listener.hear([0xb0, 7, count % 100]);
  for (const bytes of [[0x90, 60, 100], [0x90, 60, 0], [0x91, 62, 100], [0xf8]]) listener.hear(bytes);
  clock[ClockSlot.FRAMES] = 32;
  listener.feed(scenario);
  expect(take(channel.inbox)).toEqual([]);

  listener.follow(1);
  listener.hear([0x90, 70, 100]);
  expect(take(channel.inbox)).toEqual([
    [0xb0, 7, 99],
    [0x90, 60, 0],
    [0x80, 16, 0],
    [0x90, 70, 100],
  ]);
  expect(take(channel.timeline)).toEqual([[0x80, 64, 0]]);
});
