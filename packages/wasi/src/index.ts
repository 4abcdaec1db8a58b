/**
 * WASI, preview 1, over Node's files. Node's own `node:wasi` cannot share open files between threads, or give a
 * program another view of the tree, and it cannot list a folder on Windows.
 */
import { randomBytes } from "node:crypto";
import { Errno, errnoOf } from "./errno.ts";
import { type Calls, GuestMemory, type Surroundings } from "./guest.ts";
import { namedFileCalls } from "./named-files.ts";
import { openFileCalls } from "./open-files.ts";

export { Descriptors } from "./descriptors.ts";
export type { Surroundings } from "./guest.ts";
export { guestPath, hostPath } from "./paths.ts";

export const WASI = "wasi_snapshot_preview1";

/** Thrown through a program that has called `exit`. */
export class Exit extends Error {
  constructor(readonly status: number) {
    super(`exit(${status})`);
  }
}

const Clock = { WALL: 0, STEADY: 1 } as const;
const SUBSCRIPTION_BYTES = 48;
const EVENT_BYTES = 32;

/** On one of WASI's clocks. The last two count the processor time of the whole process. */
export function clockSeconds(clock: number): number {
  if (clock === Clock.WALL) return (performance.timeOrigin + performance.now()) / 1000;
  if (clock === Clock.STEADY) return process.uptime();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function listCalls(memory: GuestMemory, name: string, items: readonly string[]): Calls {
  const encoded = items.map((item) => Buffer.from(`${item}\0`));
  return {
    [`${name}_sizes_get`](count: number, bytes: number) {
      memory.setU32(count, items.length);
      memory.setU32(bytes, Buffer.concat(encoded).length);
    },
    [`${name}_get`](pointers: number, text: number) {
      let at = text;
      encoded.forEach((item, index) => {
        memory.setU32(pointers + 4 * index, at);
        at += item.copy(memory.bytes(at, item.length));
      });
    },
  };
}

function processCalls(memory: GuestMemory, { args, env, sleep }: Surroundings): Calls {
  const variables = Object.entries(env).map(([name, value]) => `${name}=${value ?? ""}`);
  return {
    ...listCalls(memory, "args", args),
    ...listCalls(memory, "environ", variables),
    clock_time_get: (clock: number, _: bigint, result: number) =>
      memory.setU64(result, Math.round(1e9 * clockSeconds(clock))),
    clock_res_get: (_: number, result: number) => memory.setU64(result, 1000),
    random_get: (into: number, length: number) => void randomBytes(length).copy(memory.bytes(into, length)),
    sched_yield: () => sleep(0),
    proc_exit(status: number) {
      throw new Exit(status);
    },
    /** A file is always ready, so this sleeps only when it is asked about none. */
    poll_oneoff(subscriptions: number, events: number, count: number, result: number) {
      const { view } = memory;
      const all = Array.from({ length: count }, (_, index) => subscriptions + SUBSCRIPTION_BYTES * index);
      const secondsOf = (at: number): number =>
        Number(view.getBigUint64(at + 24, true)) / 1e9 -
        (view.getUint16(at + 40, true) & 1 ? clockSeconds(memory.u32(at + 16)) : 0);
      let ready = all.filter((at) => view.getUint8(at + 8) !== 0);
      if (ready.length === 0) {
        ready = all.sort((a, b) => secondsOf(a) - secondsOf(b)).slice(0, 1);
        if (ready[0] !== undefined) sleep(Math.max(0, Math.round(1e6 * secondsOf(ready[0]))));
      }
      ready.forEach((at, index) => {
        const event = memory.bytes(events + EVENT_BYTES * index, EVENT_BYTES).fill(0);
        memory.bytes(at, 8).copy(event);
        event[10] = view.getUint8(at + 8);
      });
      memory.setU32(result, ready.length);
    },
  };
}

/** What `module` imports from `WASI`. A call that is not written here fails with ENOSYS. */
export function wasiImports(module: WebAssembly.Module, surroundings: Surroundings): WebAssembly.ModuleImports {
  const memory = new GuestMemory(surroundings.memory);
  const calls: Calls = {
    ...processCalls(memory, surroundings),
    ...openFileCalls(memory, surroundings),
    ...namedFileCalls(memory, surroundings),
  };
  const guarded =
    (call: Calls[string] = () => Errno.ENOSYS) =>
    (...args: never[]): number => {
      try {
        return call(...args) ?? 0;
      } catch (error) {
        return errnoOf(error);
      }
    };
  const wanted = WebAssembly.Module.imports(module).filter((each) => each.module === WASI);
  return Object.fromEntries(wanted.map(({ name }) => [name, guarded(calls[name])]));
}
