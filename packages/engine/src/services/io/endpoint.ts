import type { ChannelKind, ChannelMemory } from "@luthier/runtime/io/layout";
import type { RunningService } from "../../interfaces/service.ts";

/** The engine's end of one channel. */
export interface Endpoint {
  /** Names it in messages, as in "UDP port 7562". */
  readonly label: string;
  /** For one that takes time to open; the sketch waits. A rejection says why it could not. */
  readonly ready?: Promise<void>;
  /** Something that the sketch sent. `payload` is aligned to 8, and holds only during the call. */
  receive?(operation: number, payload: Uint8Array): void;
  poll?(): void;
  close(): void | Promise<void>;
}

/** Throws a `UserError` if the channel cannot be opened. */
export type Opener = (channel: ChannelMemory, args: string[], build: number) => Endpoint;

/** One family of channels, such as UDP. */
export interface Provider extends Pick<RunningService, "commands" | "begin" | "poll" | "playing" | "viewerLeft"> {
  readonly kinds: Partial<Record<ChannelKind, Opener>>;
  close?(): void | Promise<void>;
}

export const textOf = (payload: Uint8Array): string => Buffer.from(payload).toString();
