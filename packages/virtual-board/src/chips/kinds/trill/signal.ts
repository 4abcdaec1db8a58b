import { clamp } from "@luthier/drivers/platform";
import { CentroidFinder } from "@luthier/drivers/trill/centroids";
import { MAX_TOUCHES, NO_TOUCH, specOf, TrillMode, type TrillSpec } from "@luthier/drivers/trill/protocol";
import type { Pose } from "../../hand.ts";
import { type Axis, axesOf, idleCounts, STEPS_PER_CHANNEL, touchCounts } from "./electrodes.ts";
import { DEFAULT_IDAC, type TrillSettings } from "./settings.ts";

const RING_WRAP_CHANNELS = 5;
/** A baseline that has been this many counts too high for this many scans drops to the reading. */
const SNAP_COUNTS = 10;
const SNAP_SCANS = 50;

export interface TrillFrame {
  readonly payload: number[];
  readonly active: boolean;
}

const wordBytes = (word: number): number[] => [Math.min(word, 0xffff) >> 8, Math.min(word, 0xffff) & 0xff];

function pack(values: readonly number[], width: number): number[] {
  if (width !== 12) return width === 8 ? [...values] : values.flatMap(wordBytes);
  return values.flatMap((value, index) => {
    if (index % 2 === 1) return [value & 0xff];
    return [value >> 4, (((values[index + 1] ?? 0) >> 8) << 4) | (value & 0x0f)];
  });
}

/**
 * A Trill's signal path: capacitance, baseline, threshold, centroids, payload.
 * The baseline is kept as a capacitance, so a change of gain or resolution scales it with the reading.
 */
export class TrillSignal {
  private readonly spec: TrillSpec;
  private readonly axes: Axis[];
  private readonly finder = new CentroidFinder(MAX_TOUCHES);
  private readonly scansBelow: Uint8Array;
  private sensed: Float64Array;
  private baseline: Float64Array;

  constructor(
    device: number,
    private readonly firmware: number,
    private readonly settings: TrillSettings,
  ) {
    this.spec = specOf(device)!;
    this.axes = axesOf(device);
    this.scansBelow = new Uint8Array(this.spec.channels);
    this.sensed = new Float64Array(this.spec.channels);
    this.baseline = new Float64Array(this.spec.channels);
  }

  calibrate(pose: Pose): void {
    this.baseline = touchCounts(this.spec, this.axes, pose);
    this.sensed = this.baseline.slice();
  }

  scan(pose: Pose): void {
    const { baseline, scansBelow, gain } = this;
    this.sensed = touchCounts(this.spec, this.axes, pose);
    this.sensed.forEach((counts, channel) => {
      scansBelow[channel] = (baseline[channel]! - counts) * gain > SNAP_COUNTS ? scansBelow[channel]! + 1 : 0;
      if (scansBelow[channel] >= SNAP_SCANS) baseline[channel] = counts;
    });
  }

  /** The last scan, in the present mode and format. */
  frame(): TrillFrame {
    const { mode, width, shift } = this.settings;
    const diffs = this.diffs(this.sensed);
    if (mode === TrillMode.CENTROID) return this.centroidFrame(diffs);
    const values = mode === TrillMode.DIFF ? diffs : this.counts(mode === TrillMode.RAW ? this.sensed : this.baseline);
    const formatted = values
      .filter((_, channel) => this.settings.enables(channel))
      .map((value) => Math.min(value >> shift, 2 ** width - 1));
    return { payload: pack(formatted, width), active: formatted.some((value) => value > 0) };
  }

  /** What a scan of `pose` would give in `DIFF` mode, from 0 to 1. */
  preview(pose: Pose): number[] {
    return this.diffs(touchCounts(this.spec, this.axes, pose)).map((diff) => diff / 2 ** this.settings.bits);
  }

  /** Undocumented, so only the direction is modelled: a higher prescaler or current gives fewer counts. */
  private get gain(): number {
    const { bits, prescaler, idac } = this.settings;
    return 2 ** (bits - 12 + (this.spec.prescaler - prescaler) / 2) * clamp(DEFAULT_IDAC / idac, 0.25, 2);
  }

  private counts(added: Float64Array): number[] {
    const { gain } = this;
    const full = 2 ** this.settings.bits - 1;
    return Array.from(added, (counts, channel) => Math.min(full, Math.round((idleCounts(channel) + counts) * gain)));
  }

  private diffs(sensed: Float64Array): number[] {
    const baseline = this.counts(this.baseline);
    return this.counts(sensed).map((raw, channel) => {
      const diff = raw - baseline[channel]!;
      return diff > this.settings.noiseThreshold && this.settings.enables(channel) ? diff : 0;
    });
  }

  private centroidFrame(diffs: readonly number[]): TrillFrame {
    const { finder, spec, settings } = this;
    const emptySize = this.firmware >= 3 ? NO_TOUCH : 0;
    const slots = (values: Float64Array, empty: number): number[] =>
      Array.from({ length: spec.touches }, (_, index) => (index < finder.count ? values[index]! : empty));
    const words: number[] = [];
    let active = false;
    for (const { first, channels, circular } of this.axes) {
      finder.find(diffs.slice(first, first + channels), {
        channels,
        maxTouches: spec.touches,
        wrapAround: circular ? RING_WRAP_CHANNELS : 0,
        minimumSize: settings.minimumSize,
        troughThreshold: settings.troughThreshold,
        multiplier: STEPS_PER_CHANNEL,
      });
      words.push(...slots(finder.positions, NO_TOUCH), ...slots(finder.sizes, emptySize));
      active ||= finder.count > 0;
    }
    const buttons = diffs.slice(spec.channels - spec.buttons);
    active ||= this.firmware < 3 && buttons.some((diff) => diff > 0);
    return { payload: [...words, ...buttons].flatMap(wordBytes), active };
  }
}
