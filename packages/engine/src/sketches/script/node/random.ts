/**
 * Replaces this thread's `Math.random`, which allocates every number that it returns, with one that V8 can inline. The
 * generator is sfc32. It is seeded from the original, which repeats in an offline render.
 */
export function replaceRandom(): void {
  const state = Int32Array.from({ length: 4 }, () => Math.random() * 2 ** 32);
  Math.random = function random(): number {
    const b = state[1]!;
    const c = state[2]!;
    const next = (state[0]! + b + state[3]!++) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + next;
    return (next >>> 0) / 4294967296;
  };
}
