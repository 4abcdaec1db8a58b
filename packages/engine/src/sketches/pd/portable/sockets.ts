/** Pd's UDP sockets, on the engine's. The other half is scripts/libpd/network.c. */
import { ChannelKind, HEAR_REPLIES, MAX_DATAGRAM_BYTES, Operation } from "@luthier/runtime/io/layout";
import { DatagramInbox } from "@luthier/runtime/io/udp";
import { complain } from "../convention.ts";
import type { PdModule } from "./module.ts";

const MAX_SOCKETS = 64;
const FAILED = -1;
/** Pd passes over an empty datagram. */
const IGNORED = 0;
const LOOPBACK = /^(localhost|127\.[\d.]+)$/;

interface Socket {
  /** From when it first listens or sends. */
  inbox?: DatagramInbox;
  isClient?: boolean;
  /** The engine listens on every interface, so what comes from other machines is then thrown away. */
  isLocal?: boolean;
}

export class PdSockets {
  private readonly sockets: (Socket | undefined)[] = [];
  private readonly datagram = new Uint8Array(MAX_DATAGRAM_BYTES);

  constructor(private readonly module: () => PdModule) {}

  readonly imports = {
    openSocket: (): number => {
      let number = 1;
      while (this.sockets[number]) number++;
      if (number > MAX_SOCKETS) return FAILED;
      this.sockets[number] = {};
      return number;
    },
    closeSocket: (number: number): void => {
      this.sockets[number]?.inbox?.channel.close();
      if (this.sockets[number]) this.sockets[number] = undefined;
    },
    listen: (number: number, host: number, port: number): number =>
      this.listen(this.sockets[number]!, this.module().textAt(host), port),
    send: (number: number, host: number, port: number, bytes: number, count: number): number =>
      this.send(this.sockets[number]!, host, port, bytes, count),
    hasDatagram: (number: number): number => (this.sockets[number]?.inbox?.channel.memory?.inbox.hasMessage ? 1 : 0),
    receive: (number: number, into: number, room: number, sender: number): number =>
      this.receive(this.sockets[number]!, into, room, sender),
  };

  private listen(socket: Socket, host: string, port: number): number {
    socket.isLocal = LOOPBACK.test(host);
    if (!socket.isLocal && host !== "" && host !== "0.0.0.0") {
      complain(`netreceive: the portable Pd cannot listen on ${host} alone, or join a group. Give only the port.`);
      return FAILED;
    }
    socket.inbox = new DatagramInbox();
    return socket.inbox.listen(port) ? 0 : FAILED;
  }

  /** Pd keeps a socket to one host and port. */
  private send(socket: Socket, host: number, port: number, start: number, count: number): number {
    const module = this.module();
    if (socket.inbox && !socket.isClient) {
      complain("netsend: the portable Pd cannot choose the port to send from. Connect with only a host and a port.");
      return FAILED;
    }
    if (!socket.inbox) {
      socket.isClient = true;
      socket.inbox = new DatagramInbox();
      if (!socket.inbox.channel.open(ChannelKind.UDP_CLIENT, port, module.textAt(host), HEAR_REPLIES)) return FAILED;
      socket.inbox.channel.send(Operation.BROADCAST, "1");
    }
    if (count > MAX_DATAGRAM_BYTES) return FAILED;
    for (let at = 0; at < count; at++) this.datagram[at] = module.bytes[start + at]!;
    // A full queue drops the datagram and counts it, which is no reason for Pd to disconnect.
    socket.inbox.channel.send(Operation.DATA, this.datagram, count);
    socket.inbox.channel.syncIfOffline();
    return 0;
  }

  private receive({ inbox, isLocal }: Socket, into: number, room: number, sender: number): number {
    const { bytes, words } = this.module();
    const count = inbox?.take(bytes, into, room) ?? FAILED;
    if (!inbox || count < 0) return FAILED;
    for (let part = 0; part < 4; part++) words[(sender >> 2) + part] = inbox.sender[part]!;
    words[(sender >> 2) + 4] = inbox.senderPort;
    return isLocal && inbox.sender[0] !== 127 ? IGNORED : count;
  }
}
