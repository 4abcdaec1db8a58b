import { PINNACLE_X_MAX, PINNACLE_X_MIN, PINNACLE_Y_MAX, PINNACLE_Y_MIN, PINNACLE_Z_MAX } from "@luthier/drivers";
import { Feed1, Feed2, Reg } from "@luthier/drivers/pinnacle/protocol";
import { clamp } from "@luthier/drivers/platform";
import type { Pose, Touch } from "../../hand.ts";

const X_LAST = 2047;
const Y_LAST = 1535;
/** Steps of absolute position in one step of relative movement, and in one step of the wheel. */
const POINTER_STEP = 2;
const WHEEL_STEP = 64;
/** The timing of taps is undocumented; these are a typical trackpad's. */
const TAP_SECONDS = 0.18;
const TAP_DISTANCE = 0.05;
const CLICK_SECONDS = 0.04;
/** Where the scroll strip at the right, and the secondary tap's corner at the top right, begin. */
const EDGE = 0.85;

/** The chip follows one point: the centre of all that touches it. */
export function centreOf(touches: readonly Touch[]): Touch | undefined {
  const size = touches.reduce((sum, touch) => sum + touch.size, 0);
  const mean = (axis: "x" | "y"): number => touches.reduce((sum, touch) => sum + touch[axis] * touch.size, 0) / size;
  return size > 0 ? { x: mean("x"), y: mean("y"), size } : undefined;
}

function positionOf({ x, y }: Touch): [x: number, y: number] {
  return [
    Math.round(PINNACLE_X_MIN + x * (PINNACLE_X_MAX - PINNACLE_X_MIN)),
    Math.round(PINNACLE_Y_MIN + y * (PINNACLE_Y_MAX - PINNACLE_Y_MIN)),
  ];
}

/** Turns a Pinnacle's samples into packets. */
export class PinnacleTracker {
  private idlePackets = 0;
  private lastButtons = 0;
  private stroke?: { began: number; origin: Touch; reported: [number, number]; moved: boolean };
  private click = { buttons: 0, until: 0 };

  constructor(private readonly registers: Uint8Array) {}

  /** True while the empty packets that follow a lift-off are being sent. */
  get idling(): boolean {
    return this.idlePackets > 0 && this.idlePackets < this.registers[Reg.Z_IDLE]!;
  }

  /** The packet for this sample, if there is anything to say. `attenuation` runs from 1 to 4. */
  sample(time: number, finger: Touch | undefined, pose: Pose, attenuation: number): number[] | undefined {
    const switches = pose.buttons.reduce((bits, level, index) => bits | (level >= 0.5 ? 1 << index : 0), 0);
    return this.registers[Reg.FEED_CONFIG1]! & Feed1.ABSOLUTE
      ? this.absolute(finger, switches, attenuation)
      : this.relative(time, finger, switches);
  }

  private buttonsChanged(buttons: number): boolean {
    const changed = buttons !== this.lastButtons;
    this.lastButtons = buttons;
    return changed;
  }

  private absolute(finger: Touch | undefined, switches: number, attenuation: number): number[] | undefined {
    const feed = this.registers[Reg.FEED_CONFIG1]!;
    const changed = this.buttonsChanged(switches);
    if (!finger) {
      if (this.idlePackets === 0 && !changed) return undefined;
      this.idlePackets = Math.max(0, this.idlePackets - 1);
      return [switches, 0, 0, 0, 0, 0];
    }
    this.idlePackets = this.registers[Reg.Z_IDLE]!;
    const [across, up] = positionOf(finger);
    const x = feed & Feed1.X_OFF ? 0 : feed & Feed1.INVERT_X ? X_LAST - across : across;
    const y = feed & Feed1.Y_OFF ? 0 : feed & Feed1.INVERT_Y ? Y_LAST - up : up;
    const z = clamp(Math.round((finger.size * PINNACLE_Z_MAX) / attenuation), 1, PINNACLE_Z_MAX);
    return [switches, 0, x & 0xff, y & 0xff, ((y >> 8) << 4) | (x >> 8), z];
  }

  private relative(time: number, finger: Touch | undefined, switches: number): number[] | undefined {
    this.idlePackets = 0;
    if (!finger) this.endStroke(time);
    const buttons = (switches & 0x07) | (time < this.click.until ? this.click.buttons : 0);
    if (!this.buttonsChanged(buttons) && !finger) return undefined;
    const [across, up, wheel] = finger ? this.continueStroke(time, finger) : [0, 0, 0];
    const swapped = this.registers[Reg.FEED_CONFIG2]! & Feed2.SWAP_XY;
    const feed = this.registers[Reg.FEED_CONFIG1]!;
    const x = feed & Feed1.X_OFF ? 0 : swapped ? up : across;
    const y = feed & Feed1.Y_OFF ? 0 : swapped ? across : up;
    return [buttons | 0x08 | (x < 0 ? 0x10 : 0) | (y < 0 ? 0x20 : 0), x & 0xff, y & 0xff, wheel & 0xff];
  }

  /** Movement that does not fit one packet is carried to the next. */
  private continueStroke(time: number, finger: Touch): [across: number, up: number, wheel: number] {
    const position = positionOf(finger);
    this.stroke ??= { began: time, origin: finger, reported: [...position], moved: false };
    const { stroke } = this;
    stroke.moved ||= Math.hypot(finger.x - stroke.origin.x, finger.y - stroke.origin.y) > TAP_DISTANCE;
    const take = (axis: 0 | 1, step: number): number => {
      const steps = clamp(Math.trunc((position[axis] - stroke.reported[axis]) / step), -127, 127);
      stroke.reported[axis] += steps * step;
      return steps;
    };
    const wheelOn =
      (this.registers[Reg.FEED_CONFIG2]! & (Feed2.INTELLIMOUSE | Feed2.SCROLL_OFF)) === Feed2.INTELLIMOUSE;
    if (wheelOn && stroke.origin.x > EDGE) return [0, 0, take(1, WHEEL_STEP)];
    return [take(0, POINTER_STEP), take(1, POINTER_STEP), 0];
  }

  private endStroke(time: number): void {
    const { stroke } = this;
    const config = this.registers[Reg.FEED_CONFIG2]!;
    this.stroke = undefined;
    if (!stroke || stroke.moved || time - stroke.began > TAP_SECONDS || config & Feed2.TAPS_OFF) return;
    const secondary = stroke.origin.x > EDGE && stroke.origin.y > EDGE && !(config & Feed2.SECONDARY_TAP_OFF);
    this.click = { buttons: secondary ? 2 : 1, until: time + CLICK_SECONDS };
  }
}
