import { BusCall } from "@luthier/protocol/shared/bus-calls";
import { GPIO_LINES, GPIO_REGION } from "@luthier/protocol/shared/gpio";
import type { RunningService, Service, ServiceContext } from "../../interfaces/service.ts";
import { SensorBench } from "./bench.ts";
import { Switchboard } from "./switchboard.ts";
import { TrafficLog } from "./traffic.ts";

const REPORT_SECONDS = 0.04;
/** An unchanged state is sent again this often, for pages that have just opened. */
const REPEAT_SECONDS = 0.5;
const NOTHING = new Uint8Array(0);

function start(engine: ServiceContext): RunningService {
  const bench = new SensorBench(engine);
  const { buses } = bench;
  const traffic = engine.plan.viewers ? new TrafficLog(engine) : undefined;
  const switchboard = new Switchboard(engine, buses, traffic);
  const reported = { at: Number.NEGATIVE_INFINITY, state: "", stateAt: 0 };

  const caughtUp =
    <Arguments extends unknown[], Result>(action: (...args: Arguments) => Result) =>
    (...args: Arguments): Result => {
      bench.catchUp();
      return action(...args);
    };

  function report(now: number): void {
    reported.at = now;
    traffic?.flush();
    const sensors = buses.sensors.map((sensor) => sensor.view());
    const state = JSON.stringify(sensors);
    if (state === reported.state && (sensors.length === 0 || now - reported.stateAt < REPEAT_SECONDS)) return;
    Object.assign(reported, { state, stateAt: now });
    engine.emit("sensors.state", { sensors });
  }

  return {
    calls: {
      [BusCall.I2C]: caughtUp((request: Uint8Array, build: number) => switchboard.i2c(request, build)),
      [BusCall.SPI]: caughtUp((request: Uint8Array, build: number) => switchboard.spi(request, build)),
      [BusCall.SYNC]: caughtUp(() => NOTHING),
      [BusCall.WARN]: (text) => {
        engine.notice("warning", Buffer.from(text).toString());
        return NOTHING;
      },
    },
    commands: {
      "sensors.play": caughtUp((action) => buses.find(action.part)?.play(action, action.over)),
      "sensors.scan": caughtUp(({ bus }, viewer) => engine.emit("sensors.scanned", switchboard.scan(bus), viewer)),
      "sensors.watchTraffic": ({ watching }, viewer) => traffic?.watch(viewer, watching),
    },
    poll() {
      // When this runs is up to the machine, so offline the chips move only on a sketch's calls.
      if (engine.plan.offline) return;
      if (buses.sensors.length > 0) bench.catchUp();
      const now = engine.now();
      if (engine.plan.viewers && now - reported.at >= REPORT_SECONDS) report(now);
    },
    rewire: caughtUp((wiring) => bench.rewire(wiring)),
    playing: (build) => switchboard.playing(build),
    retire: (build) => switchboard.retire(build),
    viewerLeft: (viewer) => traffic?.watch(viewer, false),
    close: () => switchboard.close(),
  };
}

export const sensorsServices: Service[] = [{ memory: { [GPIO_REGION]: GPIO_LINES }, start }];
