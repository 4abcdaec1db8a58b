import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Trill } from "../../packages/drivers/src/index.ts";
import type { TrillModel } from "../../packages/protocol/src/chips/kinds/trill.ts";
import { TRILL_MODELS } from "../../packages/protocol/src/chips/kinds/trill.ts";
import type { SensorAction } from "../../packages/protocol/src/files/sensor-parts.ts";
import { wire } from "./virtual-rig.ts";

const EVENT_GPIO = 30;
const NONE = new Uint8Array(0);

function start(model: TrillModel, firmware: 2 | 3 = 3) {
  const rig = wire({ id: model, type: "trill", model, firmware, eventGpio: EVENT_GPIO });
  const trill = new Trill();
  expect(trill.setup(1, Trill.getDeviceFromName(model))).toBe(0);
  const poll = (seconds = 0.04) => rig.pollFor(seconds, () => trill.readI2C());
  const feel = (action: SensorAction) => {
    rig.play(action);
    poll();
  };
  return { ...rig, trill, poll, feel };
}

describe.each([2, 3] as const)("a Trill with firmware %i, through its driver", (firmware) => {
  it.each(TRILL_MODELS)("reads a finger where it is on a %s", (model) => {
    const { trill, feel, said } = start(model, firmware);
    trill.setMode(Trill.CENTROID);
    // A Craft's last channel is at 29/32 of its scale.
    for (const x of [0, 0.03, 0.25, 0.5, 0.77, model === "craft" ? 0.9 : 0.99]) {
      for (const size of [0.3, 0.5, 1]) {
        feel({ touches: [{ x, y: 1 - x, size }] });
        expect(trill.getNumTouches()).toBe(1);
        const across = trill.is2D() ? trill.touchHorizontalLocation(0) : trill.touchLocation(0);
        const error = Math.abs(across - x);
        expect(model === "ring" ? Math.min(error, 1 - error) : error).toBeLessThan(0.02);
        if (trill.is2D()) expect(Math.abs(trill.touchLocation(0) - (1 - x))).toBeLessThan(0.02);
      }
    }
    feel({ touches: [{ x: 0.5, size: 0.5 }] });
    if (model !== "craft") expect(trill.touchSize(0)).toBeCloseTo(0.5, 1);
    feel({ touches: [] });
    expect([trill.getNumTouches(), trill.touchLocation(0), said]).toEqual([0, -1, []]);
  });

  it("has its settings again after being unplugged, and no touches meanwhile", () => {
    const { trill, feel, poll, said, buses } = start("bar", firmware);
    trill.setScanSettings(0, 10);
    trill.setPrescaler(3);
    feel({ touches: [{ x: 0.25 }] });
    feel({ connected: false });
    poll(1);
    expect([trill.readI2C(), trill.getNumTouches(), trill.isConnected()]).toEqual([1, 0, false]);
    feel({ connected: true });
    poll(0.3);
    expect(trill.touchLocation(0)).toBeCloseTo(0.25, 2);
    expect(buses.sensors[0]!.view().summary).toBe("Centroid, 10 bits, prescaler 3");
    expect(said).toEqual([expect.stringMatching(/Bar at 0x20 on I2C bus 1 stopped/), expect.stringMatching(/is back/)]);
  });

  it("takes commands at the slowest scan", () => {
    const { trill, buses } = start("flex", firmware);
    expect([trill.setScanSettings(3, 16), trill.setMode(Trill.RAW), trill.setPrescaler(5)]).toEqual([0, 0, 0]);
    expect(buses.sensors[0]!.view().summary).toBe("Raw, 16 bits, prescaler 5");
  });
});

