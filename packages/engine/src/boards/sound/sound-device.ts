import { setTimeout as delay } from "node:timers/promises";
import type { DeviceStatus, Incident } from "@luthier/protocol/messages/hardware";
import type { ServiceContext } from "../../interfaces/service.ts";
import { monotonicSeconds } from "../../system/time.ts";
import { startJob } from "../hardware/jobs.ts";
import type { DeviceRequest } from "./agreement.ts";
import type { Connection } from "./back-end.ts";
import { soundBackEnds } from "./back-ends.ts";
import {
  type DeviceLink,
  DeviceState,
  DeviceTime,
  DeviceWord,
  makeDeviceLink,
  offerDevice,
  XRUN_TIMES,
} from "./device-memory.ts";

const KEPT_INCIDENTS = 50;
const XRUN_NOTICE_SECONDS = 1;
const CLOSE_MILLISECONDS = 150;

function stamp({ seconds, time }: Incident): string {
  return `at ${seconds.toFixed(3)} s (${new Date(time).toTimeString().slice(0, 8)})`;
}

/** Main thread: opens the sound device, reports what happens to it, and has it reopened when it is lost. */
export class SoundDevice {
  readonly link: DeviceLink;
  private readonly words: Int32Array;
  private readonly counts = { connected: true, xruns: 0, losses: 0 };
  private readonly incidents: Incident[] = [];
  private readonly announced = { xruns: 0, at: 0, queueFrames: 0 };

  static async open(engine: ServiceContext, request: DeviceRequest, announcesXruns: boolean): Promise<SoundDevice> {
    const { backEnd } = request;
    const device = await soundBackEnds[backEnd].open(request, (work, ports) =>
      startJob(engine, { kind: "sound", backEnd, work }, ports),
    );
    return new SoundDevice(engine, request, device, announcesXruns);
  }

  private constructor(
    private readonly engine: ServiceContext,
    private readonly request: DeviceRequest,
    private readonly device: Connection,
    /** They are counted either way. */
    private readonly announcesXruns: boolean,
  ) {
    this.link = makeDeviceLink(request.backEnd, device.agreement, device.memory);
    this.words = new Int32Array(this.link.memory.words);
    this.announced.queueFrames = device.agreement.queueFrames;
    offerDevice(this.link);
    if (device.captureProblem) engine.notice("note", `${device.captureProblem} The sketch plays without its inputs.`);
  }

  get status(): DeviceStatus {
    const { playback, capture } = this.link.agreement;
    const channels = `${capture?.channels ?? 0} in, ${playback.channels} out`;
    const summary = `"${this.request.playback.device}": ${playback.sampleRate} Hz, ${playback.format}, ${channels}, periods of ${playback.period} frames, ${this.queue} queued`;
    return { summary, ...this.counts, incidents: this.incidents };
  }

  /** True if the status has changed. */
  poll(): boolean {
    const changes = [this.followXruns(), this.followQueue(), this.followConnection()];
    return changes.includes(true);
  }

  /** Lets what is queued be heard. False if the device is still in use, in which case the kernel closes it. */
  async close(): Promise<boolean> {
    const { words, counts } = this;
    this.announced.at = 0;
    this.followXruns();
    if (counts.xruns + counts.losses > 0 && this.announcesXruns) {
      this.engine.notice("note", `The sound device's xruns: ${counts.xruns}. Times lost: ${counts.losses}.`);
    }
    const state = Atomics.compareExchange(words, DeviceWord.STATE, DeviceState.READY, DeviceState.CLOSED);
    if (state !== DeviceState.READY) return false;
    await delay(Math.min(CLOSE_MILLISECONDS, this.queueMilliseconds));
    return Promise.race([this.device.close().then(() => true), delay(CLOSE_MILLISECONDS, false)]);
  }

  private get queueMilliseconds(): number {
    return (1000 * this.words[DeviceWord.QUEUE_FRAMES]!) / this.link.agreement.playback.sampleRate;
  }

  private get queue(): string {
    return `${this.words[DeviceWord.QUEUE_FRAMES]} frames (${this.queueMilliseconds.toFixed(1)} ms)`;
  }

  /** `at` is on the monotonic clock. */
  private record(kind: Incident["kind"], at: number): Incident {
    const ago = monotonicSeconds() - at;
    const incident = { kind, seconds: Math.max(0, this.engine.boardTime() - ago), time: Date.now() - 1000 * ago };
    if (this.incidents.push(incident) > KEPT_INCIDENTS) this.incidents.shift();
    return incident;
  }

  private followXruns(): boolean {
    const { counts, announced, words, engine } = this;
    const total = Atomics.load(words, DeviceWord.XRUNS);
    for (let xrun = Math.max(counts.xruns, total - XRUN_TIMES); xrun < total; xrun++) {
      this.record("xrun", new Float64Array(this.link.memory.xruns)[xrun % XRUN_TIMES]!);
    }
    counts.xruns = total;
    if (total === announced.xruns || monotonicSeconds() - announced.at < XRUN_NOTICE_SECONDS) return false;

    const latest = this.incidents.findLast(({ kind }) => kind === "xrun");
    const advice = announced.xruns === 0 ? " If it recurs, lengthen the profile's period or lighten the sketch." : "";
    if (this.announcesXruns && latest) {
      engine.notice("warning", `Xrun ${total} ${stamp(latest)}: the sound device was not served in time.${advice}`);
    }
    Object.assign(announced, { xruns: total, at: monotonicSeconds() });
    return true;
  }

  private followQueue(): boolean {
    const { announced, words } = this;
    const queueFrames = words[DeviceWord.QUEUE_FRAMES]!;
    if (words[DeviceWord.LIVE] === 0 || queueFrames === announced.queueFrames) return false;
    if (queueFrames > announced.queueFrames) {
      this.engine.notice("warning", `The sound device could not keep going, so ${this.queue} are now queued.`);
    }
    announced.queueFrames = queueFrames;
    return true;
  }

  private followConnection(): boolean {
    const { counts, engine, link, request, words } = this;
    const name = `The sound device "${request.playback.device}"`;
    const state = Atomics.load(words, DeviceWord.STATE);
    if (state === DeviceState.LOST) {
      Atomics.store(words, DeviceWord.STATE, DeviceState.CLOSED);
      void this.device.reopen().then(() => offerDevice(link));
      if (!counts.connected) return false;
      counts.connected = false;
      counts.losses++;
      const when = stamp(this.record("lost", new Float64Array(link.memory.times)[DeviceTime.LOST]!));
      engine.notice(
        "warning",
        `${name} was lost ${when}; loss ${counts.losses}. The sketch runs on a timer until it is back.`,
      );
      return true;
    }
    if (counts.connected || state === DeviceState.CLOSED || words[DeviceWord.LIVE] === 0) return false;
    counts.connected = true;
    engine.notice("note", `${name} is back ${stamp(this.record("back", monotonicSeconds()))}.`);
    return true;
  }
}
