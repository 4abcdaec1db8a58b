import { constants } from "node:os";
import {
  CALL_DATA_BYTES,
  CALL_DATA_OFFSET,
  CALL_NAME_OFFSET,
  CALL_SLOT_BYTES,
  CALL_SLOTS,
  CALLS_HEADER_BYTES,
  CallState,
  CallWord,
} from "@luthier/protocol";
import { Futex } from "../system/futex.ts";
import { sleepMicroseconds } from "../system/time.ts";

export interface CallSlot {
  words: Int32Array;
  state: Futex;
  name: Uint8Array;
  data: Uint8Array;
}

/** The calls region, as either end sees it. See `CallState` for the steps. */
export class CallSlots {
  readonly doorbell: Futex;
  readonly slots: CallSlot[];

  constructor(region: SharedArrayBuffer) {
    this.doorbell = new Futex(new Int32Array(region), 0);
    this.slots = Array.from({ length: CALL_SLOTS }, (_, index) => {
      const start = CALLS_HEADER_BYTES + index * CALL_SLOT_BYTES;
      const words = new Int32Array(region, start, CALL_NAME_OFFSET / 4);
      return {
        words,
        state: new Futex(words, CallWord.STATE),
        name: new Uint8Array(region, start + CALL_NAME_OFFSET, CALL_DATA_OFFSET - CALL_NAME_OFFSET),
        data: new Uint8Array(region, start + CALL_DATA_OFFSET, CALL_DATA_BYTES),
      };
    });
  }

  /** Whether any call is under way. */
  get busy(): boolean {
    return this.slots.some(({ state }) => state.load() !== CallState.FREE);
  }

  /** A sketch's end. Blocks until the engine's main thread has answered. */
  call(name: string, request: Uint8Array, reply: Uint8Array): number {
    if (request.length > CALL_DATA_BYTES) return -constants.errno.EMSGSIZE;
    const slot = this.claim();
    for (let i = 0; i < name.length; i++) slot.name[i] = name.charCodeAt(i);
    slot.name[name.length] = 0;
    slot.data.set(request);
    slot.words[CallWord.LENGTH] = request.length;
    Atomics.store(slot.words, CallWord.STATE, CallState.REQUESTED);
    Atomics.add(this.doorbell.word, 0, 1);
    this.doorbell.wake();
    while (slot.state.load() !== CallState.ANSWERED) slot.state.wait(CallState.REQUESTED, 100_000);

    const length = slot.words[CallWord.LENGTH]!;
    for (let i = Math.min(length, reply.length) - 1; i >= 0; i--) reply[i] = slot.data[i]!;
    Atomics.store(slot.words, CallWord.STATE, CallState.FREE);
    return length;
  }

  private claim(): CallSlot {
    for (;;) {
      for (const slot of this.slots) {
        if (Atomics.compareExchange(slot.words, CallWord.STATE, CallState.FREE, CallState.CLAIMED) === CallState.FREE)
          return slot;
      }
      sleepMicroseconds(100);
    }
  }
}
