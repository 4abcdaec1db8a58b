import { chipKind, placeOf, type SensorAction, type SensorPart, sensorsOf } from "@luthier/protocol/files/sensor-parts";
import type { Wiring } from "@luthier/protocol/files/wiring";
import { GPIO_REGION } from "@luthier/protocol/shared/gpio";
import { VirtualBuses } from "@luthier/virtual-board/chips/virtual-buses";
import type { ServiceContext } from "../../interfaces/service.ts";
import { realBusesOf } from "./buses.ts";

/** Offline a call takes no time, so a driver that polls without sleeping would wait for ever. */
const CALLS_BEFORE_SPINNING = 500;
const SECONDS_PER_SPIN = 0.0001;

type TimedAction = SensorAction & { at: number; part?: string; over?: number };

/** The virtual sensors of a run, kept in step with the engine's clock and the scenario. */
export class SensorBench {
  readonly buses: VirtualBuses;
  private readonly events: TimedAction[];
  private nextEvent = 0;
  private lastNow = 0;
  private callsAtLastNow = 0;
  /** How far spinning has put the chips' clock ahead of the engine's. */
  private lead = 0;

  constructor(private readonly engine: ServiceContext) {
    const { wiring, scenario } = engine.plan;
    this.buses = new VirtualBuses(this.partsOf(wiring), new Uint8Array(engine.memory(GPIO_REGION)), engine.now());
    this.events = (scenario?.events ?? [])
      .filter(({ part }) => part !== undefined && this.buses.find(part))
      .sort((one, other) => one.at - other.at);
  }

  /** Runs the chips up to the present, playing each scenario event at its own time on the way. */
  catchUp(): void {
    const { engine, events, buses } = this;
    const now = engine.now();
    this.callsAtLastNow = now === this.lastNow ? this.callsAtLastNow + 1 : 0;
    this.lastNow = now;
    if (this.callsAtLastNow > CALLS_BEFORE_SPINNING) this.lead += SECONDS_PER_SPIN;

    const boardTime = engine.boardTime();
    for (let event = events[this.nextEvent]; event && event.at <= boardTime; event = events[++this.nextEvent]) {
      buses.advance(now + this.lead - (boardTime - event.at));
      buses.find(event.part!)?.play(event, event.over);
    }
    buses.advance(now + this.lead);
  }

  rewire(wiring: Wiring): void {
    this.buses.rewire(this.partsOf(wiring));
  }

  /** A part on a real bus only names the chip there, and leaves its GPIO line to the real pin. */
  private partsOf({ parts }: Wiring): SensorPart[] {
    const { i2c, spi } = realBusesOf(this.engine.plan);
    return sensorsOf(parts).map((part) => {
      const place = placeOf(part);
      const real = place.kind === "i2c" ? i2c?.[place.bus] : spi?.[`${place.bus}.${place.select}`];
      return real === undefined ? part : { ...part, [chipKind(part.type).output.key]: undefined };
    });
  }
}
