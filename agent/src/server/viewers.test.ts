import { EventEmitter } from "node:events";
import { encodeFrame, FrameKind } from "@luthier/protocol";
import { expect, it, vi } from "vitest";
import { MAX_UNREAD_PICTURES } from "./picture-pace.ts";
import { BEHIND_BYTES, CUT_OFF_BYTES, Viewers } from "./viewers.ts";

const socketWith = (bufferedAmount: number) =>
  Object.assign(new EventEmitter(), { bufferedAmount, send: vi.fn(), ping: vi.fn(), terminate: vi.fn() });
const frameOf = (kind: FrameKind) => encodeFrame(kind, {}, new Float32Array(4));

it("drops frames for a slow page alone, and tells it how many", () => {
  const viewers = new Viewers();
  const [slow, fast] = [socketWith(BEHIND_BYTES + 1), socketWith(0)];
  viewers.add(slow);
  viewers.add(fast);
  for (let i = 0; i < 3; i++) viewers.sendFrame(frameOf(FrameKind.GUI));
  viewers.reportDrops();
  viewers.reportDrops();

  expect(fast.send).toHaveBeenCalledTimes(3);
  expect(slow.send.mock.calls.map(([text]) => JSON.parse(text))).toEqual([
    { kind: "event", type: "agent.dropped", data: { frames: 3 } },
  ]);
});

it("sends pictures as fast as a page reads them, and never drops the last", () => {
  const viewers = new Viewers();
  const page = socketWith(0);
  viewers.add(page);
  const pictures = Array.from({ length: 100 }, (_, number) =>
    encodeFrame(FrameKind.SCOPE, { number }, new Uint8Array()),
  );
  for (const picture of pictures) viewers.sendFrame(picture);
  // The answer to a ping that only asks whether it is alive.
  page.emit("pong", Buffer.alloc(0));
  expect(page.send.mock.calls.flat()).toEqual(pictures.slice(0, MAX_UNREAD_PICTURES));

  page.send.mockClear();
  page.emit("pong", Buffer.from(page.ping.mock.lastCall[0]));
  viewers.reportDrops();
  const dropped = { kind: "event", type: "agent.dropped", data: { frames: 100 - MAX_UNREAD_PICTURES - 1 } };
  expect(page.send.mock.calls.flat()).toEqual([pictures[99], JSON.stringify(dropped)]);
});

it("cuts off a page that has stopped reading", () => {
  const viewers = new Viewers();
  const frozen = socketWith(CUT_OFF_BYTES + 1);
  viewers.add(frozen);
  viewers.emit("console.lines", { lines: [], replace: true });
  expect(frozen.send).not.toHaveBeenCalled();
  expect(frozen.terminate).toHaveBeenCalled();
});

it("sends sound only to the sockets that listen for it", () => {
  const viewers = new Viewers();
  const [page, listener] = [socketWith(0), socketWith(0)];
  viewers.add(page);
  viewers.listeners.add(listener);
  const [audio, scope] = [frameOf(FrameKind.AUDIO), frameOf(FrameKind.SCOPE)];
  viewers.sendFrame(audio);
  viewers.sendFrame(scope);
  expect(listener.send.mock.calls).toEqual([[audio]]);
  expect(page.send.mock.calls).toEqual([[scope]]);
});
