import { FrameKind, type ViewerId } from "@luthier/protocol";
import type { ToPage } from "@luthier/protocol/messages/envelope";
import type { EventData, EventName } from "@luthier/protocol/messages/index";
import type { WebSocket } from "ws";
import type { Audience } from "./feature.ts";
import { PicturePace } from "./picture-pace.ts";

/** Past this many unsent bytes, samples would only be stale on arrival. */
export const BEHIND_BYTES = 1024 * 1024;
/** About a third of a second of sound. */
const AUDIO_BEHIND_BYTES = 128 * 1024;
/** Text cannot be dropped, so a page this far behind is cut off. It gets the present state when it reconnects. */
export const CUT_OFF_BYTES = 64 * 1024 * 1024;

export type ViewerSocket = Pick<WebSocket, "bufferedAmount" | "send" | "terminate" | "ping" | "on">;

interface Viewer {
  socket: ViewerSocket;
  pictures: PicturePace;
  droppedFrames: number;
  reportedFrames: number;
}

/** Shared, because pages and other agents watch the same engine. */
let nextId = 1;

/** The sending side of every page's socket. A slow page costs bounded memory and never delays another. */
export class Viewers implements Audience {
  private readonly byId = new Map<ViewerId, Viewer>();
  /** The sockets of pages that listen to the board. What they miss is counted in the page, as dropouts. */
  readonly listeners = new Set<ViewerSocket>();

  get socketCount(): number {
    return this.byId.size + this.listeners.size;
  }

  add(socket: ViewerSocket): ViewerId {
    this.byId.set(nextId, { socket, pictures: new PicturePace(socket), droppedFrames: 0, reportedFrames: 0 });
    return nextId++;
  }

  remove(id: ViewerId): void {
    this.byId.delete(id);
  }

  send(message: ToPage, id?: ViewerId): void {
    const text = JSON.stringify(message);
    for (const { socket } of this.select(id)) {
      if (socket.bufferedAmount > CUT_OFF_BYTES) socket.terminate();
      else socket.send(text);
    }
  }

  // Arrow functions, so that features can take them out of their context.
  readonly emit = <Name extends EventName>(type: Name, data: EventData<Name>, id?: ViewerId): void => {
    this.send({ kind: "event", type, data }, id);
  };

  readonly sendFrame = (bytes: Uint8Array, id?: ViewerId): void => {
    if (bytes[0] === FrameKind.AUDIO) {
      for (const socket of this.listeners) if (socket.bufferedAmount <= AUDIO_BEHIND_BYTES) socket.send(bytes);
      return;
    }
    for (const viewer of this.select(id)) {
      if (bytes[0] === FrameKind.SCOPE) viewer.droppedFrames += Number(viewer.pictures.offer(bytes));
      else if (viewer.socket.bufferedAmount > BEHIND_BYTES) viewer.droppedFrames++;
      else viewer.socket.send(bytes);
    }
  };

  /** Tells each page that has missed frames since the last call. */
  reportDrops(): void {
    for (const [id, viewer] of this.byId) {
      if (viewer.droppedFrames === viewer.reportedFrames) continue;
      viewer.reportedFrames = viewer.droppedFrames;
      this.emit("agent.dropped", { frames: viewer.droppedFrames }, id);
    }
  }

  private select(id: ViewerId | undefined): Iterable<Viewer> {
    if (id === undefined) return this.byId.values();
    const viewer = this.byId.get(id);
    return viewer ? [viewer] : [];
  }
}
