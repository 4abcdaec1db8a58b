import { clamp } from "@luthier/drivers/platform";
import { DEFAULT_TROUGH_THRESHOLD } from "@luthier/drivers/trill/centroids";
import {
  Command,
  ScanTrigger,
  swapMaskBytes,
  TICKS_PER_MILLISECOND,
  TrillDevice,
  TrillMode,
} from "@luthier/drivers/trill/protocol";

export const DEFAULT_IDAC = 20;
const TICKS_PER_SECOND = 1000 * TICKS_PER_MILLISECOND;

/** What a Trill's commands change. A new one holds the power-on values. */
export class TrillSettings {
  mode: number;
  speed = 0;
  bits = 12;
  prescaler: number;
  noiseThreshold = 40;
  idac = DEFAULT_IDAC;
  minimumSize = 0;
  troughThreshold = DEFAULT_TROUGH_THRESHOLD;
  eventMode = 0;
  mask = 0xffffffff;
  width = 16;
  shift = 0;
  /** 0 is off. */
  timerSeconds = 0;
  trigger: number;

  constructor(
    device: number,
    private readonly firmware: number,
  ) {
    this.mode = device === TrillDevice.CRAFT && firmware >= 3 ? TrillMode.DIFF : TrillMode.CENTROID;
    this.prescaler = device === TrillDevice.BAR ? 2 : 1;
    this.trigger = firmware >= 3 ? ScanTrigger.I2C : ScanTrigger.I2C | ScanTrigger.TIMER;
  }

  /** Ignores a command that this firmware lacks. */
  apply(code: number, first: number, second: number): void {
    const word = (first << 8) | second;
    if (code === Command.MODE && first <= TrillMode.DIFF) this.mode = first;
    else if (code === Command.SCAN_SETTINGS) [this.speed, this.bits] = [clamp(first, 0, 3), clamp(second, 9, 16)];
    else if (code === Command.PRESCALER) this.prescaler = Math.min(first, 8);
    else if (code === Command.NOISE_THRESHOLD) this.noiseThreshold = first;
    else if (code === Command.IDAC) this.idac = first;
    else if (code === Command.MINIMUM_SIZE) this.minimumSize = word;
    else if (code === Command.TROUGH_THRESHOLD) this.troughThreshold = word;
    else if (this.firmware >= 3) this.applyModern(code, first, second, word);
    else if (code === Command.AUTO_SCAN) this.timerSeconds = word / TICKS_PER_SECOND;
  }

  enables(channel: number): boolean {
    return ((this.mask >>> channel) & 1) === 1;
  }

  private applyModern(code: number, first: number, second: number, word: number): void {
    if (code === Command.EVENT_MODE) this.eventMode = first;
    else if (code === Command.MASK_LOW) this.mask = (this.mask & ~0xffff) | swapMaskBytes(word);
    else if (code === Command.MASK_HIGH) this.mask = (this.mask & 0xffff) | (swapMaskBytes(word) << 16);
    else if (code === Command.FORMAT)
      [this.width, this.shift] = [first === 8 || first === 12 ? first : 16, Math.min(second, 16)];
    else if (code === Command.TIMER) this.timerSeconds = (first * second) / TICKS_PER_SECOND;
    else if (code === Command.SCAN_TRIGGER) this.trigger = first;
  }
}
