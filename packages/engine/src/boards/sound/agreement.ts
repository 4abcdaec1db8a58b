/** What is asked of a sound device, and what is agreed with it. */
import type { SoundBackEndName } from "@luthier/protocol/hardware/sound-back-ends";
import type { SampleFormat } from "./samples.ts";

export interface DeviceRequest {
  backEnd: SoundBackEndName;
  playback: { device: string; channels: number };
  capture: { device: string; channels: number } | undefined;
  sampleRate: number;
  period: number;
  periods: number;
  blockFrames: number;
}

/** One direction, as agreed. */
export interface Terms {
  format: SampleFormat;
  channels: number;
  sampleRate: number;
  period: number;
  buffer: number;
}

export interface Agreement {
  playback: Terms;
  capture: Terms | undefined;
  /** Frames moved at a time: a whole number of blocks. */
  transferFrames: number;
  /** Frames that wait to be played. With capture, this is the delay from input to output. */
  queueFrames: number;
}

/** The frames to keep queued, for a device that has agreed to this period. */
export function queueFor(period: number, { periods, blockFrames }: DeviceRequest): number {
  const inStep = period % blockFrames === 0 || blockFrames % period === 0;
  return periods * Math.max(period, blockFrames) + (inStep ? 0 : Math.min(period, blockFrames));
}

export const transferFor = (period: number, { blockFrames }: DeviceRequest): number =>
  period % blockFrames === 0 ? period : blockFrames;
