import type { WebSocket } from "ws";

/** Enough for a display's full rate over a link with a tenth of a second's round trip. */
export const MAX_UNREAD_PICTURES = 8;

/**
 * Sends a page the scope's pictures no faster than it reads them. The system's buffers hold hundreds, behind which a slow
 * page would get its console and its replies a minute late. Every client answers a ping once it has read that far.
 */
export class PicturePace {
  private sent = 0;
  private read = 0;
  /** The newest is never dropped, since it may be the last: a held picture, or what a run has left. */
  private waiting: Uint8Array | undefined;

  constructor(private readonly socket: Pick<WebSocket, "send" | "ping" | "on">) {
    socket.on("pong", (count) => {
      this.read = Math.max(this.read, Number(String(count)) || 0);
      if (this.waiting) this.offer(this.waiting);
    });
  }

  /** True if it has taken the place of one that was never sent. */
  offer(picture: Uint8Array): boolean {
    const replaces = this.waiting !== undefined;
    this.waiting = this.sent - this.read >= MAX_UNREAD_PICTURES ? picture : undefined;
    if (!this.waiting) {
      this.socket.send(picture);
      this.socket.ping(String(++this.sent));
    }
    return replaces;
  }
}
