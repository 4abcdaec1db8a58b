import { encodeFrame, FrameKind } from "@luthier/protocol";
import type { AudioHeader } from "@luthier/protocol/messages/run";
import type { CapturedSignal, Service } from "../../interfaces/service.ts";

/** The first two channels, which are what a pair of headphones on the board would get. */
export function encodeMonitorFrame({ channels, frames, sampleRate, samples }: CapturedSignal): Uint8Array {
  const header: AudioHeader = { sampleRate, channels: Math.min(channels, 2) };
  if (channels <= 2) return encodeFrame(FrameKind.AUDIO, header, samples.subarray(0, frames * channels));
  const stereo = new Float32Array(2 * frames);
  for (let frame = 0; frame < frames; frame++) {
    stereo[2 * frame] = samples[frame * channels]!;
    stereo[2 * frame + 1] = samples[frame * channels + 1]!;
  }
  return encodeFrame(FrameKind.AUDIO, header, stereo);
}

/** Sends the board's output without being asked, so that a sound's first frame is heard. The agent picks the pages. */
const monitor: Service = {
  start(engine) {
    if (!engine.plan.viewers || engine.plan.offline) return {};
    return {
      capture({ audioOut }) {
        if (audioOut.channels > 0 && audioOut.frames > 0) engine.sendFrame(encodeMonitorFrame(audioOut));
      },
    };
  },
};

export const monitorServices: Service[] = [monitor];
