import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Outcome } from "../back-end.ts";
import { QueueDuplex } from "./duplex.ts";
import { makeQueueMemory, Queues, type Samples, Word } from "./queues.ts";

const QUEUE_FRAMES = 1024;
const PERIOD = 128;

const mono = (samples: Float32Array): Samples => ({
  length: samples.length,
  numberOfChannels: 1,
  copyFromChannel: (to) => to.set(samples),
  copyToChannel: (from) => samples.set(from),
});

/** A mono device whose nth input frame is n + 1, and a block loop that sends its input back. */
function bench(transferFrames: number, firstPlace: number) {
  const direction = { device: "", channels: 1 };
  const memory = makeQueueMemory({ capture: direction, playback: direction }, 2 * QUEUE_FRAMES);
  const terms = { format: "FLOAT_LE", channels: 1, sampleRate: 48000, period: PERIOD, buffer: QUEUE_FRAMES } as const;
  const agreement = { playback: terms, capture: terms, transferFrames, queueFrames: QUEUE_FRAMES };
  const transfer = new Uint8Array(4 * transferFrames);
  const duplex = new QueueDuplex({ agreement, memory, recorded: transfer, played: transfer, imaginary: false });
  const queues = new Queues(memory);
  // As `start` leaves them.
  queues.words[Word.DEVICE] = queues.words[Word.TAKEN] = firstPlace;
  queues.words[Word.GIVEN] = (firstPlace + QUEUE_FRAMES) % 2 ** 30;
  const heard: number[] = [];
  function call(times: number) {
    for (let time = 0; time < times; time++) {
      const output = new Float32Array(PERIOD);
      queues.exchange(mono(output.map((_, frame) => heard.length + frame + 1)), mono(output));
      heard.push(...output);
    }
  }
  return { duplex, heard, call, words: queues.words };
}

describe("the queues of a device that calls us", () => {
  it("delay its input by exactly the queue, whatever its bursts, even as the places wrap round", () => {
    const bursts = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 10, maxLength: 30 });
    fc.assert(
      fc.property(
        fc.constantFrom(48, 128, 256),
        fc.constantFrom(0, 2 ** 29 - 1024, 2 ** 30 - 1024),
        bursts,
        (frames, place, bursts) => {
          const { duplex, heard, call } = bench(frames, place);
          let answered = 0;
          for (const burst of bursts) {
            call(burst);
            for (; answered + frames <= heard.length; answered += frames) {
              expect([duplex.receive(), duplex.send()]).toEqual([Outcome.DONE, Outcome.DONE]);
            }
          }
          expect(heard).toEqual(heard.map((_, frame) => Math.max(0, frame + 1 - QUEUE_FRAMES)));
        },
      ),
      { seed: 1, numRuns: 50 },
    );
  });

  it("play silence rather than old sound when the block loop is late, and tell it so", () => {
    const { duplex, heard, call } = bench(128, 0);
    call(1);
    duplex.receive();
    duplex.send();
    call(1);
    expect(duplex.receive()).toBe(Outcome.DONE);
    call(40);
    expect(duplex.send()).toBe(Outcome.XRUN);
    expect(duplex.receive()).toBe(Outcome.XRUN);
    expect(heard.filter((sample) => sample !== 0)).toEqual(Array.from({ length: 128 }, (_, frame) => frame + 1));
  });

  it("report a gap on the device's own side once, and go on", () => {
    const { duplex, call, words } = bench(128, 0);
    call(2);
    words[Word.MISSED] = 1;
    const { DONE, GLITCH } = Outcome;
    expect([duplex.receive(), duplex.send(), duplex.receive(), duplex.send()]).toEqual([DONE, GLITCH, DONE, DONE]);
  });

  it("take a device that has stopped calling for lost", () => {
    expect(bench(128, 0).duplex.receive()).toBe(Outcome.LOST);
  });
});
