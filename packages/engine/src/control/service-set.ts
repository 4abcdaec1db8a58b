import {
  CLOCK_BYTES,
  ClockSlot,
  MessageRing,
  messageOf,
  NATIVE_BUILDS_BYTES,
  Region,
  type RunPlan,
  ringBytes,
  UserError,
  type ViewerId,
} from "@luthier/protocol";
import type { Command } from "@luthier/protocol/messages/index";
import type { Ending, RunningService, ServiceContext } from "../interfaces/service.ts";
import { services as ownServices } from "../services/index.ts";
import { SketchVariables } from "../services/watch/sketch-variables.ts";
import { inspectBuild, languageServices } from "../sketches/languages.ts";
import { monotonicSeconds } from "../system/time.ts";
import { notice, sendFrameToAgent, sendToAgent } from "./agent-link.ts";

/** The viewer of a command that comes from another service. */
const NO_VIEWER = 0;
const services = [...ownServices, ...languageServices];

/** The run's shared memory, and every service that works on it. */
export class ServiceSet {
  readonly regions: Record<string, SharedArrayBuffer> = {
    [Region.CLOCK]: new SharedArrayBuffer(CLOCK_BYTES),
    [Region.NATIVE_BUILDS]: new SharedArrayBuffer(NATIVE_BUILDS_BYTES),
    [Region.SCOPE_NAMES]: new SharedArrayBuffer(ringBytes(16384)),
  };
  readonly clock = new Float64Array(this.regions[Region.CLOCK]!);
  readonly context: ServiceContext;
  /** Only when pages may be watching. */
  readonly variables: SketchVariables | undefined;
  /** Set once the board is open. */
  sampleRate = 1;
  private readonly running: RunningService[] = [];

  constructor(plan: RunPlan, fail: (error: unknown) => void) {
    const { clock, regions } = this;
    clock[ClockSlot.ORIGIN] = Number.POSITIVE_INFINITY;
    for (const { rings = {}, memory = {} } of services) {
      for (const [name, capacity] of Object.entries(rings)) regions[name] = new SharedArrayBuffer(ringBytes(capacity));
      for (const [name, bytes] of Object.entries(memory)) regions[name] = new SharedArrayBuffer(bytes);
    }
    this.variables = plan.viewers ? new SketchVariables() : undefined;
    this.context = {
      plan,
      inspector: inspectBuild(plan.sketch.artefact),
      variables: this.variables,
      memory: (name) => regions[name]!,
      ring: (name) => new MessageRing(regions[name]!),
      now: () => (plan.offline ? clock[ClockSlot.NOW]! : monotonicSeconds()),
      boardTime: () => {
        if (clock[ClockSlot.ORIGIN] === Number.POSITIVE_INFINITY) return -1;
        return plan.offline
          ? clock[ClockSlot.NOW]! - clock[ClockSlot.ORIGIN]!
          : clock[ClockSlot.FRAMES]! / this.sampleRate;
      },
      emit: (type, data, viewer) => sendToAgent({ type: "event", event: { type, data } as never, viewer }),
      sendFrame: sendFrameToAgent,
      notice,
      report: (diagnostic) => sendToAgent({ type: "notice", diagnostic }),
      command: (type, data) => this.command({ type, data } as Command, NO_VIEWER),
      fail,
    };
  }

  start(): void {
    for (const service of services) this.add(service.start(this.context));
  }

  add(service: RunningService): void {
    this.running.push(service);
  }

  call(name: string, request: Uint8Array, build: number): Uint8Array | number | undefined {
    return this.running.find(({ calls }) => calls && Object.hasOwn(calls, name))?.calls?.[name]?.(request, build);
  }

  each(visit: (service: RunningService) => void): void {
    for (const service of this.running) visit(service);
  }

  /** For what a page or an edited file sets off: a failure is reported, and the sketch plays on. */
  eachGuarded(visit: (service: RunningService) => void): void {
    this.each((service) => {
      try {
        visit(service);
      } catch (error) {
        notice(
          "error",
          error instanceof UserError ? error.message : `The engine could not do that: ${messageOf(error)}`,
        );
      }
    });
  }

  command({ type, data }: Command, viewer: ViewerId): void {
    this.eachGuarded(({ commands }) =>
      (commands?.[type] as ((data: unknown, viewer: ViewerId) => void) | undefined)?.(data, viewer),
    );
  }

  /** Closes every service, whatever the others do, and gives what they threw. */
  async close(ending: Ending): Promise<unknown[]> {
    const results = await Promise.allSettled(this.running.splice(0).map(async (service) => service.close?.(ending)));
    return results.flatMap((result) => (result.status === "rejected" ? [result.reason] : []));
  }
}
