/**
 * A bounded queue of byte messages in shared memory, for any number of threads in TypeScript or C++.
 *
 * No call waits, locks or (except `drain`) allocates. A message that does not fit is dropped and counted.
 * One reader is served at a time; a second one finds the ring empty for that moment.
 *
 * Layout: `RING_HEADER_BYTES` of `RingWord`s, then a power-of-two data area. A record is an 8-byte header, then
 * its payload padded to 8 bytes, and never wraps. The header's first word is 0 until the record is committed, then
 * its length + 1; a negative word skips that many bytes, to the end of the area. The reader zeroes what it consumes.
 */
export const RingWord = { WRITE: 0, READ: 1, DROPPED: 2, READER_BUSY: 3 } as const;
export const RING_HEADER_BYTES = 64;
const RECORD_HEADER_BYTES = 8;
/** Positions count bytes modulo 2^30, which keeps them small integers on 32-bit machines too. */
const POSITION_MASK = 0x3fffffff;

const recordBytes = (length: number): number => RECORD_HEADER_BYTES + ((length + 7) & ~7);

/** The size of the memory for a ring whose data area holds at least `capacity` bytes. */
export function ringBytes(capacity: number): number {
  return RING_HEADER_BYTES + 2 ** Math.ceil(Math.log2(Math.max(capacity, 64)));
}

export class MessageRing {
  /** Views of the whole ring. Offsets from `reserve` and `peek` are in bytes, and multiples of 8. */
  readonly bytes: Uint8Array;
  readonly ints: Int32Array;
  readonly floats: Float32Array;
  readonly doubles: Float64Array;
  readonly capacity: number;

  constructor(buffer: ArrayBufferLike, byteOffset = 0, byteLength = buffer.byteLength - byteOffset) {
    this.bytes = new Uint8Array(buffer, byteOffset, byteLength);
    this.ints = new Int32Array(buffer, byteOffset, byteLength >> 2);
    this.floats = new Float32Array(buffer, byteOffset, byteLength >> 2);
    this.doubles = new Float64Array(buffer, byteOffset, byteLength >> 3);
    this.capacity = byteLength - RING_HEADER_BYTES;
  }

  /** The longest message that an empty ring is sure to take. */
  get maxLength(): number {
    return (this.capacity >> 1) - RECORD_HEADER_BYTES;
  }

  /** Counts a message that is still being written, so it does not tell whether there is one to read. */
  get usedBytes(): number {
    return (Atomics.load(this.ints, RingWord.WRITE) - Atomics.load(this.ints, RingWord.READ)) & POSITION_MASK;
  }

  get hasMessage(): boolean {
    const { ints } = this;
    const read = Atomics.load(ints, RingWord.READ);
    const header = Atomics.load(ints, (RING_HEADER_BYTES + (read & (this.capacity - 1))) >> 2);
    const afterSkip = Atomics.load(ints, RING_HEADER_BYTES >> 2);
    return (header < 0 ? afterSkip : header) > 0;
  }

  /** Like `reserve`, but a failure is not counted: for a writer that will try again. */
  tryReserve(length: number): number {
    if (length > this.maxLength) return -1;
    const { ints, capacity } = this;
    const size = recordBytes(length);
    for (;;) {
      const read = Atomics.load(ints, RingWord.READ);
      const write = Atomics.load(ints, RingWord.WRITE);
      const start = write & (capacity - 1);
      // A wrap runs no code of its own: V8 would discard the optimised block loop on first meeting it.
      const rest = capacity - start;
      const skip = size > rest ? rest : 0;
      if (((write - read) & POSITION_MASK) + skip + size > capacity) return -1;
      if (Atomics.compareExchange(ints, RingWord.WRITE, write, (write + skip + size) & POSITION_MASK) !== write)
        continue;
      Atomics.store(ints, (RING_HEADER_BYTES + start) >> 2, 0 - skip);
      return RING_HEADER_BYTES + (skip > 0 ? 0 : start) + RECORD_HEADER_BYTES;
    }
  }

  /** Claims `length` zeroed bytes and gives their offset, or counts a drop and gives -1. Follow with `commit`. */
  reserve(length: number): number {
    const offset = this.tryReserve(length);
    if (offset < 0) Atomics.add(this.ints, RingWord.DROPPED, 1);
    return offset;
  }

  /** Publishes a reserved record. `length` must be the one that was reserved. */
  commit(offset: number, length: number): void {
    Atomics.store(this.ints, (offset - RECORD_HEADER_BYTES) >> 2, length + 1);
  }

  push(message: ArrayLike<number>, length: number = message.length): boolean {
    const offset = this.reserve(length);
    if (offset < 0) return false;
    for (let i = 0; i < length; i++) this.bytes[offset + i] = message[i]!;
    this.commit(offset, length);
    return true;
  }

  /** The offset of the oldest message, or -1. Unless it is -1, follow with `release` or `keep`. */
  peek(): number {
    const { ints } = this;
    if (Atomics.exchange(ints, RingWord.READER_BUSY, 1) !== 0) return -1;
    for (;;) {
      const read = Atomics.load(ints, RingWord.READ);
      const start = RING_HEADER_BYTES + (read & (this.capacity - 1));
      const header = Atomics.load(ints, start >> 2);
      if (header > 0) return start + RECORD_HEADER_BYTES;
      if (header === 0) break;
      ints[start >> 2] = 0;
      Atomics.store(ints, RingWord.READ, (read - header) & POSITION_MASK);
    }
    this.keep();
    return -1;
  }

  lengthAt(offset: number): number {
    return this.ints[(offset - RECORD_HEADER_BYTES) >> 2]! - 1;
  }

  /** Ends a `peek`, leaving the message in the ring. */
  keep(): void {
    Atomics.store(this.ints, RingWord.READER_BUSY, 0);
  }

  /** Ends a `peek`, removing the message. */
  release(offset: number): void {
    const { ints } = this;
    const size = recordBytes(this.lengthAt(offset));
    const first = (offset - RECORD_HEADER_BYTES) >> 2;
    for (let word = first + (size >> 2) - 1; word >= first; word--) ints[word] = 0;
    Atomics.store(ints, RingWord.READ, (Atomics.load(ints, RingWord.READ) + size) & POSITION_MASK);
    this.keep();
  }

  /** Moves the oldest message into `into`, cut to fit. Gives its whole length, or -1 when there is none. */
  pop(into: Uint8Array): number {
    const offset = this.peek();
    if (offset < 0) return -1;
    const length = this.lengthAt(offset);
    const kept = Math.min(length, into.length);
    for (let i = 0; i < kept; i++) into[i] = this.bytes[offset + i]!;
    this.release(offset);
    return length;
  }

  /** Hands a copy of each waiting message to `receive`, at most one ringful. Allocates: not for the audio thread. */
  drain(receive: (message: Uint8Array) => void): void {
    for (let budget = this.capacity; budget > 0; ) {
      const offset = this.peek();
      if (offset < 0) return;
      const message = this.bytes.slice(offset, offset + this.lengthAt(offset));
      this.release(offset);
      budget -= recordBytes(message.length);
      receive(message);
    }
  }

  /** How many messages were dropped since the last call. */
  takeDropped(): number {
    return Atomics.exchange(this.ints, RingWord.DROPPED, 0);
  }
}
