/** `setTimeout` and `setInterval` on a clock that the engine moves. A repeating timer allocates nothing. */
import { syncBuiltinESMExports } from "node:module";
import nodeTimers from "node:timers";
import nodePromises from "node:timers/promises";
import { promisify } from "node:util";

const LONGEST_MILLISECONDS = 2 ** 31 - 1;
/** Sums of seconds are not exact, and a timer must not miss the block that starts at its very time. */
const ROUNDING_SECONDS = 1e-9;

type Callback = (...args: unknown[]) => void;

/** Has the members of Node's own. All count alike, since it is the run that decides when the sketch ends. */
class Timeout {
  dueSeconds = 0.5;
  earlier: Timeout | undefined;
  later: Timeout | undefined;
  queued = false;
  cleared = false;
  isQuiet = false;
  id = 0;
  private referenced = true;

  constructor(
    private readonly timers: Timers,
    readonly callback: Callback,
    readonly args: unknown[],
    readonly seconds: number,
    readonly repeats: boolean,
  ) {}

  ref(): this {
    this.referenced = true;
    return this;
  }

  unref(): this {
    this.referenced = false;
    return this;
  }

  hasRef(): boolean {
    return this.referenced;
  }

  refresh(): this {
    if (!this.cleared) this.timers.start(this);
    return this;
  }

  close(): this {
    this.cleared = true;
    this.timers.remove(this);
    return this;
  }

  [Symbol.toPrimitive](): number {
    this.id ||= ++this.timers.lastId;
    return this.id;
  }

  [Symbol.dispose](): void {
    this.close();
  }
}

export class Timers {
  lastId = 0;
  private first: Timeout | undefined;
  private last: Timeout | undefined;

  /** @param now Gives the time in seconds. */
  constructor(private readonly now: () => number) {}

  /** Infinity if there is no timer. */
  get nextSeconds(): number {
    return this.first?.dueSeconds ?? Number.POSITIVE_INFINITY;
  }

  /** Whether any is waiting that has not been told to let the program end. */
  get pending(): boolean {
    let timer = this.first;
    while (timer && !timer.hasRef()) timer = timer.later;
    return timer !== undefined;
  }

  start(timer: Timeout): void {
    this.remove(timer);
    timer.dueSeconds = this.now() + timer.seconds;
    this.insert(timer);
  }

  private insert(timer: Timeout): void {
    let earlier = this.last;
    while (earlier && earlier.dueSeconds > timer.dueSeconds + ROUNDING_SECONDS) earlier = earlier.earlier;
    timer.earlier = earlier;
    timer.later = earlier ? earlier.later : this.first;
    if (earlier) earlier.later = timer;
    else this.first = timer;
    if (timer.later) timer.later.earlier = timer;
    else this.last = timer;
    timer.queued = true;
  }

  remove(timer: Timeout): void {
    if (!timer.queued) return;
    if (timer.earlier) timer.earlier.later = timer.later;
    else this.first = timer.later;
    if (timer.later) timer.later.earlier = timer.earlier;
    else this.last = timer.earlier;
    timer.queued = false;
  }

  get isDue(): boolean {
    return this.first !== undefined && this.first.dueSeconds <= this.now() + ROUNDING_SECONDS;
  }

  /** Whether the earliest timer left nothing for the event loop when it last ran. */
  get nextIsQuiet(): boolean {
    return this.first?.isQuiet ?? false;
  }

  /** Runs the earliest timer, if it is due. */
  runNext(activity: { stirred: boolean }): void {
    if (!this.isDue) return;
    const timer = this.first!;
    const now = this.now();
    this.remove(timer);
    if (timer.repeats) {
      // It keeps its beat, unless it has fallen so far behind that catching up would be a burst.
      timer.dueSeconds += timer.seconds;
      if (timer.dueSeconds < now - 0.1) timer.dueSeconds = now + timer.seconds;
      this.insert(timer);
    }
    activity.stirred = false;
    if (timer.args.length === 0) timer.callback();
    else timer.callback(...timer.args);
    timer.isQuiet = !activity.stirred;
  }

  /** In place of this thread's own, which are still those of Node's internals. @param ignores True while timers are not to be set. */
  install(ignores: () => boolean): void {
    const clearReal = globalThis.clearTimeout;
    const set =
      (repeats: boolean) =>
      (callback: Callback, delay?: number, ...args: unknown[]): Timeout => {
        if (typeof callback !== "function") throw new TypeError('The "callback" argument must be of type function.');
        const asked = Number(delay);
        const milliseconds = asked >= 1 && asked <= LONGEST_MILLISECONDS ? asked : 1;
        const timer = new Timeout(this, callback, args, milliseconds / 1000, repeats);
        return ignores() ? timer : timer.refresh();
      };
    const clear = (which: unknown): void => {
      if (which instanceof Timeout) which.close();
      else if (typeof which === "object") clearReal(which as NodeJS.Timeout);
      else
        for (let timer = this.first; timer; timer = timer.later)
          if (timer.id > 0 && timer.id === Number(which)) timer.close();
    };
    const setTimeout = set(false);
    const delay = <Value>(
      milliseconds?: number,
      value?: Value,
      { signal }: { signal?: AbortSignal } = {},
    ): Promise<Value> =>
      new Promise((resolve, reject) => {
        const abort = (): void => {
          timer.close();
          const error = new Error("The operation was aborted", { cause: signal!.reason });
          reject(Object.assign(error, { name: "AbortError", code: "ABORT_ERR" }));
        };
        const timer = setTimeout(() => {
          signal?.removeEventListener("abort", abort);
          resolve(value as Value);
        }, milliseconds);
        if (signal?.aborted) abort();
        else signal?.addEventListener("abort", abort, { once: true });
      });
    const now = (): number => 1000 * this.now();
    async function* every<Value>(
      milliseconds = 1,
      value?: Value,
      options?: { signal?: AbortSignal },
    ): AsyncGenerator<Value> {
      for (let due = now() + milliseconds; ; due += milliseconds) yield await delay(due - now(), value, options);
    }

    Object.assign(setTimeout, { [promisify.custom]: delay });
    const own = { setTimeout, setInterval: set(true), clearTimeout: clear, clearInterval: clear };
    Object.assign(globalThis, own);
    Object.assign(nodeTimers, own);
    Object.assign(nodePromises, { setTimeout: delay, setInterval: every });
    Object.assign(nodePromises.scheduler, {
      wait: (milliseconds: number, options?: object) => delay(milliseconds, undefined, options),
    });
    AbortSignal.timeout = (milliseconds) => {
      const controller = new AbortController();
      setTimeout(
        () => controller.abort(new DOMException("The operation was aborted due to timeout", "TimeoutError")),
        milliseconds,
      ).unref();
      return controller.signal;
    };
    syncBuiltinESMExports();
  }
}
