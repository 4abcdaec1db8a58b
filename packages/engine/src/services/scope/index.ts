import { totalmem } from "node:os";
import { type BlockFormat, encodeFrame, FrameKind, Region, type ViewerId } from "@luthier/protocol";
import type { ScopeCatalogue } from "@luthier/protocol/messages/scope";
import { encodeScopeFrame, History, LOOK_BACK_SECONDS, Viewer } from "@luthier/scope";
import type { CapturedBlocks, RunningService, Service, ServiceContext } from "../../interfaces/service.ts";
import { BlockRecorder } from "./recorder.ts";
import { VariableRecorder } from "./variable-recorder.ts";

/** Enough for ten seconds of all 50 log channels at 44.1 kHz; a small board keeps less. */
const HISTORY_BYTES = Math.min(112 * 2 ** 20, totalmem() / 16);
/** A little faster than a display, so that each of its frames finds a new picture. */
const FRAME_SECONDS = 1 / 70;
/** The most of the main thread's time that one viewer may take, and that all may take together. */
const VIEWER_SHARE = 0.4;
const TOTAL_SHARE = 0.6;

interface Watcher {
  readonly viewer: Viewer;
  dueAt: number;
  /** Recent seconds of work for a frame. */
  cost: number;
  catalogue?: ScopeCatalogue;
}

const clock = (): number => performance.now() / 1000;

class ScopeService implements RunningService {
  private readonly history = new History(HISTORY_BYTES);
  private readonly watchers = new Map<ViewerId, Watcher>();
  private wanted = new Set<string>();
  private recorder: BlockRecorder | undefined;
  private variables: VariableRecorder | undefined;
  private earlyFrames = 0;

  constructor(private readonly engine: ServiceContext) {}

  readonly commands: RunningService["commands"] = {
    "scope.view": (view, id) => {
      const watcher = this.watchers.get(id);
      if (watcher) watcher.viewer.setView(view);
      else this.watchers.set(id, { viewer: new Viewer(this.history, view), dueAt: 0, cost: 0 });
      this.gatherWanted();
    },
    "scope.close": (_, id) => this.viewerLeft(id),
    "scope.survey": (_, id) => {
      this.engine.emit("scope.surveyed", { channels: this.watchers.get(id)?.viewer.survey() ?? [] }, id);
    },
    "scope.export": ({ request, source, from, to, skip }, id) => {
      const viewer = this.watchers.get(id)?.viewer;
      if (!viewer) return;
      const { values, ...header } = viewer.samples(source, from, to, skip);
      this.engine.sendFrame(encodeFrame(FrameKind.SCOPE_EXPORT, { ...header, request }, values), id);
    },
  };

  begin(format: BlockFormat): void {
    if (!this.engine.plan.viewers) return;
    this.recorder = new BlockRecorder(this.history, format);
    const { variables, notice } = this.engine;
    this.variables = variables && new VariableRecorder(variables, this.history, format, notice);
    this.variables?.choose(this.wanted);
    this.earlyFrames = LOOK_BACK_SECONDS * format.sampleRate;
  }

  capture(blocks: CapturedBlocks): void {
    const { recorder } = this;
    if (!recorder) return;
    this.takeNames();
    // Pages only say what they want once the run has started, so its first moments are kept in full.
    const early = blocks.startFrame < this.earlyFrames;
    this.variables?.record();
    if (this.variables) recorder.offer(this.variables.sources);
    recorder.record(blocks, (source) => early || this.wanted.has(source));
  }

  poll(): void {
    const catalogue = this.recorder?.catalogue;
    if (!catalogue) return;
    for (const [id, watcher] of this.watchers) {
      if (watcher.catalogue !== catalogue) this.engine.emit("scope.catalogue", catalogue, id);
      watcher.catalogue = catalogue;
      const now = clock();
      if (now < watcher.dueAt) continue;
      const frame = watcher.viewer.next(now);
      if (!frame) continue;
      const bytes = encodeScopeFrame(frame);
      // A long frame is more often the machine's doing than the view's, so the cost falls at once and only creeps up.
      watcher.cost = Math.min(clock() - now, 1.1 * watcher.cost + 0.0002);
      this.engine.sendFrame(bytes, id);
      const rest = Math.max(FRAME_SECONDS, watcher.cost / Math.min(VIEWER_SHARE, TOTAL_SHARE / this.watchers.size));
      // Counted from when it was due, so that the gaps between polls do not add up to a lower rate.
      watcher.dueAt = Math.max(watcher.dueAt, now - FRAME_SECONDS) + rest;
    }
  }

  loading(build: number): void {
    this.takeNames();
    this.recorder?.follow("load", build);
  }

  playing(build: number): void {
    this.takeNames();
    this.recorder?.follow("play", build);
  }

  retire(build: number): void {
    this.takeNames();
    this.recorder?.follow("retire", build);
  }

  close(): void {
    for (const [id, { viewer }] of this.watchers) {
      const remains = viewer.remains();
      if (remains) this.engine.sendFrame(encodeScopeFrame(remains), id);
    }
  }

  viewerLeft(id: ViewerId): void {
    this.watchers.get(id)?.viewer.close();
    this.watchers.delete(id);
    this.gatherWanted();
  }

  private takeNames(): void {
    this.engine.ring(Region.SCOPE_NAMES).drain((record) => this.recorder?.rename(new TextDecoder().decode(record)));
  }

  private gatherWanted(): void {
    this.wanted = new Set([...this.watchers.values()].flatMap(({ viewer }) => viewer.sources));
    this.variables?.choose(this.wanted);
  }
}

export const scopeServices: Service[] = [{ start: (engine) => new ScopeService(engine) }];
