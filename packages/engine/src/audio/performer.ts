import type { SketchEvents } from "../interfaces/sketch.ts";
import type { BlockRules } from "./block-rules.ts";
import type { Presence } from "./presence.ts";

/**
 * A sketch's part of each block, the same whether it is heard or shadows another, so that shadowing warms it.
 * The caller keeps the block's status up to date.
 */
export class Performer {
  /** False once the main thread has taken the sketch for stuck. Nothing here may be called again. */
  trusted = true;

  private readonly beforeBlock: (() => boolean) | undefined;

  constructor(
    readonly rules: BlockRules,
    private readonly renderSketch: () => void,
    private readonly events: SketchEvents | undefined,
    private readonly presence: Presence,
  ) {
    // The optimised loop then depends on nothing about the shape of `events`.
    this.beforeBlock = events?.beforeBlock.bind(events);
  }

  /** Runs what is due before a block. If it gives true, await `turn` next. */
  runEvents(): boolean {
    if (this.beforeBlock === undefined) return false;
    this.presence.enter();
    if (this.beforeBlock()) return true;
    this.trusted = this.presence.leave();
    return false;
  }

  async turn(): Promise<void> {
    await this.events!.turn();
    this.trusted = this.presence.leave();
  }

  /** From the inputs of `rules.board` to its outputs. */
  render(): void {
    this.rules.beforeRender();
    this.presence.enter();
    this.renderSketch();
    this.trusted = this.presence.leave();
    this.rules.afterRender();
  }
}
