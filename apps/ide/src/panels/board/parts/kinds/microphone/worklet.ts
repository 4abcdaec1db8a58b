/** Runs in an AudioWorklet, and hands the page its input in pieces of about 20 ms. */
declare const AudioWorkletProcessor: new () => { port: MessagePort };
declare function registerProcessor(name: string, processor: unknown): void;

const PIECE_SAMPLES = 1024;

class MicrophoneProcessor extends AudioWorkletProcessor {
  private readonly piece = new Float32Array(PIECE_SAMPLES);
  private filled = 0;

  process(inputs: Float32Array[][]): boolean {
    for (const sample of inputs[0]?.[0] ?? []) {
      this.piece[this.filled++] = sample;
      if (this.filled < PIECE_SAMPLES) continue;
      this.port.postMessage(this.piece);
      this.filled = 0;
    }
    return true;
  }
}

registerProcessor("luthier-microphone", MicrophoneProcessor);

export {};
