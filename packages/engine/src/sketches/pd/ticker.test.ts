import { blockFormat, DEFAULT_SETTINGS, SCOPE_BYTES } from "@luthier/protocol";
import { installHost } from "@luthier/runtime/core/host";
import { describe, expect, it } from "vitest";
import { BlockRules } from "../../audio/block-rules.ts";
import { channelMap } from "./channels.ts";
import { DigitalPins } from "./digital.ts";
import { Ticker } from "./ticker.ts";

describe("a libpd whose tick is 64 frames", () => {
  it.each([
    [16, 48],
    [48, 48],
    [64, 0],
    [128, 0],
  ])("in blocks of %i, passes audio whole and %i frames late", (periodSize, latency) => {
    const scope = new SharedArrayBuffer(SCOPE_BYTES);
    installHost({ region: () => scope });
    const pd = {
      floats: (length) => new Float32Array(length),
      c: { blockSize: () => 64, process: (inputs, outputs) => outputs.set(inputs) },
    };
    const { sketch } = new BlockRules(
      blockFormat({ ...DEFAULT_SETTINGS, periodSize, uniformSampleRate: true, interleave: false }),
    );
    const channels = channelMap(sketch.format);
    const ticker = new Ticker(pd, sketch, channels, new DigitalPins(pd, sketch.digital, channels.digital));

    const heard = [];
    while (heard.length < 384) {
      for (let frame = 0; frame < periodSize; frame++) sketch.audioIn[periodSize + frame] = 1 + heard.length + frame;
      ticker.runBlock();
      heard.push(...sketch.audioOut.subarray(periodSize));
    }
    expect(ticker.addedLatency).toBe(latency);
    expect(heard).toEqual(heard.map((_, frame) => Math.max(0, 1 + frame - latency)));
  });
});
