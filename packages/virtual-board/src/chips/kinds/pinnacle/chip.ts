import {
  AnyMeasReg,
  Cal,
  CONFIG_DEFAULTS,
  Era,
  EraControl,
  Feed1,
  Flag,
  MATRIX_VALUES,
  Rap,
  Reg,
  SAMPLE_RATES,
  SPI_MODE,
  Sys,
  Timer,
} from "@luthier/drivers/pinnacle/protocol";
import { type Chip, OutputPin, type Sense } from "../../chip.ts";
import type { Touch } from "../../hand.ts";
import { coverage, measure, measurementSeconds } from "./electrodes.ts";
import { centreOf, PinnacleTracker } from "./tracker.ts";

const START_SECONDS = 0.025;
const CALIBRATION_SECONDS = 0.095;
const IDLE_PACKET_SECONDS = 0.01;
const SECONDS_BEFORE_SLEEP = 5;
/** Both how often a sleeping chip looks for a finger, and how long it takes to leave shutdown. */
const WAKE_SECONDS = 0.25;
/** A finger this near to where one was calibrated away is not seen. */
const BLIND_DISTANCE = 0.1;
const GPIO_REGISTERS = 0x18;
const COMMAND_MASK = 0xe0;
const NEVER = Number.POSITIVE_INFINITY;

/** A Cirque Pinnacle: its registers over I2C or SPI, its extended registers, and its timers. */
export class PinnacleChip implements Chip {
  readonly pin = new OutputPin(false);
  private readonly registers = new Uint8Array(Rap.REGISTER + 1);
  private readonly extended = new Uint8Array(0x10000);
  private tracker = new PinnacleTracker(this.registers);
  private pointer = 0;
  private blindSpot?: Touch;
  private lastTouched = 0;
  private sampleAt = NEVER;
  private calibratedAt = NEVER;
  private measuredAt = NEVER;

  /** `id` is the id and version registers as one word. */
  constructor(
    private readonly id: number,
    private readonly sense: Sense,
    private time: number,
  ) {
    this.restart();
  }

  advance(time: number): void {
    for (;;) {
      const next = Math.min(this.sampleAt, this.calibratedAt, this.measuredAt);
      if (next > time) break;
      this.time = next;
      if (next === this.calibratedAt) this.finishCalibration();
      else if (next === this.measuredAt) this.finishMeasurement();
      else this.sample();
    }
    this.time = time;
  }

  /** Bytes that are not register commands, such as a PS/2 sequence or a Trill's probe, are ignored. */
  write(bytes: Uint8Array): boolean {
    for (let at = 0; at < bytes.length; at++) {
      const register = bytes[at]! & Rap.REGISTER;
      const command = bytes[at]! & COMMAND_MASK;
      if (command === Rap.READ) this.pointer = register;
      else if (command === Rap.WRITE && ++at < bytes.length) this.store(register, bytes[at]!);
    }
    return true;
  }

  read(into: Uint8Array): boolean {
    for (let index = 0; index < into.length; index++)
      into[index] = this.registers[(this.pointer + index) & Rap.REGISTER]!;
    return true;
  }

  exchange(bytes: Uint8Array, mode: number): void {
    const sent = bytes.slice();
    bytes.fill(mode === SPI_MODE ? Rap.FILLER_STAY : 0);
    if (mode !== SPI_MODE) return;
    if ((sent[0]! & COMMAND_MASK) !== Rap.READ) {
      this.write(sent);
      return;
    }
    // Each byte comes back two fillers after the one that asked for it.
    for (let at = 3, register = sent[0]!; at < bytes.length; at++) {
      bytes[at] = this.registers[register & Rap.REGISTER]!;
      if (sent[at - 2] === Rap.FILLER_ADVANCE) register++;
    }
  }

  channels(): number[] {
    return coverage(this.sense(this.time, false).touches).map((covered) => Math.min(1, covered));
  }

  summary(): string {
    if (this.has(Reg.SYS_CONFIG1, Sys.SHUTDOWN)) return "Shut down";
    if (this.has(Reg.SYS_CONFIG1, Sys.TRACKING_OFF)) return "AnyMeas";
    if (!this.has(Reg.FEED_CONFIG1, Feed1.ENABLE)) return "Feed off";
    const mode = this.has(Reg.FEED_CONFIG1, Feed1.ABSOLUTE) ? "Absolute" : "Relative";
    return `${mode}, ${this.asleep ? "asleep" : `${this.sampleRate} Hz`}`;
  }

  private has(register: number, bits: number): boolean {
    return (this.registers[register]! & bits) !== 0;
  }

  private get asleep(): boolean {
    return this.has(Reg.SYS_CONFIG1, Sys.ALLOW_SLEEP) && this.time - this.lastTouched >= SECONDS_BEFORE_SLEEP;
  }

  private get sampleRate(): number {
    const rate = this.registers[Reg.SAMPLE_RATE]!;
    if (rate !== 0) return SAMPLE_RATES.includes(rate) ? rate : 100;
    const timer = this.extended[Era.TRACK_TIMER];
    return timer === Timer.RATE_300 ? 300 : timer === Timer.RATE_200 ? 200 : 100;
  }

