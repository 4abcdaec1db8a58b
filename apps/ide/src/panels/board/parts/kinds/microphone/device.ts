/** The browser's microphone. It is open only between a click and the next, or until its part or project goes. */
import { encodeFrame, FrameKind, messageOf, UserError } from "@luthier/protocol";
import { create } from "zustand";
import { sendFrame } from "../../../../../agent/connection.ts";
import { isPlayingHere, useBench } from "../../../bench.ts";
import workletUrl from "./worklet.ts?worker&url";

export const useMicrophone = create<{ isOn: boolean }>(() => ({ isOn: false }));

/** Aborted to let go of the device, at whatever stage of opening it is. */
let session: AbortController | undefined;

async function openDevice(): Promise<MediaStream> {
  if (!navigator.mediaDevices) {
    throw new UserError("Browsers give the microphone only to secure pages. Open the IDE on localhost or over HTTPS.");
  }
  try {
    // An instrument wants the sound as it is, not as a phone call would have it.
    const audio = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
    return await navigator.mediaDevices.getUserMedia({ audio });
  } catch (error) {
    throw new UserError(`The microphone did not open (${messageOf(error)}). Plug one in, and allow it for this page.`);
  }
}

async function listen(signal: AbortSignal): Promise<void> {
  const whenStopped = (release: () => unknown): void => {
    if (signal.aborted) release();
    else signal.addEventListener("abort", release);
  };
  const stream = await openDevice();
  for (const track of stream.getTracks()) {
    whenStopped(() => track.stop());
    track.addEventListener("ended", stopMicrophone, { signal });
  }
  const context = new AudioContext();
  whenStopped(() => context.close());
  await context.audioWorklet.addModule(workletUrl);
  const options = { numberOfOutputs: 0, channelCount: 1, channelCountMode: "explicit" } as const;
  const node = new AudioWorkletNode(context, "luthier-microphone", options);
  node.port.onmessage = ({ data }: MessageEvent<Float32Array>) => {
    if (isPlayingHere()) sendFrame(encodeFrame(FrameKind.MICROPHONE, { sampleRate: context.sampleRate }, data));
  };
  context.createMediaStreamSource(stream).connect(node);
}

export async function startMicrophone(): Promise<void> {
  if (session) return;
  session = new AbortController();
  const { signal } = session;
  useMicrophone.setState({ isOn: true });
  try {
    await listen(signal);
  } catch (error) {
    if (signal.aborted) return;
    stopMicrophone();
    throw error;
  }
}

export function stopMicrophone(): void {
  session?.abort();
  session = undefined;
  useMicrophone.setState({ isOn: false });
}

useBench.subscribe(({ parts }) => session && !parts.some(({ type }) => type === "microphone") && stopMicrophone());
