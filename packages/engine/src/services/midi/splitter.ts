import { MAX_MIDI_BYTES } from "@luthier/runtime/io/layout";

const SYSEX_START = 0xf0;
const SYSEX_END = 0xf7;
const FIRST_REAL_TIME = 0xf8;

function messageLength(status: number): number {
  if (status === SYSEX_START) return Number.POSITIVE_INFINITY;
  if (status > SYSEX_START) return status === 0xf2 ? 3 : status === 0xf1 || status === 0xf3 ? 2 : 1;
  return (status & 0xe0) === 0xc0 ? 2 : 3;
}

/**
 * Cuts a stream of MIDI bytes into whole messages, so that several sources can be merged. Running status is spelt out.
 * System exclusive that is longer than `longest` comes in pieces of that size.
 */
export class MidiSplitter {
  private status = 0;
  private message: number[] = [];

  constructor(private readonly longest = MAX_MIDI_BYTES) {}

  split(bytes: Iterable<number>): number[][] {
    const messages: number[][] = [];
    const finish = (): void => {
      messages.push(this.message);
      this.message = [];
    };
    for (const byte of bytes) {
      if (byte >= FIRST_REAL_TIME) {
        messages.push([byte]);
        continue;
      }
      if (byte >= 0x80) {
        // Any status ends system exclusive.
        if (this.status === SYSEX_START) {
          this.message.push(SYSEX_END);
          finish();
        }
        this.status = byte === SYSEX_END ? 0 : byte;
        this.message = [];
      } else if (this.message.length === 0 && this.status !== 0 && this.status !== SYSEX_START) {
        this.message.push(this.status);
      }
      if (this.status === 0) continue;
      if (this.message.push(byte) < Math.min(messageLength(this.status), this.longest)) continue;
      finish();
      if (this.status > SYSEX_START) this.status = 0;
    }
    return messages;
  }
}
