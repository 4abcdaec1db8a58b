import { host } from "../core/host.ts";
import { bytesOf, copyBytes, countWithin, NOTHING } from "./bytes.ts";
import { Channel } from "./channel.ts";
import { ChannelKind, ChannelWord, MAX_DATAGRAM_BYTES, Operation, SENDER_BYTES } from "./layout.ts";
import { SetupPace, waitUntil } from "./waiting.ts";

const never = (): boolean => false;

/**
 * Sends UDP datagrams. The engine does the sending, so `send` is safe in `render`. Let only one thread change where they go.
 *
 * @example
 * const client = new UdpClient(9999, "127.0.0.1");
 * // render: client.send(samples);
 */
export class UdpClient {
  static readonly sharedAcrossThreads = true;
  private readonly channel = new Channel();
  private port: number | undefined;
  private server = "127.0.0.1";
  private broadcast = false;

  /** With a port, also calls `setup`. */
  constructor(port?: number, server?: string) {
    if (port !== undefined) this.setup(port, server);
  }

  /** Chooses where datagrams go: an IPv4 address or a host name. False if there is no such host or port. */
  setup(port: number, server = "127.0.0.1"): boolean {
    this.port = port;
    this.server = server;
    if (!this.channel.open(ChannelKind.UDP_CLIENT, port, server)) return false;
    if (this.broadcast) this.setSocketBroadcast(true);
    return true;
  }

  /** Changes the port. Like `setup`, it waits for a new socket, so it is not for `render`. */
  setPort(port: number): void {
    this.aimAt(port, this.server);
  }

  /** Changes the host. Like `setup`, it waits for a new socket, so it is not for `render`. */
  setServer(server: string): void {
    if (this.port === undefined) this.server = server;
    else this.aimAt(this.port, server);
  }

  /** `send`, to a host and port that then stay chosen. Safe in `render` only while they do not change. */
  write(server: string, port: number, data: string | ArrayBufferView, size?: number): number {
    return this.aimAt(port, server) ? this.send(data, size) : -1;
  }

  /** Gives 1 for writing, which never waits; for reading, 0 after the timeout, as nothing arrives here; -1 if closed. */
  waitUntilReady(forReading: boolean, timeoutMs: number): number {
    if (!this.channel.isOpen) return -1;
    return !forReading || waitUntil(never, timeoutMs) ? 1 : 0;
  }

  /** Sends text, or the first `size` bytes of any typed array, up to 65,507 bytes. Gives 1, or -1 on failure. */
  send(data: string | ArrayBufferView, size?: number): number {
    const sent = this.channel.send(Operation.DATA, data, size);
    if (sent >= 0) this.channel.syncIfOffline();
    return sent >= 0 && sent <= MAX_DATAGRAM_BYTES ? 1 : -1;
  }

  /** Allows a broadcast address as the server. */
  setSocketBroadcast(enable: boolean): void {
    this.broadcast = enable;
    this.channel.send(Operation.BROADCAST, enable ? "1" : "0");
  }

  /** Closes the socket now, rather than when the sketch stops. */
  cleanup(): void {
    this.channel.close();
  }

  private aimAt(port: number, server: string): boolean {
    return (this.channel.isOpen && port === this.port && server === this.server) || this.setup(port, server);
  }
}

/** The listening end that `UdpServer` and `OscReceiver` share. */
export class DatagramInbox {
  /** Of the last datagram taken: four bytes of address, then the port. */
  readonly sender = new Uint8Array(SENDER_BYTES);
  private readonly pace = new SetupPace();
  readonly hasDatagram = (): boolean => {
    this.pace.keep();
    return this.channel.memory?.inbox.hasMessage ?? false;
  };

  constructor(readonly channel = new Channel()) {}

  listen(port: number): boolean {
    if (!this.channel.open(ChannelKind.UDP_SERVER, port)) return false;
    if (!host().replaying) host().claimExclusive(`UDP port ${this.boundPort}`);
    return true;
  }

  get boundPort(): number {
    return this.channel.memory?.words[ChannelWord.PORT] ?? -1;
  }

  get senderAddress(): string {
    return this.sender.subarray(0, 4).join(".");
  }

  get senderPort(): number {
    return this.sender[4]! | (this.sender[5]! << 8);
  }

  /** Moves the oldest datagram to `into` at `start`, cut to `size`. Gives the bytes moved, or -1 with none. */
  take(into: Uint8Array, start: number, size: number): number {
    this.pace.keep();
    const inbox = this.channel.memory?.inbox;
    const offset = inbox ? inbox.peek() : -1;
    if (!inbox || offset < 0) return -1;
    const length = Math.min(inbox.lengthAt(offset) - SENDER_BYTES, size);
    copyBytes(inbox.bytes, offset, this.sender, 0, SENDER_BYTES);
    copyBytes(inbox.bytes, offset + SENDER_BYTES, into, start, length);
    inbox.release(offset);
    return length;
  }
}

/**
 * Receives UDP datagrams, from any interface. The engine queues up to 128 KB of them, so `read` is safe in `render`.
 *
 * @example
 * const server = new UdpServer(9999);
 * // render: while (server.read(samples) > 0) play(samples);
 */
export class UdpServer {
  static readonly sharedAcrossThreads = true;
  private readonly inbox = new DatagramInbox();

  /** With a port, also calls `setup`. */
  constructor(port?: number) {
    if (port !== undefined) this.setup(port);
  }

  /** Listens on a port; 0 picks a free one. False if it is taken. */
  setup(port: number): boolean {
    return this.inbox.listen(port);
  }

  /** The same as `setup`. */
  bindToPort(port: number): boolean {
    return this.setup(port);
  }

  /** The port that it listens on, or -1. */
  getBoundPort(): number {
    return this.inbox.boundPort;
  }

  /**
   * Moves the oldest datagram into any typed array, cut to `size` bytes, and gives its length in bytes, or -1 if there
   * is none. With `blockUntilFull`, which is for tasks, it waits and joins datagrams until it has `size` bytes.
   */
  read(into: ArrayBufferView, size = into.byteLength, blockUntilFull = false): number {
    const bytes = bytesOf(into);
    const limit = countWithin(size, bytes.length);
    if (!blockUntilFull) return this.inbox.take(bytes, 0, limit);
    let filled = 0;
    while (filled < limit && this.waitUntilReady(true, -1) > 0) {
      filled += Math.max(0, this.inbox.take(bytes, filled, limit - filled));
    }
    return filled > 0 ? filled : -1;
  }

  /** For tasks: gives 1 once there is a datagram, 0 on a timeout, -1 if not listening. -1 ms waits for ever. */
  waitUntilReady(forReading: boolean, timeoutMs: number): number {
    if (!this.inbox.channel.isOpen) return -1;
    return !forReading || waitUntil(this.inbox.hasDatagram, timeoutMs) ? 1 : 0;
  }

  /** Discards waiting datagrams, at most `maxCount`, and gives how many. */
  empty(maxCount = 0x3fffffff): number {
    let count = 0;
    while (count < maxCount && this.inbox.take(NOTHING, 0, 0) >= 0) count++;
    return count;
  }

  /** The address from which the last datagram read came. Allocates the string. */
  getLastRecvAddr(): string {
    return this.inbox.senderAddress;
  }

  /** The port from which the last datagram read came. */
  getLastRecvPort(): number {
    return this.inbox.senderPort;
  }

  /** Stops listening now, rather than when the sketch stops. */
  close(): void {
    this.inbox.channel.close();
  }
}
