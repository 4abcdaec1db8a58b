import { placeOf, type SensorAction, type SensorPart, type SensorPlace } from "@luthier/protocol/files/sensor-parts";
import type { SensorView } from "@luthier/protocol/messages/sensors";
import type { Chip, Sense } from "./chip.ts";
import { Hand, UNTOUCHED } from "./hand.ts";
import { CHIP_MODELS } from "./index.ts";

const SETTLING_SECONDS = 1;

/** A sensor on the bench: a chip, its cable, and the hand that plays it. */
export class VirtualSensor {
  readonly place: SensorPlace;
  /** Undefined while unplugged. */
  chip?: Chip;
  /**
   * A chip takes a finger that is present when it calibrates to be no finger. A real player lifts off while a sketch
   * starts; setting this does the same for one who holds fingers in the IDE or in a scenario.
   */
  keepClear = false;
  private readonly hand = new Hand();
  private settlingSince = 0;

  /** It has had power since `time`. */
  constructor(
    public part: SensorPart,
    private time: number,
  ) {
    this.place = placeOf(part);
    this.play({ ...part, connected: part.connected ?? true });
  }

  advance(time: number): void {
    this.time = Math.max(this.time, time);
    this.chip?.advance(this.time);
  }

  /** Acts at the time of the last `advance`, gliding for `seconds`. */
  play(action: SensorAction, seconds = 0): void {
    this.hand.move(action, this.time, seconds);
    if (action.connected === false) this.chip = undefined;
    if (!action.connected || this.chip) return;
    this.settle();
    this.chip = CHIP_MODELS[this.part.type].powerOn(this.part, this.sense, this.time);
  }

  /** Keeps clear for the next second, in which a driver is expected to set the chip up again. */
  settle(): void {
    this.settlingSince = this.time;
  }

  view(): SensorView {
    const { touches, pads, buttons } = this.hand.poseAt(this.time);
    return {
      id: this.part.id,
      connected: this.chip !== undefined,
      touches: [...touches],
      pads: [...pads],
      buttons: [...buttons],
      channels: this.chip?.channels().map((level) => Math.round(level * 1000) / 1000) ?? [],
      summary: this.chip?.summary() ?? "Unplugged",
    };
  }

  private readonly sense: Sense = (time, calibrating) =>
    calibrating && (this.keepClear || time - this.settlingSince < SETTLING_SECONDS)
      ? UNTOUCHED
      : this.hand.poseAt(time);
}
