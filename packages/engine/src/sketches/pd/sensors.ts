import { once } from "node:events";
import { MessageRing, ringBytes, TaskState } from "@luthier/protocol";
import { Trill } from "@luthier/runtime";
import type { SketchEnvironment } from "../../interfaces/sketch.ts";
import type { ScriptHost } from "../script/host.ts";
import { type Convention, complain, type Receiver } from "./convention.ts";
import type { Atom, Libpd } from "./libpd.ts";
import {
  PINNACLE_MODE_NAMES,
  Report,
  type SensorCommand,
  type SensorFamily,
  type SensorThreadData,
} from "./sensor-link.ts";

const NAMES = {
  Trill: { created: "bela_trillCreated", reading: "bela_trill" },
  Pinnacle: { created: "bela_pinnacleCreated", reading: "bela_pinnacle" },
} as const;

/** `bela_setTrill` and `bela_setPinnacle`. The buses are slow, so the drivers run on a thread of their own. */
export class PdSensors implements Convention {
  readonly receivers: Record<string, Receiver> = {
    bela_setTrill: (selector, atoms) => this.request("Trill", selector, atoms),
    bela_setPinnacle: (selector, atoms) => this.request("Pinnacle", selector, atoms),
  };
  private readonly sensors: { family: SensorFamily; id: string }[] = [];
  private readonly commands = new MessageRing(new SharedArrayBuffer(ringBytes(1 << 16)));
  private readonly reports = new MessageRing(new SharedArrayBuffer(ringBytes(1 << 18)));
  private readonly done = new Int32Array(new SharedArrayBuffer(4));
  private requested = 0;
  private task = 0;

  /** @param expected The patch mentions a sensor, so it may open one long after it has loaded. */
  constructor(
    private readonly pd: Libpd,
    private readonly host: ScriptHost,
    private readonly environment: SketchEnvironment,
    private readonly expected: boolean,
  ) {}

  /** What the loadbangs asked for is done before the first block. */
  async loaded(): Promise<void> {
    if (this.requested === 0 && !this.expected) return;
    const { host, environment } = this;
    this.task = host.createTask(0, 50, 0, false);
    const port = environment.spawnThread("pd-sensor-thread.js", {
      regions: environment.regions,
      offline: environment.offline,
      memory: host.memory,
      commands: this.commands.bytes.buffer as SharedArrayBuffer,
      reports: this.reports.bytes.buffer as SharedArrayBuffer,
      done: this.done.buffer as SharedArrayBuffer,
      slot: this.task - 1,
    } satisfies SensorThreadData);
    await once(port, "message");
    host.scheduleTask(this.task);
    environment.scheduler.waitUntil(
      () => Atomics.load(this.done, 0) >= this.requested && (!host.offline || this.isAsleep),
    );
  }

  private get isAsleep(): boolean {
    return this.host.slots[this.task - 1]!.state.load() !== TaskState.RUNNING;
  }

  beforeBlock(): void {
    if (this.task === 0) return;
    const { reports, pd } = this;
    for (let offset = reports.peek(); offset >= 0; offset = reports.peek()) {
      const { floats } = reports;
      const first = offset >> 2;
      const { family, id } = this.sensors[floats[first + 1]!]!;
      const created = floats[first] === Report.CREATED;
      if (created) this.describe(family, floats[first + 2]!, floats[first + 3]!, floats[first + 4]!);
      else for (let at = first + 2; at < first + reports.lengthAt(offset) / 4; at++) pd.addFloat(floats[at]!);
      reports.release(offset);
      pd.send(created ? NAMES[family].created : NAMES[family].reading, id);
    }
  }

  close(): void {
    if (this.task !== 0)
      this.environment.scheduler.waitUntil(() => this.host.slots[this.task - 1]!.state.load() === TaskState.DONE, 1);
    const dropped = this.reports.takeDropped();
    if (dropped > 0) complain(`${dropped} sensor readings were dropped, because the patch fell behind`);
  }

  private describe(family: SensorFamily, device: number, address: number, mode: number): void {
    this.pd.add(family === "Trill" ? Trill.getNameFromDevice(device) : family);
    this.pd.add(address);
    this.pd.add(family === "Trill" ? Trill.getNameFromMode(mode) : PINNACLE_MODE_NAMES[mode]!);
  }

  private request(family: SensorFamily, selector: string, [name, ...args]: Atom[]): void {
    const id = String(name);
    let sensor = this.sensors.findIndex((each) => each.family === family && each.id === id);
    if (sensor < 0 && selector === "new" && typeof name === "string") sensor = this.sensors.push({ family, id }) - 1;
    const command: SensorCommand = { family, sensor, id, selector, args };
    if (sensor < 0) complain(`bela_set${family}: no sensor is named ${id}. Open one first, with: new <id> <bus> ...`);
    else if (this.commands.push(Buffer.from(JSON.stringify(command)))) this.requested++;
    else complain(`bela_set${family}: too many messages are waiting, so "${selector}" was dropped`);
  }
}
