/** The names of the scope's channels. All builds give theirs through one ring, so whose they are is known by when. */
export class ChannelNames {
  private readonly byBuild = new Map([[0, new Map<number, string>()]]);
  private playing = 0;
  /** The build that is setting up, if any. */
  private loading: number | undefined;

  /** As the playing build has it. */
  of(channel: number): string | undefined {
    return this.byBuild.get(this.playing)?.get(channel);
  }

  /** False if it had that name already. */
  set(channel: number, name: string): boolean {
    const names = this.byBuild.get(this.loading ?? this.playing);
    const changed = names?.get(channel) !== name;
    names?.set(channel, name);
    return changed;
  }

  load(build: number): void {
    this.loading = build;
    this.byBuild.set(build, new Map());
  }

  play(build: number): void {
    this.playing = build;
    if (this.loading === build) this.loading = undefined;
  }

  retire(build: number): void {
    this.byBuild.delete(build);
    if (this.loading === build) this.loading = undefined;
  }
}
