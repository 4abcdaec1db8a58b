import type { MessageRing } from "@luthier/protocol/shared/ring";

/**
 * What the engine gives the runtime on each thread of a sketch.
 *
 * The audio thread evaluates the sketch's module and runs `setup`. Each task thread then runs again the top-level
 * statements that make the library objects which tasks use: a *replay*. So such an object exists once on every
 * thread, and whatever all its copies must agree on belongs in `memory`.
 */
export interface Host {
  readonly offline: boolean;
  /**
   * True during a replay. A library must then do no I/O, but must `allocate` exactly as it did the first time.
   * It finds that memory as `setup` left it; what it writes there is undone, and it creates no tasks.
   */
  readonly replaying: boolean;
  /** True while the sketch's module is being evaluated, the first time or in a replay. */
  readonly topLevel: boolean;
  /** The sketch's shared memory, zeroed at the start. A hot swap brings a new one. */
  readonly memory: SharedArrayBuffer;
  /**
   * Reserves bytes of `memory`, aligned to 16, and gives their offset; they are never freed. At the top level every
   * thread gets the same offset. Later, as in `setup`, only the caller learns it: store it in top-level memory.
   */
  allocate(bytes: number): number;
  /** Shared memory that a service of the engine declared. */
  region(name: string): SharedArrayBuffer;
  ring(name: string): MessageRing;
  /** `ring.reserve`, except that an offline render waits for the engine to make room, and so loses nothing. A build that has stood back for its successor gets none. */
  reserve(ring: MessageRing, length: number): number;
  /**
   * Asks a service of the engine and waits for the answer, so not for `render`. Gives the length of the reply, which
   * is cut to fit `reply`, or a negative errno.
   */
  call(name: string, request: Uint8Array, reply: Uint8Array): number;
  /** Seconds on the clock that `sleep` follows: the board's in an offline render, else the machine's. */
  now(): number;
  /** Seconds on the machine's clock, even offline: for measuring work. */
  realNow(): number;
  /** A stop request cuts a sleep short. */
  sleep(microseconds: number): void;
  stopRequested(): boolean;
  requestStop(): void;

  /** The number by which every thread knows a function of the sketch, or one registered by the runtime; else throws. */
  functionId(callback: unknown): number;
  functionById(id: number): (...args: never[]) => unknown;
  /** Gives a task's handle, above 0. It runs `functionById(callback)(argument)` each time that it is scheduled. */
  createTask(callback: number, priority: number, argument: number, oneShot: boolean): number;
  /** False if the task was busy, and the request dropped. */
  scheduleTask(task: number): boolean;
  /** Runs on the audio thread around each `render`, in the order given. Ignored when called on a task's thread. */
  beforeRender(action: () => void): void;
  afterRender(action: () => void): void;
  /** Runs on this thread after the sketch's `cleanup`, or a `setup` that failed; a replay's are ignored. For flushing and closing. */
  atCleanup(action: () => void): void;
  /** Has `value` filled in from the last build's of the same name, when this one is swapped in. */
  keep(name: string, value: object): void;
  /** Says that the sketch holds something, such as a port, that a second copy cannot: a hot swap restarts instead. */
  claimExclusive(what: string): void;
}

let current: Host | undefined;

export function installHost(host: Host | undefined): void {
  current = host;
}

/** Undefined in a plain Node program, where the parts of the runtime that need no board still work. */
export function optionalHost(): Host | undefined {
  return current;
}

export function host(): Host {
  if (!current)
    throw new Error("This part of luthier works only inside a running sketch. Start it with `luthier run`.");
  return current;
}

/** Functions of the runtime that run as tasks. */
export const libraryFunctions: ((argument: number) => void)[] = [];

/** Lets a library run `body` as a task. Call it once, at its module's top level, so that every thread agrees. */
export function libraryTask(body: (argument: number) => void): (argument: number) => void {
  libraryFunctions.push(body);
  return body;
}
