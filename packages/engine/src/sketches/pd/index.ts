import { applyBelaOptions, DEFAULT_SETTINGS, UserError } from "@luthier/protocol";
import type { PatchArtefact } from "@luthier/protocol/languages/pd/artefact";
import { rt_fprintf, rt_printf, stderr } from "@luthier/runtime";
import { installHost } from "@luthier/runtime/core/host";
import type { SketchBlock } from "../../interfaces/block.ts";
import type { Sketch, SketchEnvironment } from "../../interfaces/sketch.ts";
import { makeSketchMemory, ScriptHost } from "../script/host.ts";
import { channelMap } from "./channels.ts";
import { PdConsole } from "./console.ts";
import type { Convention, Receiver } from "./convention.ts";
import { DigitalPins } from "./digital.ts";
import { PdGui } from "./gui.ts";
import type { Libpd } from "./libpd.ts";
import { PdMidi } from "./midi.ts";
import { NativeLibpd } from "./native/libpd.ts";
import { PortableLibpd } from "./portable/libpd.ts";
import { PdSensors } from "./sensors.ts";
import { PdSerial } from "./serial.ts";
import { BELA_TICK, Ticker } from "./ticker.ts";

/** Pd has one rate, and wants each channel in one piece. */
const PATCH_SETTINGS = { ...DEFAULT_SETTINGS, uniformSampleRate: true, interleave: false, analogOutputsPersist: false };

/** A Pure Data project, on the real Pd. */
class PatchSketch implements Sketch {
  readonly settings;
  render = (): void => {};
  private readonly host: ScriptHost;
  private readonly pd: Libpd;
  private conventions: Convention[] = [];
  private patch: unknown;
  private hasQuit = false;

  constructor(
    private readonly artefact: PatchArtefact,
    private readonly environment: SketchEnvironment,
  ) {
    this.settings = applyBelaOptions(PATCH_SETTINGS, environment.args);
    if (this.settings.periodSize % BELA_TICK !== 0) {
      throw new UserError(
        `A patch cannot run in blocks of ${this.settings.periodSize} frames. Use ${BELA_TICK} or a multiple of it (-p).`,
      );
    }
    this.host = new ScriptHost(environment.regions, environment.offline, makeSketchMemory());
    this.host.topLevel = false;
    this.host.claimExclusive("Pd's global state");
    installHost(this.host);
    this.pd = artefact.isPortable ? new PortableLibpd(artefact, environment) : new NativeLibpd(artefact.path);
  }

  async setup(block: SketchBlock): Promise<boolean> {
    const { pd, host, artefact, environment } = this;
    const { format } = block;
    const channels = channelMap(format);
    const digital = new DigitalPins(pd, block.digital, channels.digital);
    const ticker = new Ticker(pd, block, channels, digital);
    this.introduce(block, ticker);
    if (environment.recordsScope) ticker.useScope();

    const midi = new PdMidi(pd);
    const control: Convention = {
      receivers: { bela_control: (selector) => selector === "stop" && host.requestStop() },
    };
    // In the order in which they deliver before each block.
    const conventions: Convention[] = [
      new PdGui(pd),
      new PdSerial(pd),
      new PdSensors(pd, host, environment, artefact.mentionsSensors),
      midi,
      digital,
      control,
    ];
    this.conventions = conventions;
    this.open(
      midi,
      new Map(conventions.flatMap(({ receivers }) => Object.entries(receivers))),
      channels.count,
      format.sampleRate,
    );
    ticker.connectMultiplexer();
    pd.awaitThreads();
    // The engine clears the flag after `setup`, and the sensor thread must not take it for the end meanwhile.
    const stopAtOnce = host.takeStopRequest();
    for (const convention of conventions) await convention.loaded?.();

    this.render = host.aroundRender(() => {
      for (let index = 0; index < conventions.length; index++) conventions[index]!.beforeBlock?.();
      ticker.runBlock();
      this.refuseQuit();
      if (stopAtOnce) host.requestStop();
    });
    return true;
  }

  cleanup(): void {
    for (const convention of this.conventions) convention.close?.();
    this.pd.c.closeFile(this.patch);
    this.pd.close();
    this.host.runCleanupActions();
  }

  private introduce({ format }: SketchBlock, { addedLatency }: Ticker): void {
    rt_printf("Running Pd %s\n", this.pd.version);
    rt_printf("Audio channels in use: %d\n", format.audioOutChannels);
    rt_printf("Analog channels in use: %d\n", format.analogInChannels);
    rt_printf("Digital channels in use: %d\n", format.digitalChannels);
    const tick = this.pd.c.blockSize();
    if (tick === BELA_TICK) return;
    const milliseconds = ((1000 * addedLatency) / format.sampleRate).toFixed(1);
    rt_fprintf(
      stderr,
      `This libpd ticks every ${tick} frames, where Bela's ticks every ${BELA_TICK}. That adds ${addedLatency} frames ` +
        `(${milliseconds} ms) of latency, and feedback through send~ or a delay line takes ${tick}. ` +
        "For Bela's timing, run luthier doctor --install.\n",
    );
  }

  private open(midi: PdMidi, receivers: Map<string, Receiver>, channels: number, sampleRate: number): void {
    const { pd, artefact } = this;
    const console = new PdConsole(this.environment.regions);
    let started = false;
    pd.start({
      // As it starts, Pd only lists the versions of what is compiled in.
      print: (text) => started && console.print(text),
      message: (receiver, selector, atoms) => receivers.get(receiver)?.(selector, atoms),
      midi: (status, channel, first, second) => midi.send(status, channel, first, second),
      midiByte: (port, byte) => midi.sendByte(port, byte),
      quit: () => {
        this.hasQuit = true;
      },
    });
    started = true;
    for (const path of artefact.searchPaths) pd.c.addToSearchPath(path);
    pd.c.initAudio(channels, channels, sampleRate);
    pd.add(1);
    pd.send("pd", "dsp");
    for (const name of receivers.keys()) pd.c.bind(name);
    this.patch = pd.c.openFile(artefact.patch, artefact.folder);
    if (!this.patch) throw new UserError("Pd could not open _main.pd. Check that the file can be read.");
    this.refuseQuit();
  }

  /** Once Pd has returned, since an error cannot be thrown through it. */
  private refuseQuit(): void {
    if (this.hasQuit)
      throw new UserError("The patch told Pd to quit. To end a run in good order, send stop to bela_control.");
  }
}

export async function loadPatchSketch(artefact: PatchArtefact, environment: SketchEnvironment): Promise<Sketch> {
  return new PatchSketch(artefact, environment);
}
