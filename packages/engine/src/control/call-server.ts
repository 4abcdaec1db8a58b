import { constants } from "node:os";
import { CALLS_BYTES, CallState, CallWord, messageOf } from "@luthier/protocol";
import { type CallSlot, CallSlots } from "../audio/calls.ts";
import { notice } from "./agent-link.ts";

const { EIO, ENOSYS, EMSGSIZE } = constants.errno;

/** Undefined when no service has a call of that name. */
type Answer = (name: string, request: Uint8Array) => Uint8Array | number | undefined;

/** The main thread's end of one sketch's blocking calls. */
export class CallServer {
  readonly memory = new SharedArrayBuffer(CALLS_BYTES);
  private readonly region = new CallSlots(this.memory);
  private open = true;

  constructor(private readonly ask: Answer) {
    void this.serve();
  }

  close(): void {
    this.open = false;
    this.region.doorbell.set(this.region.doorbell.load() + 1);
  }

  private async serve(): Promise<void> {
    const { doorbell, slots } = this.region;
    while (this.open) {
      const rung = doorbell.load();
      for (const slot of slots) {
        if (slot.state.load() !== CallState.REQUESTED) continue;
        slot.words[CallWord.LENGTH] = this.answer(slot);
        slot.state.set(CallState.ANSWERED);
      }
      await doorbell.waitAsync(rung, 1_000_000);
    }
  }

  private answer({ name, data, words }: CallSlot): number {
    const method = String.fromCharCode(...name.subarray(0, name.indexOf(0)));
    try {
      const reply = this.ask(method, data.slice(0, words[CallWord.LENGTH])) ?? -ENOSYS;
      if (typeof reply === "number") return reply;
      if (reply.length > data.length) return -EMSGSIZE;
      data.set(reply);
      return reply.length;
    } catch (error) {
      notice("error", messageOf(error));
      return -EIO;
    }
  }
}