describe("a Trill", () => {
  it("tells five fingers apart, and ignores those under the minimum size", () => {
    const { trill, feel } = start("bar");
    const touches = [0.1, 0.3, 0.5, 0.7, 0.9].map((x, index) => ({ x, size: index === 2 ? 0.2 : 0.5 }));
    feel({ touches });
    for (const [index, { x }] of touches.entries()) expect(trill.touchLocation(index)).toBeCloseTo(x, 2);
    trill.setMinimumTouchSize(0.3);
    feel({ touches });
    expect(trill.getNumTouches()).toBe(4);
  });

  it("gives DIFF as RAW less BASELINE, and the same in every format and under a mask", () => {
    const { trill, feel } = start("craft");
    const read = (mode: number) => {
      trill.setMode(mode);
      feel({ pads: [0, 0.5, 0, 0.25, 0.01] });
      return [...trill.rawData.subarray(0, trill.getNumChannels())];
    };
    const [raw, baseline, diff] = [read(Trill.RAW), read(Trill.BASELINE), read(Trill.DIFF)];
    expect([diff[1], diff[3]]).toEqual([1, 3].map((channel) => raw[channel]! - baseline[channel]!));
    expect(raw[4]).toBeGreaterThan(baseline[4]!);
    expect(diff[4]).toBe(0);
    trill.setChannelMask(0b1_0000_1010);
    for (const [width, shift] of [
      [16, 0],
      [12, 0],
      [8, 2],
    ] as const) {
      trill.setTransmissionFormat(width, shift);
      expect(read(Trill.DIFF)).toEqual([diff[1], diff[3], 0]);
    }
    trill.setTransmissionFormat(8, 0);
    expect(read(Trill.DIFF)[0]).toBe(255 / 4096);
  });

  it("loses a finger that is there when the baseline is taken, until it has lifted", () => {
    const { trill, feel, poll } = start("bar");
    feel({ touches: [{ x: 0.5 }] });
    trill.updateBaseline();
    poll();
    expect(trill.getNumTouches()).toBe(0);
    feel({ touches: [] });
    poll(0.6);
    feel({ touches: [{ x: 0.5 }] });
    expect(trill.getNumTouches()).toBe(1);
  });

  it("gives the previous scan, which lasts 205 microseconds a channel", () => {
    const { trill, play, wait } = start("bar");
    wait(0.1);
    play({ touches: [{ x: 0.5 }] });
    const touchesAfter = (seconds: number) => {
      wait(seconds);
      trill.readI2C();
      return trill.getNumTouches();
    };
    expect([touchesAfter(0), touchesAfter(26 * 205e-6 - 1e-4), touchesAfter(0.001)]).toEqual([0, 0, 1]);
  });

  it("scans by its timer, raises EVT by the event mode, and freezes with no trigger", () => {
    const { trill, play, wait, platform } = start("square");
    trill.setTimerPeriod(20);
    trill.setScanTrigger(Trill.kScanTriggerTimer);
    const scansIn = (seconds: number) => {
      trill.readStatusByte();
      const before = trill.getFrameIdUnwrapped();
      wait(seconds);
      trill.readStatusByte();
      return trill.getFrameIdUnwrapped() - before;
    };
    wait(0.03);
    expect([scansIn(1), platform.readGpio(EVENT_GPIO)]).toEqual([50, false]);
    play({ touches: [{ x: 0.5 }] });
    expect([scansIn(0.1), trill.hasActivity(), platform.readGpio(EVENT_GPIO)]).toEqual([5, true, true]);
    play({ touches: [] });
    trill.setEventMode(Trill.kEventModeAlways);
    expect([scansIn(0.1), trill.hasActivity(), platform.readGpio(EVENT_GPIO)]).toEqual([5, false, true]);
    trill.setScanTrigger(Trill.kScanTriggerDisabled);
    expect(scansIn(1)).toBe(0);
  });

  it("acknowledges commands with a rising count, and refuses writes to its readings", () => {
    const { platform, wait } = wire({ id: "bar", type: "trill", model: "bar" });
    const answerTo = (...bytes: number[]) => {
      const answer = new Uint8Array(4);
      platform.i2c(1, 0x20, Uint8Array.from(bytes), NONE);
      wait(0.001);
      platform.i2c(1, 0x20, NONE, answer);
      return [...answer];
    };
    expect(answerTo(0, 0x03, 2)).toEqual([0xfe, 0x03, 1, 0]);
    expect(answerTo(0, 0x77)).toEqual([0xfe, 0x77, 2, 0]);
    expect(answerTo(0, 0xff)).toEqual([0xfe, 1, 3, 0x80]);
    expect(platform.i2c(1, 0x20, Uint8Array.of(4, 1), NONE)).toBe(false);
  });

  it("is set up again after losing power between two reads", () => {
    const { trill, play, wait, feel, poll } = start("craft");
    trill.setMode(Trill.CENTROID);
    play({ connected: false });
    play({ connected: true });
    wait(0.05);
    poll(0.3);
    feel({ touches: [{ x: 0.25 }] });
    expect(trill.touchLocation(0)).toBeCloseTo(0.25, 2);
  });

  it("reads a Ring's buttons", () => {
    const { trill, feel } = start("ring");
    feel({ buttons: [0, 1] });
    expect([trill.getButtonValue(0), trill.getButtonValue(1) > 0.2, trill.getNumTouches()]).toEqual([0, true, 0]);
  });

  it("says what answered, and what to check", () => {
    const { said } = wire({ id: "bar", type: "trill", model: "bar", address: 0x28 }, { id: "pad", type: "pinnacle" });
    const results = [0x28, 0x29, 0x2a].map((address) => new Trill().setup(1, Trill.SQUARE, address));
    expect(results).toEqual([-3, 2, 2]);
    expect(said[0]).toMatch(/No Trill Square at 0x28 on I2C bus 1: a Trill Bar answered/);
    expect(said[1]).toMatch(/nothing answered.*0x28, 0x2A.*3\.3 V.*SDA and SCL.*pull-ups.*address pads/);
    expect(said[2]).toMatch(/not a Trill.*Square and a Pinnacle can both be set to 0x2A/);
  });

  it("survives any bytes, as a chip and as a driver", () => {
    const { trill, platform, wait } = start("hex");
    const bytes = fc.uint8Array({ maxLength: 70 });
    const command = fc.tuple(fc.nat(17), fc.nat(255), fc.nat(255));
    fc.assert(
      fc.property(bytes, command, fc.nat(3), (noise, words, mode) => {
        platform.i2c(1, 0x40, noise, new Uint8Array(70));
        platform.i2c(1, 0x40, Uint8Array.of(0, ...words), NONE);
        wait(0.03);
        trill.setMode(mode);
        trill.newData(noise, noise.length, mode === 0);
        expect(trill.getNumTouches()).toBeLessThanOrEqual(4);
        expect([...trill.rawData, trill.compoundTouchLocation()].every(Number.isFinite)).toBe(true);
      }),
      { seed: 4, numRuns: 100 },
    );
  });
});
