/** Offline, the date and the machine's clocks follow the board, as they do in C++, so that a render repeats exactly. */

/** Every offline run begins at 2020-01-01 00:00 UTC, on a machine that has been up for 1000 s. */
const DATE_MILLISECONDS = 1577836800_000;
const UPTIME_SECONDS = 1000;
/** Code that reads the clock this often, and finds it unchanged, is waiting for it to move. */
const READS_PER_STEP = 20_000;
const STEP_SECONDS = 0.001;

/** @param sleep Lets board time pass, where the caller is allowed to. */
export function followBoardTime(boardSeconds: () => number, sleep: (seconds: number) => void): void {
  const state = { last: 0.5, reads: 0 };
  state.last = 0;
  const seconds = (): number => {
    if (++state.reads > READS_PER_STEP) {
      sleep(STEP_SECONDS);
      state.last += STEP_SECONDS;
      state.reads = READS_PER_STEP - 10;
    }
    if (boardSeconds() > state.last) {
      state.last = boardSeconds();
      state.reads = 0;
    }
    return state.last;
  };
  // Without the nudge, 0.3 s would be 299 ms.
  const date = (): number => DATE_MILLISECONDS + Math.floor(1000 * seconds() + 1e-6);
  const nanoseconds = (): bigint => BigInt(Math.round(1e9 * (UPTIME_SECONDS + seconds())));
  const hrtime = ([sinceSeconds, sinceNanoseconds]: [number, number] = [0, 0]): [number, number] => {
    const passed = nanoseconds() - BigInt(sinceSeconds) * 1_000_000_000n - BigInt(sinceNanoseconds);
    return [Number(passed / 1_000_000_000n), Number(passed % 1_000_000_000n)];
  };

  Date.now = date;
  globalThis.Date = Date.prototype.constructor = new Proxy(Date, {
    construct: (real, args, target) => Reflect.construct(real, args.length > 0 ? args : [date()], target),
    apply: (real) => new real(date()).toString(),
  });
  performance.now = () => 1000 * seconds();
  Object.defineProperty(performance, "timeOrigin", { value: DATE_MILLISECONDS });
  process.hrtime = Object.assign(hrtime, { bigint: nanoseconds });
  process.uptime = seconds;
}
