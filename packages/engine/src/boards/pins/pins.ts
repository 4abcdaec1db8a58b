import { setTimeout as delay } from "node:timers/promises";
import type { HardwareProfile } from "@luthier/protocol/hardware/profile";
import { GPIO_REGION } from "@luthier/protocol/shared/gpio";
import type { ServiceContext } from "../../interfaces/service.ts";
import { needNativeCode } from "../../system/libc.ts";
import { maskOf, onConverters } from "../hardware/channels.ts";
import { startJob } from "../hardware/jobs.ts";
import type { Outputs } from "../hardware/safe-state.ts";
import { claimLines } from "./claim-lines.ts";
import { type ConverterChannel, findChannel } from "./iio.ts";
import { PinMemory, PinWord } from "./pin-memory.ts";
import type { PinsLink } from "./polled-pins.ts";

const STOP_MILLISECONDS = 100;

/** Main thread: the profile's GPIO lines and IIO converters, and the threads that poll them. */
export class Pins {
  readonly link: PinsLink;
  readonly outputs: Omit<Outputs, "sound">;
  private readonly inputs: ConverterChannel[];
  private readonly memory = new PinMemory();
  private readonly threads: Promise<void>[] = [];
  private reportedDrops = false;

  /** Throws a `UserError` if the profile names what this machine does not have. */
  constructor(
    private readonly engine: ServiceContext,
    private readonly profile: HardwareProfile,
  ) {
    if (profile.lines.length + onConverters([...profile.analogIn, ...profile.analogOut]).length > 0) {
      needNativeCode("GPIO lines and IIO converters", "Take them out of the profile to play their virtual parts.");
    }
    this.inputs = onConverters(profile.analogIn).map((mapping) => findChannel(mapping, "in"));
    const converters = onConverters(profile.analogOut).map((mapping) => findChannel(mapping, "out"));
    const groups = claimLines(profile.lines, (message) => engine.notice("warning", message));
    this.outputs = { groups, converters };
    this.link = {
      memory: this.memory.buffer,
      digital: maskOf(groups.flatMap(({ lines }) => lines.flatMap(({ digital }) => digital ?? []))),
      analogIn: maskOf(this.inputs.map(({ analog }) => analog)),
    };
  }

  start(): void {
    const { engine, inputs, profile, threads } = this;
    const { groups, converters: outputs } = this.outputs;
    const memory = this.memory.buffer;
    if (groups.length > 0) {
      const gpio = engine.memory(GPIO_REGION);
      threads.push(startJob(engine, { kind: "lines", groups, memory, gpio, hertz: profile.lineRate }));
    }
    if (inputs.length + outputs.length > 0) {
      threads.push(startJob(engine, { kind: "converters", inputs, outputs, memory, hertz: profile.iioRate }));
    }
    // The sketch's `setup` and first block must find real levels, and a real data-ready pin.
    this.memory.awaitPollers(threads.length);
  }

  poll(): void {
    const dropped = this.memory.words[PinWord.DROPPED]!;
    if (dropped === 0 || this.reportedDrops) return;
    this.reportedDrops = true;
    this.engine.notice(
      "warning",
      `The digital inputs changed faster than the sketch ran, and ${dropped} readings were dropped.`,
    );
  }

  /** False if a thread is stuck in a driver. */
  stop(): Promise<boolean> {
    this.memory.stop.set(1);
    return Promise.race([Promise.all(this.threads).then(() => true), delay(STOP_MILLISECONDS, false)]);
  }
}
