import { constants } from "node:os";
import { type MessageRing, messageOf, UserError } from "@luthier/protocol";
import {
  CHANNEL_BYTES,
  CHANNEL_READY,
  type ChannelKind,
  ChannelMemory,
  ChannelWord,
  IoCall,
  IoRegion,
  MAX_CHANNELS,
  Operation,
  OUTBOX_CAPACITY,
  OUTBOX_HEADER_BYTES,
} from "@luthier/runtime/io/layout";
import type { RunningService, Service, ServiceContext } from "../../interfaces/service.ts";
import { type Endpoint, type Opener, type Provider, textOf } from "./endpoint.ts";

const FAILED = -constants.errno.EIO;
const DROP_NOTICE_MS = 5000;
const MAX_REMEMBERED_WARNINGS = 256;

class ChannelTable {
  private readonly open = new Map<number, { memory: ChannelMemory; endpoint: Endpoint; build: number }>();
  private readonly closing = new Set<Promise<void>>();
  private readonly warned = new Set<string>();
  private readonly outbox: MessageRing;
  private nextDropNotice = 0;

  constructor(
    private readonly engine: ServiceContext,
    private readonly kinds: Partial<Record<ChannelKind, Opener>>,
  ) {
    this.outbox = engine.ring(IoRegion.OUTBOX);
  }

  add(request: Uint8Array, build: number): Uint8Array | number {
    // What the sketch has just closed may be what it now opens.
    this.drainOutbox();
    const [kind, ...args] = textOf(request).split("\0");
    try {
      const opener = this.kinds[kind as ChannelKind];
      if (!opener) return -constants.errno.ENOSYS;
      const memory = this.freeMemory();
      const endpoint = opener(memory, args, build);
      this.open.set(memory.index, { memory, endpoint, build });
      const settle = (state: number): void => {
        Atomics.store(memory.words, ChannelWord.STATE, state);
        Atomics.notify(memory.words, ChannelWord.STATE);
      };
      if (!endpoint.ready) settle(CHANNEL_READY);
      endpoint.ready?.then(
        () => settle(CHANNEL_READY),
        (error) => {
          this.warn(error);
          settle(FAILED);
        },
      );
      return new Uint8Array(Int32Array.of(memory.index).buffer);
    } catch (error) {
      this.warn(error);
      return FAILED;
    }
  }

  poll(): void {
    this.drainOutbox();
    for (const { endpoint } of this.open.values()) {
      try {
        endpoint.poll?.();
      } catch (error) {
        this.warn(error);
      }
    }
    if (performance.now() > this.nextDropNotice) this.reportDrops();
  }

  /** Closes what a build that has gone left open. */
  retire(gone: number): void {
    this.drainOutbox();
    for (const [index, { build }] of this.open) if (build === gone) this.remove(index);
  }

  async close(): Promise<void> {
    this.poll();
    this.reportDrops();
    for (const index of this.open.keys()) this.remove(index);
    await Promise.all(this.closing);
  }

  private freeMemory(): ChannelMemory {
    let index = 0;
    while (this.open.has(index)) index++;
    if (index >= MAX_CHANNELS) {
      throw new UserError(`A sketch can have ${MAX_CHANNELS} ports and log files open at once. Close some first.`);
    }
    const region = this.engine.memory(IoRegion.CHANNELS);
    new Uint8Array(region, index * CHANNEL_BYTES, CHANNEL_BYTES).fill(0);
    return new ChannelMemory(region, index);
  }

  private drainOutbox(): void {
    const { outbox } = this;
    // Only what is there now, or a sketch that writes without pause would keep this thread for ever.
    for (let budget = outbox.usedBytes; budget > 0; ) {
      const offset = outbox.peek();
      if (offset < 0) return;
      const length = outbox.lengthAt(offset);
      const index = outbox.ints[offset >> 2]!;
      const operation = outbox.ints[(offset >> 2) + 1]!;
      try {
        const payload = outbox.bytes.subarray(offset + OUTBOX_HEADER_BYTES, offset + length);
        if (operation === Operation.CLOSE) this.remove(index);
        else this.open.get(index)?.endpoint.receive?.(operation, payload);
      } catch (error) {
        this.warn(error);
      }
      outbox.release(offset);
      budget -= length;
    }
  }

  private remove(index: number): void {
    const endpoint = this.open.get(index)?.endpoint;
    this.open.delete(index);
    const closed = (async () => endpoint?.close())()
      .catch((error) => this.warn(error))
      .finally(() => this.closing.delete(closed));
    this.closing.add(closed);
  }

  private reportDrops(): void {
    const report = (ring: MessageRing, describe: (count: number) => string): void => {
      const count = ring.takeDropped();
      if (count === 0) return;
      this.nextDropNotice = performance.now() + DROP_NOTICE_MS;
      this.engine.notice("warning", describe(count));
    };
    report(this.outbox, (count) => `${count} writes to ports and log files were dropped. Write less, or less often.`);
    for (const { memory, endpoint } of this.open.values()) {
      report(memory.inbox, (count) => `${count} messages to ${endpoint.label} were dropped. Read it more often.`);
    }
  }

  /** Once each, since a sketch may retry in a loop. */
  private warn(error: unknown): void {
    const message = messageOf(error);
    if (this.warned.has(message) || this.warned.size >= MAX_REMEMBERED_WARNINGS) return;
    this.warned.add(message);
    this.engine.notice("warning", message);
  }
}

/** The service that holds ports, sockets and log files for sketches in every language. */
export function channelService(makers: ((engine: ServiceContext) => Provider)[]): Service {
  return {
    rings: { [IoRegion.OUTBOX]: OUTBOX_CAPACITY },
    memory: { [IoRegion.CHANNELS]: MAX_CHANNELS * CHANNEL_BYTES },
    start(engine): RunningService {
      const providers = makers.map((make) => make(engine));
      const table = new ChannelTable(engine, Object.assign({}, ...providers.map(({ kinds }) => kinds)));
      const poll = (): void => {
        table.poll();
        for (const provider of providers) provider.poll?.();
      };
      return {
        commands: Object.assign({}, ...providers.map(({ commands }) => commands)),
        calls: {
          [IoCall.OPEN]: (request, build) => table.add(request, build),
          [IoCall.SYNC]: () => {
            poll();
            return new Uint8Array(0);
          },
        },
        begin(format) {
          for (const provider of providers) provider.begin?.(format);
        },
        poll,
        playing(build, continues) {
          // The last that the build before it sent.
          table.poll();
          for (const provider of providers) provider.playing?.(build, continues);
        },
        retire: (build) => table.retire(build),
        viewerLeft(viewer) {
          for (const provider of providers) provider.viewerLeft?.(viewer);
        },
        async close() {
          await table.close();
          for (const provider of providers) await provider.close?.();
        },
      };
    },
  };
}
