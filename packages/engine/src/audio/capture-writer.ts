import { ClockSlot, MessageRing, Region, type Regions, SCOPE_HEADER_WORDS, ScopeWord } from "@luthier/protocol";
import { reserveWaiting } from "../system/reserve.ts";
import { type CapturedLayout, SCOPE_HEADER_AT, SIGNALS_AT } from "./capture-layout.ts";

/** Audio thread: passes each finished block to the main thread, and empties the scope's region for the next. */
export class CaptureWriter {
  private readonly ring: MessageRing | undefined;
  private readonly scope: Int32Array;
  private readonly clock: Float64Array;

  constructor(
    ring: SharedArrayBuffer | undefined,
    private readonly block: CapturedLayout,
    regions: Regions,
    private readonly offline: boolean,
  ) {
    this.ring = ring && new MessageRing(ring);
    this.scope = new Int32Array(regions[Region.SCOPE]!);
    this.clock = new Float64Array(regions[Region.CLOCK]!);
  }

  write(): void {
    if (this.ring) this.send(this.ring);
    this.discard();
  }

  /** For a block that nobody hears. */
  discard(): void {
    const { scope } = this;
    scope[ScopeWord.LOGGED] = 0;
    scope[ScopeWord.DROPPED] = 0;
    scope[ScopeWord.TRIGGERED_AT] = 0;
  }

  private send(ring: MessageRing): void {
    const { scope } = this;
    const { words } = this.block;
    // The sketch can write anything here, and the record must stay whole whatever it is.
    const logged = Math.max(0, Math.min(scope[ScopeWord.LOGGED]!, scope.length - SCOPE_HEADER_WORDS));
    const length = 4 * (SIGNALS_AT + words.length + logged);
    const offset = this.offline ? reserveWaiting(ring, length) : ring.reserve(length);
    if (offset < 0) return;

    const record = offset >> 2;
    const { ints } = ring;
    ring.doubles[offset >> 3] = this.clock[ClockSlot.FRAMES]!;
    for (let i = 0; i < SCOPE_HEADER_WORDS; i++) ints[record + SCOPE_HEADER_AT + i] = scope[i]!;
    for (let i = 0; i < words.length; i++) ints[record + SIGNALS_AT + i] = words[i]!;
    const samples = record + SIGNALS_AT + words.length;
    for (let i = 0; i < logged; i++) ints[samples + i] = scope[SCOPE_HEADER_WORDS + i]!;
    ring.commit(offset, length);
  }
}
