const NOTE_OFF = 0x80;
const NOTE_ON = 0x90;

/** The notes that have been sent to one output and not yet ended, so that a hot swap leaves none droning. */
export class SoundingNotes {
  /** By channel and pitch, the build that began each. */
  private readonly notes = new Map<number, number>();

  follow([status = 0, pitch = 0, velocity = 0]: readonly number[], build: number): void {
    const kind = status & 0xf0;
    const note = ((status & 0x0f) << 7) | pitch;
    if (kind === NOTE_ON && velocity > 0) this.notes.set(note, build);
    else if (kind === NOTE_ON || kind === NOTE_OFF) this.notes.delete(note);
  }

  /** The messages that end every note but those of `build`, which knows nothing of the others. */
  endAllBut(build: number): number[][] {
    const ended = [...this.notes].filter(([, beganBy]) => beganBy !== build).map(([note]) => note);
    for (const note of ended) this.notes.delete(note);
    return ended.map((note) => [NOTE_OFF | (note >> 7), note & 0x7f, 0]);
  }
}
