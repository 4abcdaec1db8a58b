import { type BlockFormat, ClockSlot, Region } from "@luthier/protocol";
import type { MidiPort } from "@luthier/protocol/messages/midi";
import { ChannelKind, type ChannelMemory, FRAME_BYTES } from "@luthier/runtime/io/layout";
import type { ServiceContext } from "../../interfaces/service.ts";
import type { Endpoint, Provider } from "../io/endpoint.ts";
import { HardwarePort } from "./hardware-port.ts";
import { MidiListener } from "./listener.ts";
import { MidiMonitor } from "./monitor.ts";
import { MidiRecording } from "./recording.ts";
import { SoundingNotes } from "./sounding-notes.ts";
import { MidiSplitter } from "./splitter.ts";
import { scenarioMessages, type TimedMessage, TimelineFeeder } from "./timeline.ts";

/** One direction of one name. Several channels may have it open, as the two builds of a hot swap do. */
interface Port {
  readonly name: string;
  readonly direction: MidiPort["direction"];
  readonly channels: Set<ChannelMemory>;
  readonly sounding: SoundingNotes;
  /** An offline render leaves devices alone, so that it repeats. */
  readonly hardware: HardwarePort | undefined;
}

/** Joins the sketch's MIDI ports to devices, pages and the scenario. */
export class MidiHub implements Provider {
  private readonly ports = new Map<string, Port>();
  private readonly listeners = new Map<ChannelMemory, MidiListener>();
  /** Inputs that hear only what is addressed to them. */
  private readonly named = new Set<string>();
  private readonly everOpened = new Set<string>();
  private readonly monitor: MidiMonitor;
  private readonly recording: MidiRecording | undefined;
  private readonly clock: Float64Array;
  private sampleRate = 1;
  private scenario: TimedMessage[] = [];
  private played = 0;

  readonly kinds: Provider["kinds"] = {
    [ChannelKind.MIDI_IN]: (channel, [name = "", mode], build) =>
      this.openInput(channel, name, mode === "named", build),
    [ChannelKind.MIDI_OUT]: (channel, [name = ""], build) => this.openOutput(channel, name, build),
  };

  readonly commands: Provider["commands"] = {
    "midi.watch": (_, viewer) => this.monitor.watch(viewer),
    "midi.send": ({ bytes, port }) => {
      for (const message of new MidiSplitter().split(bytes)) this.play("page", message, port);
    },
  };

  constructor(private readonly engine: ServiceContext) {
    const path = engine.plan.outputs?.midi;
    this.recording = path === undefined ? undefined : new MidiRecording(path, engine.plan.offline);
    this.monitor = new MidiMonitor(engine);
    this.clock = new Float64Array(engine.memory(Region.CLOCK));
  }

  begin(format: BlockFormat): void {
    this.sampleRate = format.sampleRate;
    this.scenario = scenarioMessages(this.engine.plan.scenario?.events ?? [], format);
    for (const listener of this.listeners.values()) listener.feed(this.scenario);
  }

  poll(): void {
    this.recording?.flush();
    for (const listener of this.listeners.values()) listener.feed(this.scenario);
    for (const { hardware, name } of this.ports.values()) {
      for (const message of hardware?.poll() ?? []) this.play("device", message, name);
    }
    while ((this.scenario[this.played]?.blockFrame ?? Number.POSITIVE_INFINITY) < this.clock[ClockSlot.FRAMES]!) {
      const { seconds, bytes, port } = this.scenario[this.played++]!;
      this.monitor.record({ seconds, source: "scenario", port, bytes });
    }
    this.monitor.flush(() =>
      [...this.ports.values()].map(({ name, direction, hardware }) => ({
        name,
        direction,
        hardware: hardware?.attached ?? false,
      })),
    );
  }

  playing(build: number, continues: boolean): void {
    for (const listener of this.listeners.values()) listener.follow(build);
    for (const port of continues ? [] : this.ports.values()) {
      for (const bytes of port.sounding.endAllBut(build)) {
        port.hardware?.write(Uint8Array.from(bytes));
        this.recordSent(port, bytes, this.engine.boardTime());
      }
    }
  }

  viewerLeft(viewer: number): void {
    this.monitor.forget(viewer);
  }

  async close(): Promise<void> {
    const unheard = this.scenario
      .slice(0, this.played)
      .find(({ port }) => (port === undefined ? this.everOpened.size === 0 : !this.everOpened.has(port)));
    if (unheard) {
      const input = unheard.port === undefined ? "any MIDI input" : `the MIDI input ${unheard.port}`;
      this.engine.notice("warning", `The scenario plays MIDI, but the sketch did not open ${input}. Call readFrom.`);
    }
    await this.recording?.close();
  }

  private play(source: "page" | "device", bytes: number[], only: string | undefined): void {
    this.monitor.record({ seconds: Math.max(0, this.engine.boardTime()), source, port: only, bytes });
    for (const { name, direction, channels } of this.ports.values()) {
      const hears = only === undefined ? !this.named.has(name) : only === name;
      if (direction === "in" && hears) for (const channel of channels) this.listeners.get(channel)?.hear(bytes);
    }
  }

  private openInput(channel: ChannelMemory, name: string, onlyByName: boolean, build: number): Endpoint {
    if (onlyByName) this.named.add(name);
    const port = this.join(channel, name, "in");
    const feeder = new TimelineFeeder(channel, name, this.clock[ClockSlot.FRAMES]!, onlyByName);
    const listener = new MidiListener(channel, feeder, this.clock, build);
    listener.feed(this.scenario);
    this.listeners.set(channel, listener);
    this.everOpened.add(name);
    return {
      label: `the MIDI input ${name}`,
      close: () => {
        this.listeners.delete(channel);
        return this.leave(channel, port);
      },
    };
  }

  private openOutput(channel: ChannelMemory, name: string, build: number): Endpoint {
    const port = this.join(channel, name, "out");
    const splitter = new MidiSplitter();
    return {
      label: `the MIDI output ${name}`,
      receive: (_, payload) => {
        const seconds = new Float64Array(payload.buffer, payload.byteOffset, 1)[0]! / this.sampleRate;
        const stream = payload.subarray(FRAME_BYTES);
        port.hardware?.write(stream);
        for (const bytes of splitter.split(stream)) {
          this.recordSent(port, bytes, seconds);
          port.sounding.follow(bytes, build);
        }
      },
      close: () => this.leave(channel, port),
    };
  }

  private recordSent({ name }: Port, bytes: number[], seconds: number): void {
    this.monitor.record({ seconds, source: "out", port: name, bytes });
    this.recording?.add(seconds, bytes, name);
  }

  private join(channel: ChannelMemory, name: string, direction: Port["direction"]): Port {
    const port = this.ports.get(`${direction} ${name}`) ?? {
      name,
      direction,
      channels: new Set(),
      sounding: new SoundingNotes(),
      hardware: this.engine.plan.offline ? undefined : new HardwarePort(this.engine, name, direction),
    };
    this.ports.set(`${direction} ${name}`, port);
    port.channels.add(channel);
    // Attached before `setup` goes on, so that what it sends is not lost.
    if (direction === "out") port.hardware?.poll();
    return port;
  }

  private async leave(channel: ChannelMemory, port: Port): Promise<void> {
    port.channels.delete(channel);
    if (port.channels.size > 0) return;
    this.ports.delete(`${port.direction} ${port.name}`);
    await port.hardware?.close();
  }
}
