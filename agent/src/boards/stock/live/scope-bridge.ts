import { isDeepStrictEqual } from "node:util";
import { encodeFrame, FrameKind, type ViewerId } from "@luthier/protocol";
import type { Command } from "@luthier/protocol/messages/index";
import { type ScopeCatalogue, type ScopeView, TRIGGER_EDGES, TRIGGER_MODES } from "@luthier/protocol/messages/scope";
import { encodeScopeFrame } from "@luthier/scope";
import { z } from "zod";
import type { Audience } from "../../../server/feature.ts";
import { ScopeCapturer } from "./scope-capturer.ts";
import { ScopeScreen } from "./scope-screen.ts";
import { channelOf, longestSpectrum } from "./scope-wire.ts";
import { type ControlMessage, type Dial, SocketPair } from "./socket-pair.ts";

const Connection = z.object({
  event: z.literal("connection"),
  numChannels: z.number().int().min(1).max(50),
  sampleRate: z.number().min(1).max(1e6),
  triggerMode: z.number().optional(),
  triggerChannel: z.number().default(0),
  triggerDir: z.number().default(0),
  triggerLevel: z.number().default(0),
  frameWidth: z.number().optional(),
});

const NO_SCOPE = "The sketch sets up no Scope, and a stock Bela's scope shows only what is given to scope.log.";
const NO_PINS = "A stock Bela's scope shows only what the sketch gives to scope.log, and cannot probe pins.";
const NO_SPECTROGRAM = "A stock Bela sends separate pictures with gaps between them, so it has no spectrogram.";
const NO_ROLL = "This Bela's software cannot roll, so a slow picture appears only once it is complete.";

function catalogueOf(connection: z.infer<typeof Connection>): ScopeCatalogue {
  const {
    numChannels,
    sampleRate,
    triggerMode = -1,
    triggerChannel,
    triggerDir,
    triggerLevel,
    frameWidth,
  } = connection;
  const sources = Array.from({ length: numChannels }, (_, channel) => ({ id: `log${channel}`, sampleRate }));
  const [mode, edge] = [TRIGGER_MODES[triggerMode], TRIGGER_EDGES[triggerDir]];
  // Once any page has set a width, the trigger is that page's and not the sketch's.
  const isSketchs = mode && edge && frameWidth === undefined;
  return {
    sources,
    trigger: isSketchs ? { mode, edge, source: `log${triggerChannel}`, level: triggerLevel } : undefined,
  };
}

/** Joins pages to the Scope of a program on the board. It has one set of settings, which the latest view decides. */
export class ScopeBridge {
  /** The one that was changed last comes last. */
  private readonly screens = new Map<ViewerId, ScopeScreen>();
  private dial: Dial | undefined;
  private hasHadScope = false;
  private sockets: SocketPair | undefined;
  private capturer: ScopeCapturer | undefined;
  private catalogue: ScopeCatalogue = { sources: [] };

  constructor(
    private readonly pages: Audience,
    private readonly tellOnce: (message: string) => void,
  ) {}

  /** Each second, with the way to the board's scope while it has one. */
  update(dial: Dial | undefined): void {
    const hasEnded = this.dial && !dial;
    this.dial = dial;
    this.hasHadScope ||= dial !== undefined;
    this.connect();
    this.capturer?.keepAlive(performance.now());
    for (const [viewer, screen] of this.screens) {
      const remains = hasEnded && screen.samples();
      if (remains) this.pages.sendFrame(encodeScopeFrame(remains), viewer);
      // A picture that stands still is repeated, because a slow page may have lost it.
      else if (dial) this.show(viewer, screen);
    }
  }

  /** Once `setup` is over. On other boards, the screen would show the audio outputs. */
  explainEmptyScreens(): void {
    if (!this.hasHadScope && this.screens.size > 0) this.tellOnce(NO_SCOPE);
  }

  command(viewer: ViewerId, command: Command): void {
    const screen = this.screens.get(viewer);
    if (command.type === "scope.view") this.setView(viewer, command.data);
    else if (command.type === "scope.close") this.viewerLeft(viewer);
    else if (command.type === "scope.survey") {
      this.pages.emit("scope.surveyed", { channels: screen?.viewer()?.survey() ?? [] }, viewer);
    } else if (command.type === "scope.export") {
      const { request, source, from, to, skip } = command.data;
      const nothing = { sampleRate: 1, start: 0, total: 0, values: new Float32Array() };
      const { values, ...header } = screen?.viewer()?.samples(source, from, to, skip) ?? nothing;
      this.pages.sendFrame(encodeFrame(FrameKind.SCOPE_EXPORT, { ...header, request }, values), viewer);
    }
  }

  viewerLeft(viewer: ViewerId): void {
    this.screens.delete(viewer);
    this.connect();
    this.steer();
  }

  private setView(viewer: ViewerId, view: ScopeView): void {
    const known = this.screens.get(viewer);
    const screen = known ?? new ScopeScreen(view);
    known?.setView(view);
    this.screens.delete(viewer);
    this.screens.set(viewer, screen);
    if (!known) this.pages.emit("scope.catalogue", this.catalogue, viewer);
    if (view.mode === "spectrogram") this.tellOnce(NO_SPECTROGRAM);
    this.connect();
    this.steer();
    if (this.capturer) this.show(viewer, screen);
  }

  /** The board only does the scope's work while it has a client. */
  private connect(): void {
    if (!this.dial || this.screens.size === 0) {
      this.sockets?.close();
      return;
    }
    this.sockets ??= new SocketPair(this.dial, "scope", {
      control: (message) => this.greet(message),
      data: (bytes) => this.receive(bytes),
      closed: () => {
        this.sockets = this.capturer = undefined;
      },
    });
  }

  /** The board greets every client whenever any connects. */
  private greet(message: ControlMessage): void {
    const { data: connection } = Connection.safeParse(message);
    if (!connection) return;
    const catalogue = catalogueOf(connection);
    if (!isDeepStrictEqual(catalogue.sources, this.catalogue.sources)) this.catalogue = catalogue;
    for (const viewer of this.screens.keys()) this.pages.emit("scope.catalogue", this.catalogue, viewer);
    this.capturer = new ScopeCapturer(connection, (settings) => this.sockets?.send(settings));
    this.steer();
  }

  private steer(): void {
    const { capturer } = this;
    const screens = [...this.screens.values()];
    const leader = screens.findLast(({ wantsCaptures }) => wantsCaptures);
    if (!capturer || !leader) return;
    if (leader.view.sources.some((source) => channelOf(source, capturer.shape) === undefined)) this.tellOnce(NO_PINS);
    const longest = longestSpectrum(capturer.shape);
    if (leader.view.mode === "spectrum" && leader.view.spectrum.size > longest) {
      this.tellOnce(
        `With this many channels, a stock Bela cannot send a spectrum of over ${longest} points. Choose fewer.`,
      );
    }
    capturer.setView(leader.view);
  }

  private receive(bytes: Uint8Array): void {
    const capture = this.capturer?.receive(bytes, performance.now());
    if (!capture) return;
    if (this.capturer?.cannotRoll) this.tellOnce(NO_ROLL);
    for (const [viewer, screen] of this.screens) {
      if (screen.offer(capture)) this.show(viewer, screen);
    }
    this.steer();
  }

  private show(viewer: ViewerId, screen: ScopeScreen): void {
    this.pages.sendFrame(encodeScopeFrame(screen.picture(performance.now())), viewer);
  }
}
