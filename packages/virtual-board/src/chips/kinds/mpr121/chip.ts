import { CONFIG1_AFTER_RESET, CONFIG2_AFTER_RESET, ELECTRODES, RESET_KEY, Reg } from "@luthier/drivers/mpr121/protocol";
import { type Chip, OutputPin, type Sense } from "../../chip.ts";
import type { Pose } from "../../hand.ts";

/** How far a reading falls under a firm finger. */
const FIRM_FINGER_COUNTS = 400;
const ELECTRODE_COUNT_MASK = 0x0f;

/** A multiple of 4, since the baseline register drops two bits. */
const idleCounts = (electrode: number): number => 700 + 4 * ((electrode * 5) % 7);

/** The electrodes lie in a row, so a finger's `x` chooses one. */
function levelOf({ touches, pads }: Pose, electrode: number): number {
  const under = touches.filter(({ x }) => Math.min(ELECTRODES - 1, Math.floor(x * ELECTRODES)) === electrode);
  return Math.min(
    1,
    under.reduce((sum, { size }) => sum + size, pads[electrode] ?? 0),
  );
}

/** An MPR121. It samples within a few milliseconds, which is taken as at once. */
export class Mpr121Chip implements Chip {
  /** Low from a change of touch until the status is read. */
  readonly pin = new OutputPin(true);
  private readonly registers = new Uint8Array(Reg.SOFT_RESET + 1);
  private readonly view = new DataView(this.registers.buffer);
  private pointer = 0;

  constructor(
    private readonly sense: Sense,
    private time: number,
  ) {
    this.restart();
  }

  advance(time: number): void {
    const { registers, view } = this;
    const pose = this.sense(time, false);
    const before = view.getUint16(Reg.TOUCH_STATUS, true);
    let touched = 0;
    this.time = time;
    if (this.electrodes === 0) return;
    for (let electrode = 0; electrode < this.electrodes; electrode++) {
      const filtered = this.reading(pose, electrode);
      view.setUint16(Reg.FILTERED + 2 * electrode, filtered, true);
      // The baseline follows a rise, so a finger that was there at the start is seen again once it has lifted.
      registers[Reg.BASELINE + electrode] = Math.max(registers[Reg.BASELINE + electrode]!, filtered >> 2);
      const fall = (registers[Reg.BASELINE + electrode]! << 2) - filtered;
      const [touch, release] = registers.subarray(Reg.THRESHOLDS + 2 * electrode);
      if (fall > touch! || ((before >> electrode) & 1 && fall >= Math.max(1, release!))) touched |= 1 << electrode;
    }
    view.setUint16(Reg.TOUCH_STATUS, touched, true);
    if (touched !== before) this.pin.set(false);
  }

  write(bytes: Uint8Array): boolean {
    this.pointer = bytes[0] ?? this.pointer;
    for (const value of bytes.subarray(1)) this.store(this.pointer++, value);
    return true;
  }

  read(into: Uint8Array): boolean {
    if (this.pointer <= Reg.TOUCH_STATUS + 1) this.pin.set(true);
    for (let index = 0; index < into.length; index++) into[index] = this.registers[this.pointer++] ?? 0;
    return true;
  }

  channels(): number[] {
    const pose = this.sense(this.time, false);
    return Array.from({ length: ELECTRODES }, (_, electrode) => levelOf(pose, electrode));
  }

  summary(): string {
    return this.electrodes > 0 ? `${this.electrodes} electrodes running` : "Stopped";
  }

  private get electrodes(): number {
    return Math.min(ELECTRODES, this.registers[Reg.ELECTRODES]! & ELECTRODE_COUNT_MASK);
  }

  private reading(pose: Pose, electrode: number): number {
    return idleCounts(electrode) - Math.round(levelOf(pose, electrode) * FIRM_FINGER_COUNTS);
  }

  private restart(): void {
    this.registers.fill(0).set([CONFIG1_AFTER_RESET, CONFIG2_AFTER_RESET], Reg.CONFIG1);
    this.pin.set(true);
  }

  private store(register: number, value: number): void {
    const running = this.electrodes > 0;
    const always = register === Reg.ELECTRODES || (register >= Reg.FIRST_GPIO && register <= Reg.LAST_GPIO);
    if (register === Reg.SOFT_RESET && value === RESET_KEY) this.restart();
    else if (always || (!running && register >= Reg.BASELINE && register < Reg.SOFT_RESET))
      this.registers[register] = value;
    if (running) return;
    const pose = this.sense(this.time, true);
    for (let electrode = 0; electrode < this.electrodes; electrode++) {
      this.registers[Reg.BASELINE + electrode] = this.reading(pose, electrode) >> 2;
    }
  }
}