  private restart(): void {
    const { registers, extended } = this;
    registers.fill(0).set([this.id >> 8, this.id & 0xff]);
    registers.set(CONFIG_DEFAULTS, Reg.FEED_CONFIG2);
    registers.set([0xff, 0x00, 0x38], GPIO_REGISTERS);
    extended.fill(0).set([Timer.NORMAL, Timer.NORMAL], Era.TRACK_TIMER);
    extended[Era.X_WIDE_Z_MIN] = 0x06;
    extended[Era.Y_WIDE_Z_MIN] = 0x05;
    extended[Era.ADC_ATTENUATION] = 0x4e;
    this.tracker = new PinnacleTracker(registers);
    this.setFlags(0);
    this.lastTouched = this.time;
    this.measuredAt = NEVER;
    this.calibratedAt = this.sampleAt = this.time + START_SECONDS;
  }

  private setFlags(flags: number): void {
    this.registers[Reg.STATUS1] = flags & Flag.ANY;
    this.pin.set(this.has(Reg.STATUS1, Flag.ANY));
  }

  private raise(flag: number): void {
    this.setFlags(this.registers[Reg.STATUS1]! | flag);
  }

  private store(register: number, value: number): void {
    const before = this.registers[register]!;
    if (register <= Reg.FIRMWARE_VERSION || register === Reg.PRODUCT_ID) return;
    this.registers[register] = value;
    if (register === Reg.STATUS1) this.setFlags(before & value);
    else if (register === Reg.ERA_CONTROL) this.accessExtended(value);
    else if (register === Reg.SYS_CONFIG1) this.changeSystem(before, value);
    else if (register === Reg.CAL_CONFIG1 && value & Cal.RUN && !this.has(Reg.SYS_CONFIG1, Sys.TRACKING_OFF)) {
      this.calibratedAt = this.time + CALIBRATION_SECONDS;
    }
  }

  private changeSystem(before: number, value: number): void {
    if (value & Sys.RESET) this.restart();
    else if (value & Sys.MEASURE && !(value & Sys.SHUTDOWN))
      this.measuredAt = this.time + measurementSeconds(this.registers);
    else if (before & ~value & Sys.SHUTDOWN) this.sampleAt = this.time + WAKE_SECONDS;
  }

  private accessExtended(control: number): void {
    const { registers, extended } = this;
    const view = new DataView(registers.buffer);
    const address = view.getUint16(Reg.ERA_ADDRESS_HIGH);
    registers[Reg.ERA_CONTROL] = 0;
    if (!(control & (EraControl.READ | EraControl.WRITE))) return;
    if (control & EraControl.WRITE) extended[address] = registers[Reg.ERA_VALUE]!;
    registers[Reg.ERA_VALUE] = extended[address]!;
    const increment = control & EraControl.WRITE ? EraControl.WRITE_INCREMENT : EraControl.READ_INCREMENT;
    if (control & increment) view.setUint16(Reg.ERA_ADDRESS_HIGH, address + 1);
    this.raise(Flag.COMMAND_COMPLETE);
  }

  private finishCalibration(): void {
    const { touches } = this.sense(this.time, true);
    const covered = coverage(touches);
    const matrix = new DataView(this.extended.buffer, Era.MATRIX);
    for (let index = 0; index < MATRIX_VALUES; index++) {
      matrix.setInt16(2 * index, ((index * 613) % 1700) - 850 + Math.round(2000 * (covered[index] ?? 0)));
    }
    this.blindSpot = centreOf(touches);
    this.calibratedAt = NEVER;
    this.registers[Reg.CAL_CONFIG1]! &= ~Cal.RUN;
    this.raise(Flag.COMMAND_COMPLETE);
  }

  /** The sketch does the calibrating in this mode, and any measurement may be part of it. */
  private finishMeasurement(): void {
    const result = measure(this.registers, this.sense(this.time, true).touches);
    new DataView(this.registers.buffer).setInt16(AnyMeasReg.RESULT, result);
    this.measuredAt = NEVER;
    this.raise(Flag.DATA_READY);
  }

  private sample(): void {
    const tracking = !this.has(Reg.SYS_CONFIG1, Sys.SHUTDOWN | Sys.TRACKING_OFF) && this.calibratedAt === NEVER;
    if (tracking) this.track();
    const period = this.asleep ? WAKE_SECONDS : this.tracker.idling ? IDLE_PACKET_SECONDS : 1 / this.sampleRate;
    this.sampleAt = this.time + period;
  }

  private track(): void {
    const pose = this.sense(this.time, false);
    const centre = centreOf(pose.touches);
    if (!centre) this.blindSpot = undefined;
    const { blindSpot } = this;
    const hidden = centre && blindSpot && Math.hypot(centre.x - blindSpot.x, centre.y - blindSpot.y) < BLIND_DISTANCE;
    const finger = hidden ? undefined : centre;
    if (finger) this.lastTouched = this.time;
    if (!this.has(Reg.FEED_CONFIG1, Feed1.ENABLE)) return;
    const packet = this.tracker.sample(this.time, finger, pose, 1 + (this.extended[Era.ADC_ATTENUATION]! >> 6));
    if (!packet) return;
    this.registers.set(packet, Reg.PACKET);
    this.raise(Flag.DATA_READY);
  }
}
