import type { BlockFormat } from "@luthier/protocol";
import type { CapturedBlocks, Ending, RunningService, Service, ServiceContext } from "../../interfaces/service.ts";
import { WavOutput } from "./wav-output.ts";

const DIGITAL_PINS = 16;
const SIGNALS = ["audio", "analog", "digital", "scope"] as const;
type Signal = (typeof SIGNALS)[number];

const WHY_EMPTY: Record<Signal, string> = {
  audio: "the sketch ended before its board was open",
  analog: "this run has no analog outputs",
  digital: "this run has digital turned off",
  scope: "the sketch does not set up a Scope",
};

/** A channel for each pin: 1 while it is an output and high. */
function digitalLevels(words: Int32Array): Float32Array {
  const samples = new Float32Array(words.length * DIGITAL_PINS);
  for (let frame = 0; frame < words.length; frame++) {
    const driven = (words[frame]! >>> 16) & ~words[frame]!;
    for (let pin = 0; driven >> pin !== 0; pin++) samples[frame * DIGITAL_PINS + pin] = (driven >> pin) & 1;
  }
  return samples;
}

/** Writes `--out`, `--analog-out`, `--digital-out` and `--scope-out`. */
class Recorder implements RunningService {
  private readonly files: Partial<Record<Signal, WavOutput>> = {};
  private nextFrame = 0;

  constructor(private readonly engine: ServiceContext) {
    const { outputs, seconds } = engine.plan;
    try {
      for (const signal of SIGNALS) if (outputs?.[signal]) this.files[signal] = new WavOutput(outputs[signal], seconds);
    } catch (error) {
      this.discard();
      throw error;
    }
  }

  begin(format: BlockFormat): void {
    const { audio, analog, digital } = this.files;
    audio?.begin(format.audioOutChannels, format.sampleRate);
    if (format.analogOutChannels > 0) analog?.begin(format.analogOutChannels, format.analogSampleRate);
    if (format.useDigital) digital?.begin(DIGITAL_PINS, format.digitalSampleRate);
  }

  capture({ startFrame, audioOut, analogOut, digital, scope }: CapturedBlocks): void {
    const { files } = this;
    if (startFrame > this.nextFrame) for (const file of this.begun()) file.padTo(startFrame / audioOut.sampleRate);
    this.nextFrame = startFrame + audioOut.frames;

    files.audio?.write(audioOut.samples);
    if (files.analog?.channels) files.analog.write(analogOut.samples);
    if (files.digital?.channels) files.digital.write(digitalLevels(digital));
    if (!files.scope || scope.channels === 0) return;
    if (!files.scope.channels) files.scope.begin(scope.channels, scope.sampleRate);
    // A file has one shape, so it leaves out what is logged after a change of channels.
    if (files.scope.channels === scope.channels)
      files.scope.write(scope.samples.map((sample) => (Number.isNaN(sample) ? 0 : sample)));
  }

  close({ failed, interrupted }: Ending): void {
    const { seconds, outputs } = this.engine.plan;
    try {
      if (failed) return;
      for (const file of this.begun()) {
        if (seconds !== undefined && !interrupted) file.padTo(seconds);
        file.finish();
      }
      for (const signal of SIGNALS.filter((each) => this.files[each] && !this.files[each].channels)) {
        this.engine.notice("warning", `${outputs?.[signal]} was not written, because ${WHY_EMPTY[signal]}.`);
      }
    } finally {
      this.discard();
    }
  }

  private begun(): WavOutput[] {
    return Object.values(this.files).filter((file) => file.channels);
  }

  private discard(): void {
    for (const file of Object.values(this.files)) file.discard();
  }
}

export const recorderService: Service = { start: (engine) => new Recorder(engine) };
