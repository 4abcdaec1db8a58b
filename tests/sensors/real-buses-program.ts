/** Run by real-buses.test.ts, under a library that serves the device files. Prints what the drivers found. */
import { createRequire } from "node:module";
import * as drivers from "../../packages/drivers/src/index.ts";
import type { ServiceContext } from "../../packages/engine/src/interfaces/service.ts";
import { sensorsServices } from "../../packages/engine/src/services/sensors/index.ts";
import type { Host } from "../../packages/runtime/src/core/host.ts";
import { SketchPlatform } from "../../packages/runtime/src/sensors/sketch-platform.ts";

const node = drivers.nodePlatform({ i2c: createRequire(import.meta.url)("i2c-bus") });
const notices: string[] = [];
const memory = () => new SharedArrayBuffer(1024);
const engine = {
  plan: {
    board: { kind: "hardware", profile: { i2c: { 1: 27, 2: 28 }, spi: { "2.1": "9.9" } } },
    wiring: { version: 1, parts: [{ id: "ring", type: "trill", model: "ring", bus: 0 }] },
  },
  memory,
  now: node.now,
  boardTime: () => -1,
  notice: (_: string, message: string) => notices.push(message),
} as unknown as ServiceContext;

const service = sensorsServices[0]!.start(engine);
const sketch = new SketchPlatform({
  ...node,
  region: memory,
  beforeRender() {},
  afterRender() {},
  call(name: string, request: Uint8Array, reply: Uint8Array) {
    const answer = service.calls![name]!(request, 0);
    if (typeof answer === "number") return answer;
    reply.set(answer);
    return answer.length;
  },
} as unknown as Host);

function readAll(bus: number) {
  const bar = new drivers.Trill(bus, drivers.Trill.BAR);
  const keys = new drivers.MPR121();
  keys.begin(bus);
  for (let poll = 0; poll < 2; poll++) {
    node.sleep(20_000);
    bar.readI2C();
    keys.readI2C();
  }
  return { location: bar.touchLocation(0), touched: keys.touched(), absent: drivers.Trill.probe(bus, 0x21) };
}

drivers.usePlatform(node);
const plain = readAll(27);
drivers.usePlatform(sketch);
const mapped = readAll(1);
const pad = new drivers.PinnacleTouchSPI(drivers.PINNACLE_SW_DR, 21);
const others = {
  spi: pad.begin() && pad.sampleRate,
  virtual: drivers.Trill.probe(0, 0x38),
  missing: drivers.Trill.probe(2, 0x20),
};
void service.close?.({ failed: false, interrupted: false });
console.log(JSON.stringify({ plain, mapped, ...others, notices }));
