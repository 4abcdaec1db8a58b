import type { ViewerId } from "@luthier/protocol";
import type { SensorPart } from "@luthier/protocol/files/sensor-parts";
import type { Transaction } from "@luthier/protocol/messages/sensors";
import type { Decoder } from "@luthier/virtual-board/chips/decoder";
import { decoderFor } from "@luthier/virtual-board/chips/index";
import type { ServiceContext } from "../../interfaces/service.ts";

/** Of each kind, so that polling never pushes the start-up commands out. Also the most that one event carries. */
const KEPT = 200;
const SHOWN_BYTES = 64;

export interface Observed {
  readonly target: string;
  readonly part: SensorPart | undefined;
  readonly sent: Uint8Array;
  readonly received: Uint8Array;
  readonly answered: boolean;
}

function show(bytes: Uint8Array): string {
  const shown = Array.from(bytes.subarray(0, SHOWN_BYTES), (byte) => byte.toString(16).padStart(2, "0"));
  return shown.join(" ").toUpperCase() + (bytes.length > SHOWN_BYTES ? " …" : "");
}

/** The recent transactions, decoded, for the pages that list them. */
export class TrafficLog {
  private readonly decoders = new Map<string, Decoder>();
  private readonly kept = { routine: [] as Transaction[], notable: [] as Transaction[] };
  /** The serial number of the last transaction that each page has had. */
  private readonly watchers = new Map<ViewerId, number>();
  private serial = 0;

  constructor(private readonly engine: Pick<ServiceContext, "boardTime" | "emit">) {}

  add({ target, part, sent, received, answered }: Observed): void {
    const key = `${target} ${part?.type}`;
    const decode = this.decoders.get(key) ?? decoderFor(part);
    this.decoders.set(key, decode);
    const seconds = this.engine.boardTime();
    // Scans and retries go unanswered by the hundred.
    const { meaning, routine } = answered
      ? decode(sent, received)
      : { meaning: "No answer", routine: sent.length === 0 };
    const list = routine ? this.kept.routine : this.kept.notable;
    list.push({
      serial: ++this.serial,
      seconds: seconds >= 0 ? seconds : undefined,
      target,
      part: part?.id,
      sent: show(sent),
      received: answered ? show(received) : "",
      meaning,
      answered,
      routine,
    });
    if (list.length > KEPT) list.shift();
  }

  watch(viewer: ViewerId, watching: boolean): void {
    if (watching) this.watchers.set(viewer, 0);
    else this.watchers.delete(viewer);
  }

  /** Sends each watching page what it has not had. */
  flush(): void {
    for (const [viewer, last] of this.watchers) {
      if (last === this.serial) continue;
      const transactions = [...this.kept.notable, ...this.kept.routine]
        .filter(({ serial }) => serial > last)
        .sort((one, other) => one.serial - other.serial);
      const dropped = last === 0 ? 0 : this.serial - last - transactions.length;
      this.engine.emit("sensors.traffic", { transactions, dropped }, viewer);
      this.watchers.set(viewer, this.serial);
    }
  }
}
