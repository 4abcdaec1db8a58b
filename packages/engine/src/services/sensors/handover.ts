import { Errno } from "@luthier/protocol/shared/bus-calls";

const MAX_REMEMBERED_REPLIES = 64;

/** A transfer, as the handover needs to know it. */
export interface Exchange {
  /** Names the chip. */
  readonly target: string;
  /** The bytes written, as text; empty for a plain read. */
  readonly sent: string;
  /** Filled by the transfer. */
  readonly reply: Uint8Array;
}

/** What one build has said to one chip. */
interface Conversation {
  lastSent: string;
  readonly replies: Map<string, Uint8Array>;
  /** A newer build has had the chip since this one's last transfer. */
  interrupted: boolean;
}

/**
 * In a hot swap the new build sets a chip up while the old one still polls it, and each would spoil the other's
 * transfers. So a chip belongs to the newest build that has addressed it. An older build's writes are dropped and its
 * reads repeat their last answers: it plays on with the last frame. If the new build fails, the old one sees a single
 * failed transfer, which makes a driver restore its settings.
 */
export class Handover {
  private readonly chips = new Map<string, Map<number, Conversation>>();
  playing = 0;

  /** Runs `transfer` unless a newer build has the chip. Gives 0 or an errno. */
  route(build: number, { target, sent, reply }: Exchange, transfer: () => number): number {
    const builds = this.chips.get(target) ?? new Map<number, Conversation>();
    const conversation = builds.get(build) ?? { lastSent: "", replies: new Map(), interrupted: false };
    this.chips.set(target, builds.set(build, conversation));
    if (sent) conversation.lastSent = sent;
    const question = `${conversation.lastSent}/${reply.length}`;

    if (build < Math.max(...builds.keys())) {
      const remembered = conversation.replies.get(question);
      if (remembered) reply.set(remembered);
      return remembered || reply.length === 0 ? 0 : Errno.BUSY;
    }
    for (const [other, older] of builds) if (other !== build) older.interrupted = true;
    if (conversation.interrupted) {
      conversation.interrupted = false;
      return Errno.NO_ANSWER;
    }
    const errno = transfer();
    if (errno === 0 && reply.length > 0) remember(conversation.replies, question, reply);
    return errno;
  }

  /** True while two builds have addressed the chip, not counting any that only stands by. */
  contested(target: string): boolean {
    return [...(this.chips.get(target)?.keys() ?? [])].filter((build) => build >= this.playing).length > 1;
  }

  /** True if the build's next transfer is the one that tells it of a failed successor. */
  interrupted(build: number, target: string): boolean {
    return !this.contested(target) && this.chips.get(target)?.get(build)?.interrupted === true;
  }

  retire(build: number): void {
    for (const builds of this.chips.values()) builds.delete(build);
  }
}

function remember(replies: Map<string, Uint8Array>, question: string, reply: Uint8Array): void {
  replies.delete(question);
  replies.set(question, reply);
  if (replies.size > MAX_REMEMBERED_REPLIES) replies.delete(replies.keys().next().value!);
}
