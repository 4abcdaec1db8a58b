/** A pointer takes two Int32 words on 64-bit machines, as do Linux's `long` and `time_t`; the low one comes first. */
export const LONG_WORDS = /64|s390x/.test(process.arch) ? 2 : 1;

/** Memory for a C argument. Shared, so that V8 never moves it. */
export const scratchWords = (count: number): Int32Array => new Int32Array(new SharedArrayBuffer(4 * count));
