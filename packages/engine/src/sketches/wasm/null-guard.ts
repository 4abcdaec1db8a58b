const GUARD_WORDS = 1024;
const WORDS_PER_LOOK = 32;

/**
 * Address 0 is ordinary memory to WebAssembly, and the compiler's checks miss an offset from a null pointer, and the C
 * library's own accesses. Nothing else uses the first page, so a write there is found afterwards.
 */
export class NullGuard {
  private readonly words: Int32Array;
  private next = 0;

  constructor(memory: ArrayBufferLike) {
    this.words = new Int32Array(memory, 0, GUARD_WORDS);
  }

  /** Looks at a little more of it, and allocates nothing unless it throws. */
  glance(): void {
    let bits = 0;
    for (let at = this.next; at < this.next + WORDS_PER_LOOK; at++) bits |= this.words[at]!;
    this.next = (this.next + WORDS_PER_LOOK) % GUARD_WORDS;
    if (bits !== 0) throw new WebAssembly.RuntimeError("write near address 0");
  }

  inspect(): void {
    for (let looked = 0; looked < GUARD_WORDS; looked += WORDS_PER_LOOK) this.glance();
  }
}
