import {
  ACK,
  Command,
  countChannels,
  MODE_NAMES,
  Offset,
  ScanTrigger,
  Status,
  specOf,
} from "@luthier/drivers/trill/protocol";
import { type Chip, OutputPin, type Sense } from "../../chip.ts";
import { TrillSettings } from "./settings.ts";
import { TrillSignal } from "./signal.ts";

/** For one channel, by `bits - 9 + speed`. */
const SCAN_MICROSECONDS = [57, 78, 125, 205, 380, 720, 1400, 2800, 5600, 11000, 22000];
const PROCESSING_SECONDS = 0.0004;
const COMMAND_SECONDS = 0.0002;
const START_SECONDS = 0.02;
const EventMode = { CHANGE: 1, ALWAYS: 2 };
const NEVER = Number.POSITIVE_INFINITY;

/** A Trill: its 64 bytes of memory, its commands, and the timing of its scans. */
export class TrillChip implements Chip {
  readonly pin = new OutputPin(false);
  private readonly memory = new Uint8Array(Offset.END);
  private settings!: TrillSettings;
  private signal!: TrillSignal;
  private pointer = 0;
  private commandCount = 0;
  private commandWaits = false;
  private wasActive = false;
  private scanAgain = false;
  private answersFrom = 0;
  private commandAt = NEVER;
  private scanEndsAt = NEVER;
  private publishAt = NEVER;
  private timerAt = NEVER;

  constructor(
    private readonly device: number,
    private readonly firmware: number,
    private readonly sense: Sense,
    private time: number,
  ) {
    this.restart();
  }

  advance(time: number): void {
    for (;;) {
      const next = Math.min(this.commandAt, this.scanEndsAt, this.publishAt, this.timerAt);
      if (next > time) break;
      this.time = next;
      if (next === this.commandAt) this.runCommand();
      else if (next === this.scanEndsAt) this.endScan();
      else if (next === this.publishAt) this.publish();
      else this.expireTimer();
    }
    this.time = time;
  }

  write(bytes: Uint8Array): boolean {
    const [offset] = bytes;
    if (this.time < this.answersFrom) return false;
    if (this.firmware < 3) this.startScan();
    if (offset === undefined) return true;
    if (offset >= Offset.END) return false;
    this.pointer = offset;
    const writable = Math.max(0, (this.firmware >= 3 ? Offset.STATUS : Offset.PAYLOAD) - offset);
    this.memory.set(bytes.subarray(1, 1 + writable), offset);
    if (offset === Offset.COMMAND && bytes.length > 1) {
      // Firmware 2 looks for a command only between scans.
      if (this.firmware >= 3) this.commandAt = this.time + COMMAND_SECONDS;
      else this.commandWaits = true;
    }
    return bytes.length - 1 <= writable;
  }

  read(into: Uint8Array): boolean {
    if (this.time < this.answersFrom) return false;
    into.fill(0xff).set(this.memory.subarray(this.pointer, this.pointer + into.length));
    if (this.settings.trigger & ScanTrigger.I2C) this.startScan();
    return true;
  }

  channels(): number[] {
    return this.signal.preview(this.sense(this.time, false));
  }

  summary(): string {
    const { mode, bits, prescaler } = this.settings;
    return `${MODE_NAMES[mode]}, ${bits} bits, prescaler ${prescaler}`;
  }

  private get scanning(): boolean {
    return this.scanEndsAt !== NEVER || this.publishAt !== NEVER;
  }

  private restart(): void {
    this.settings = new TrillSettings(this.device, this.firmware);
    this.signal = new TrillSignal(this.device, this.firmware, this.settings);
    this.signal.calibrate(this.sense(this.time, true));
    this.memory.fill(0);
    this.pointer = this.commandCount = 0;
    this.commandAt = this.scanEndsAt = this.publishAt = this.timerAt = NEVER;
    this.wasActive = this.scanAgain = false;
    this.answersFrom = this.time + START_SECONDS;
    this.pin.set(false);
    this.writePayload();
  }

  private runCommand(): void {
    const { memory, settings } = this;
    const [code = 0, first = 0, second = 0] = memory;
    const modern = this.firmware >= 3;
    this.commandAt = NEVER;
    this.commandWaits = false;
    if (modern && code === Command.RESET) {
      this.restart();
      return;
    }
    if (code === Command.UPDATE_BASELINE) this.signal.calibrate(this.sense(this.time, true));
    settings.apply(code, first, second);
    if (code === Command.TIMER || code === Command.AUTO_SCAN || code === Command.SCAN_TRIGGER) this.restartTimer();
    // A reader that is told of a new layout must not be given the old one.
    if (code !== Command.SCAN_TRIGGER && settings.trigger !== 0) this.writePayload();

    this.commandCount++;
    memory.set(modern ? [ACK, code, this.commandCount] : [0]);
    if (code !== Command.IDENTIFY) return;
    memory.set([this.device, this.firmware, modern ? memory[Offset.STATUS]! | Status.IDENTIFIED : 0], 1);
  }

  private restartTimer(): void {
    const { trigger, timerSeconds } = this.settings;
    this.timerAt = trigger & ScanTrigger.TIMER && timerSeconds > 0 ? this.time + timerSeconds : NEVER;
  }

  private expireTimer(): void {
    this.timerAt = NEVER;
    if (this.scanning) this.scanAgain = true;
    else this.startScan();
  }

  private startScan(): void {
    if (this.scanning) return;
    const { mask, bits, speed } = this.settings;
    const channels = countChannels(mask, specOf(this.device)!.channels);
    this.scanEndsAt = this.time + (channels * SCAN_MICROSECONDS[bits - 9 + speed]!) / 1e6;
    this.restartTimer();
  }

  private endScan(): void {
    this.scanEndsAt = NEVER;
    this.publishAt = this.time + PROCESSING_SECONDS;
    this.signal.scan(this.sense(this.time, false));
    this.pin.set(false);
  }

  private publish(): void {
    const { memory, settings } = this;
    this.publishAt = NEVER;
    const active = this.writePayload();
    if (this.firmware >= 3) {
      const status = memory[Offset.STATUS]!;
      memory[Offset.STATUS] =
        (status & Status.IDENTIFIED) | (active ? Status.ACTIVITY : 0) | ((status + 1) & Status.FRAME_ID);
    }
    const changing = settings.eventMode === EventMode.CHANGE && this.wasActive;
    this.pin.set(active || changing || settings.eventMode === EventMode.ALWAYS);
    this.wasActive = active;
    if (this.commandWaits) this.runCommand();
    if (this.scanAgain && settings.trigger & ScanTrigger.TIMER) this.startScan();
    this.scanAgain = false;
  }

  /** Gives whether the frame shows activity. */
  private writePayload(): boolean {
    const { payload, active } = this.signal.frame();
    this.memory.fill(0, Offset.PAYLOAD).set(payload, Offset.PAYLOAD);
    return active;
  }
}
