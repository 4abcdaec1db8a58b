import { ClockSlot } from "@luthier/protocol";
import { type ChannelMemory, FRAME_BYTES } from "@luthier/runtime/io/layout";
import type { TimedMessage, TimelineFeeder } from "./timeline.ts";

const Status = { NOTE_OFF: 0x80, NOTE_ON: 0x90, CONTROL: 0xb0, PROGRAM: 0xc0, BEND: 0xe0 } as const;

/** Names what a message leaves behind it, if it ends a note or moves a control; a later one of that name replaces it. */
function lastingEffectOf([status = 0, first = 0, second = 0]: number[]): string | undefined {
  const kind = status & 0xf0;
  const endsNote = kind === Status.NOTE_OFF || (kind === Status.NOTE_ON && second === 0);
  if (endsNote) return `note ${status & 0x0f} ${first}`;
  if (kind === Status.CONTROL) return `${status} ${first}`;
  return kind === Status.PROGRAM || kind === Status.BEND ? `${status}` : undefined;
}

/**
 * One build's MIDI input. While the build stands by it is sent nothing, or it would play it all at once if it came
 * back; it is then told only which notes have ended, and where the controls stand.
 */
export class MidiListener {
  /** Only while it stands by. */
  private missed: Map<string, number[]> | undefined;

  constructor(
    private readonly channel: ChannelMemory,
    private readonly feeder: TimelineFeeder,
    private readonly clock: Float64Array,
    private readonly build: number,
  ) {}

  follow(playing: number): void {
    const { missed } = this;
    this.missed = this.build < playing ? (missed ?? new Map()) : undefined;
    if (!this.missed) for (const bytes of missed?.values() ?? []) this.hear(bytes);
  }

  hear(bytes: number[]): void {
    const effect = this.missed && lastingEffectOf(bytes);
    if (!this.missed) this.channel.inbox.push(bytes);
    if (effect === undefined) return;
    this.missed!.delete(effect);
    this.missed!.set(effect, bytes);
  }

  feed(scenario: readonly TimedMessage[]): void {
    if (this.missed) this.passOverTimeline();
    this.feeder.fill(scenario);
  }

  private passOverTimeline(): void {
    const { timeline } = this.channel;
    for (let offset = timeline.peek(); offset >= 0; offset = timeline.peek()) {
      if (timeline.doubles[offset >> 3]! >= this.clock[ClockSlot.FRAMES]!) {
        timeline.keep();
        return;
      }
      this.hear([...timeline.bytes.subarray(offset + FRAME_BYTES, offset + timeline.lengthAt(offset))]);
      timeline.release(offset);
    }
  }
}
