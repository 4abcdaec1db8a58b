/** node-web-audio-api, which reaches WASAPI, Core Audio, JACK and ALSA. Its own types would bring in the whole DOM's. */
import { requireOptional } from "../../../system/optional.ts";
import type { Samples } from "./queues.ts";

export const PACKAGE = "node-web-audio-api";

export interface AudioNode {
  channelInterpretation: "speakers" | "discrete";
  connect(to: AudioNode): void;
}

export interface ScriptProcessor extends AudioNode {
  onaudioprocess: ((event: { inputBuffer: Samples; outputBuffer: Samples; playbackTime: number }) => void) | null;
}

export interface AudioContext {
  readonly sampleRate: number;
  readonly destination: AudioNode & { maxChannelCount: number; channelCount: number };
  readonly currentTime: number;
  createScriptProcessor(frames: number, inputs: number, outputs: number): ScriptProcessor;
  createMediaStreamSource(stream: MediaStream): AudioNode;
  close(): Promise<void>;
}

export type MediaStream = object;

export interface DeviceInfo {
  deviceId: string;
  kind: "audioinput" | "audiooutput";
  label: string;
}

interface WebAudio {
  AudioContext: new (options: { sinkId: string; sampleRate: number; latencyHint: number }) => AudioContext;
  mediaDevices: {
    enumerateDevices(): Promise<DeviceInfo[]>;
    getUserMedia(constraints: { audio: object }): Promise<MediaStream>;
  };
}

export const webAudio = (): WebAudio => requireOptional(PACKAGE, "Desktop sound");
