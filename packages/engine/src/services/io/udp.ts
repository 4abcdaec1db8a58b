import { createSocket, type Socket, type SocketOptions } from "node:dgram";
import { lookup } from "node:dns/promises";
import { once } from "node:events";
import { codeOf, messageOf, UserError } from "@luthier/protocol";
import {
  ChannelKind,
  type ChannelMemory,
  ChannelWord,
  HEAR_REPLIES,
  MAX_DATAGRAM_BYTES,
  Operation,
  SENDER_BYTES,
} from "@luthier/runtime/io/layout";
import type { ServiceContext } from "../../interfaces/service.ts";
import { type Endpoint, type Provider, textOf } from "./endpoint.ts";
import { cannotListen, parsePort } from "./ports.ts";

const MAX_UNSENT = 8192;
const RECEIVE_BUFFER_BYTES = 1 << 20;

function deliver({ inbox }: ChannelMemory, datagram: Uint8Array, address: string, port: number): void {
  const offset = inbox.reserve(SENDER_BYTES + datagram.length);
  if (offset < 0) return;
  inbox.bytes.set([...address.split(".").map(Number), port & 0xff, port >> 8], offset);
  inbox.bytes.set(datagram, offset + SENDER_BYTES);
  inbox.commit(offset, SENDER_BYTES + datagram.length);
}

/** Addresses are resolved beforehand, so a datagram leaves within its `send`. */
const resolved: SocketOptions["lookup"] = (address, _, done) => done(null, address, 4);

async function bind(socket: Socket, port: number): Promise<number> {
  const listening = once(socket, "listening");
  socket.bind(port, "0.0.0.0");
  await listening;
  return socket.address().port;
}

export function udpProvider(engine: ServiceContext): Provider {
  const listeners = new Map<number, ChannelMemory>();

  function openServer(channel: ChannelMemory, [portText]: string[]): Endpoint {
    let port = parsePort(portText, 0);
    const socket = createSocket({ type: "udp4", recvBufferSize: RECEIVE_BUFFER_BYTES });
    socket.on("message", (datagram, sender) => deliver(channel, datagram, sender.address, sender.port));
    const listen = async (): Promise<void> => {
      port = await bind(socket, port).catch((error) => Promise.reject(cannotListen(`UDP port ${port}`, error)));
      socket.on("error", (error) => engine.notice("warning", `UDP port ${port}: ${messageOf(error)}`));
      channel.words[ChannelWord.PORT] = port;
      listeners.set(port, channel);
    };
    return {
      get label() {
        return `UDP port ${port}`;
      },
      ready: listen(),
      close() {
        if (listeners.get(port) === channel) listeners.delete(port);
        socket.close();
      },
    };
  }

  function openClient(channel: ChannelMemory, [portText, host = "", option]: string[]): Endpoint {
    const port = parsePort(portText, 1);
    const label = `${host}:${port}`;
    const socket = createSocket({ type: "udp4", lookup: resolved });
    if (option === HEAR_REPLIES)
      socket.on("message", (datagram, sender) => deliver(channel, datagram, sender.address, sender.port));
    let address = "";
    let ownPort = 0;
    let unsent = 0;
    let failed = false;
    let whenSent: (() => void) | undefined;

    const connect = async (): Promise<void> => {
      ownPort = await bind(socket, 0);
      address = (host && (await lookup(host, 4).catch(() => undefined))?.address) ?? "";
      if (!address) throw new UserError(`Cannot find the host "${host}". Check its name, or use its IPv4 address.`);
    };
    const sent = (error: Error | null): void => {
      if (--unsent === 0) whenSent?.();
      if (!error || failed) return;
      failed = true;
      const remedy = codeOf(error) === "EACCES" ? "Call setSocketBroadcast(true) first." : "Check the network.";
      engine.notice("warning", `Cannot send to ${label} (${codeOf(error) ?? error.message}). ${remedy}`);
    };
    const send = (datagram: Uint8Array): void => {
      if (datagram.length > MAX_DATAGRAM_BYTES) {
        throw new UserError(`A datagram for ${label} is over ${MAX_DATAGRAM_BYTES} bytes. Send it in pieces.`);
      }
      // Offline, what a sketch sends to itself skips the kernel, whose timing would differ from render to render.
      const own = engine.plan.offline && address.startsWith("127.") ? listeners.get(port) : undefined;
      if (own) {
        deliver(own, datagram, "127.0.0.1", ownPort);
        return;
      }
      if (unsent >= MAX_UNSENT) throw new UserError(`Datagrams for ${label} were dropped. Send fewer.`);
      unsent++;
      socket.send(Buffer.from(datagram), port, address, sent);
    };
    return {
      label,
      ready: connect(),
      receive(operation, payload) {
        if (operation === Operation.BROADCAST) socket.setBroadcast(textOf(payload) === "1");
        else send(payload);
      },
      async close() {
        if (unsent > 0) {
          await new Promise<void>((resolve) => {
            whenSent = resolve;
          });
        }
        socket.close();
      },
    };
  }

  return { kinds: { [ChannelKind.UDP_SERVER]: openServer, [ChannelKind.UDP_CLIENT]: openClient } };
}
