import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { MessageRing, RingWord, ringBytes } from "./ring.ts";

const makeRing = (capacity: number) => new MessageRing(new SharedArrayBuffer(ringBytes(capacity)));

describe("a message ring", () => {
  it("is a queue that counts what it refuses, wherever its positions wrap", () => {
    const steps = fc.array(fc.option(fc.uint8Array({ maxLength: 140, size: "max" }), { freq: 2 }), {
      maxLength: 200,
      size: "max",
    });
    const property = fc.property(steps, fc.constantFrom(0, 2 ** 30 - 512), (messages, position) => {
      const ring = makeRing(256);
      ring.ints[RingWord.READ] = ring.ints[RingWord.WRITE] = position;
      const waiting: Uint8Array[] = [];
      const into = new Uint8Array(256);
      let refused = 0;
      for (const message of messages) {
        if (message === null) {
          const length = ring.pop(into);
          expect(length < 0 ? undefined : into.slice(0, length)).toEqual(waiting.shift());
        } else if (ring.push(message)) waiting.push(message);
        else {
          refused++;
          expect(waiting.length > 0 || message.length > ring.maxLength).toBe(true);
        }
      }
      expect(ring.takeDropped()).toBe(refused);
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it("has a message only once that is written, also past a wrap", () => {
    const ring = makeRing(256);
    for (let round = 0; round < 10; round++) {
      const offset = ring.reserve(100);
      expect(ring.hasMessage).toBe(false);
      ring.commit(offset, 100);
      expect(ring.hasMessage).toBe(true);
      ring.release(ring.peek());
      expect(ring.hasMessage).toBe(false);
    }
  });

  it("delivers each writer's messages whole and in order, across threads", async () => {
    const [writers, count] = [3, 5000];
    const ring = makeRing(4096);
    const contents = `
      import { workerData } from "node:worker_threads";
      import { MessageRing } from "./ring.ts";
      const ring = new MessageRing(workerData.buffer);
      const nap = new Int32Array(new SharedArrayBuffer(4));
      for (let serial = 0; serial < ${count}; serial++) {
        const message = new Uint8Array(2 + ((serial * 7919) % 61)).fill(serial);
        message[0] = workerData.writer;
        while (!ring.push(message)) Atomics.wait(nap, 0, 0, 0.1);
      }`;
    const code = buildSync({
      stdin: { contents, resolveDir: import.meta.dirname },
      bundle: true,
      platform: "node",
      write: false,
    });
    const exits = Array.from({ length: writers }, (_, writer) =>
      once(
        new Worker(code.outputFiles[0]!.text, { eval: true, workerData: { buffer: ring.bytes.buffer, writer } }),
        "exit",
      ),
    );

    const received = new Array(writers).fill(0);
    let damaged = 0;
    while (received.some((each) => each < count)) {
      ring.drain((message) => {
        const serial = received[message[0]!]++;
        if (message.length !== 2 + ((serial * 7919) % 61) || message.subarray(1).some((byte) => byte !== serial % 256))
          damaged++;
      });
      await new Promise(setImmediate);
    }
    await Promise.all(exits);
    expect({ received, damaged, left: ring.usedBytes }).toEqual({
      received: [count, count, count],
      damaged: 0,
      left: 0,
    });
  });
});
