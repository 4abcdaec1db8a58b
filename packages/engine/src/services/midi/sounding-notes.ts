const NOTE_OFF = 0x80;
const NOTE_ON = 0x90;

/** The notes that have been sent to one output and not yet ended, so that a hot swap leaves none droning. */
export class SoundingNotes {
  /** By channel and pitch, the build that began each. */
  private readonly notes = new Map<number, number>();

  /**
   * Follows a message of `build`'s, and gives any that should go after it. A build that ends a note which is not
   * sounding has been edited to play another pitch, so the notes that it took over on that channel are ended.
   */
  follow([status = 0, pitch = 0, velocity = 0]: readonly number[], build: number): number[][] {
    const [kind, channel] = [status & 0xf0, status & 0x0f];
    const note = (channel << 7) | pitch;
    if (kind === NOTE_ON && velocity > 0) this.notes.set(note, build);
    else if ((kind === NOTE_ON || kind === NOTE_OFF) && !this.notes.delete(note)) {
      return this.end((each, beganBy) => each >> 7 === channel && beganBy < build);
    }
    return [];
  }

  /** For a build that knows nothing of the others' notes. */
  endAllBut(build: number): number[][] {
    return this.end((_, beganBy) => beganBy !== build);
  }

  private end(isWanted: (note: number, beganBy: number) => boolean): number[][] {
    const ended = [...this.notes].filter(([note, beganBy]) => isWanted(note, beganBy)).map(([note]) => note);
    for (const note of ended) this.notes.delete(note);
    return ended.map((note) => [NOTE_OFF | (note >> 7), note & 0x7f, 0]);
  }
}
