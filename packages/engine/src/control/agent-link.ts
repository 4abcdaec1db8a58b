import { setTimeout as delay } from "node:timers/promises";
import type { Diagnostic, FromEngine, ViewerId } from "@luthier/protocol";
import { system } from "../system/index.ts";

/** Frames and events are dropped past this much unsent, so that a stalled agent cannot grow the engine. */
const MAX_UNSENT_FRAME_BYTES = 32 << 20;
const MAX_UNSENT_MESSAGES = 10_000;
const FLUSH_MILLISECONDS = 150;

let unsentFrameBytes = 0;
let unsentMessages = 0;
let lastSend: Promise<void> = Promise.resolve();
let dropped = 0;

function send(message: FromEngine, bytes: number): void {
  if (!process.connected) return;
  unsentMessages++;
  unsentFrameBytes += bytes;
  lastSend = new Promise((resolve) => {
    process.send!(message, () => {
      unsentMessages--;
      unsentFrameBytes -= bytes;
      resolve();
    });
  });
}

export function sendToAgent(message: FromEngine): void {
  if (message.type === "event" && unsentMessages > MAX_UNSENT_MESSAGES) dropped++;
  else send(message, 0);
}

export function notice(severity: Diagnostic["severity"], message: string): void {
  sendToAgent({ type: "notice", diagnostic: { severity, message } });
}

export function sendFrameToAgent(bytes: Uint8Array, viewer?: ViewerId): boolean {
  if (unsentFrameBytes > MAX_UNSENT_FRAME_BYTES) {
    dropped++;
    return false;
  }
  send({ type: "frame", bytes, viewer }, bytes.length);
  return true;
}

/** Frames and events dropped since the last call. */
export function takeDroppedMessages(): number {
  const count = dropped;
  dropped = 0;
  return count;
}

/** Node's own exit waits for every thread, and a stuck sketch's never ends. */
export async function exitNow(status: number): Promise<void> {
  // A thread stuck in `getchar` holds a lock that flushing C's streams may wait for.
  await Promise.race([system.flushOutput(), delay(FLUSH_MILLISECONDS)]);
  await Promise.race([lastSend, delay(10_000)]);
  system.exit(status);
}
