import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { isMainThread } from "node:worker_threads";
import type { NativeCode, ThreadState, Threads } from "../system.ts";
import { scratchWords } from "../words.ts";

const SYS_GETTID = ({ x64: 186, arm64: 178, riscv64: 178 } as Record<string, number>)[process.arch] ?? 224;
const PRIO_PROCESS = 0;
const SCHED_OTHER = 0;
const SCHED_FIFO = 1;
const SCHED_RESET_ON_FORK = 0x40000000;
/** Bela's audio priority, then lower ones that common `rtprio` limits allow. */
const AUDIO_PRIORITIES = [95, 80, 50, 10];
/** Without real-time priority. Mild, so that a few sketches that never rest cannot shut out their Stop buttons. */
const AUDIO_NICENESS = -5;
const TICKS_PER_SECOND = 100;
/**
 * Once real-time threads have had 95% of a core for a second, the kernel stops them all there, the audio thread too, for
 * up to 50 ms. So one that may work for that long is an ordinary thread for a part of each round.
 */
const BREATHER_MILLISECONDS = { round: 250, ordinary: 30 };
/** To these calls, the calling thread. */
const SELF = 0;

/** The word of `fenv_t` that holds the processor's float controls, and the bits that flush denormals to zero. */
const FLUSH_TO_ZERO: Record<string, { word: number; bits: number }> = {
  x64: { word: 7, bits: 0x8040 },
  arm64: { word: 0, bits: 1 << 24 },
  arm: { word: 0, bits: 1 << 24 },
};

function flushDenormals(koffi: NativeCode["koffi"]): void {
  const control = FLUSH_TO_ZERO[process.arch];
  if (!control) return;
  const libm = koffi.load("libm.so.6");
  const environment = scratchWords(16);
  libm.func("int fegetenv(void *)")(environment);
  environment[control.word]! |= control.bits;
  libm.func("int fesetenv(void *)")(environment);
}

const allThreads = (): number[] => readdirSync("/proc/self/task").map(Number);

function inspectThread(thread: number): ThreadState | undefined {
  try {
    const stat = readFileSync(`/proc/self/task/${thread}/stat`, "latin1");
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    const cpuSeconds = (Number(fields[11]) + Number(fields[12])) / TICKS_PER_SECOND;
    return { cpuSeconds, runnable: fields[0] === "R", asleep: fields[0] === "S" };
  } catch {
    return undefined;
  }
}

function isWaitingToPrint(): boolean {
  try {
    const waits = allThreads().map((thread) => readFileSync(`/proc/self/task/${thread}/wchan`, "latin1"));
    return waits.some((wait) => /pipe_write|sock_alloc_send|tty_write/.test(wait));
  } catch {
    return false;
  }
}

export function linuxThreads({ koffi, libc }: NativeCode): Threads {
  // Declared once, since a build changes its priority at the moment when it takes the board.
  const setScheduler = libc.func("int sched_setscheduler(int, int, void *)");
  const setPriority = libc.func("int setpriority(int, int, int)");
  const schedulingParameters = scratchWords(1);

  function setPolicy(policy: number, priority: number, thread = SELF): boolean {
    schedulingParameters[0] = priority;
    return setScheduler(thread, policy, schedulingParameters) === 0;
  }

  function setNiceness(niceness: number, thread = SELF): void {
    setPriority(PRIO_PROCESS, thread, niceness);
  }

  const raiseAboveOrdinary = (thread = SELF): boolean =>
    availableParallelism() > 1 && setPolicy(SCHED_FIFO | SCHED_RESET_ON_FORK, 1, thread);
  function dropAudioPriority(thread = SELF): void {
    // Without privileges, a thread cannot take this flag off again.
    setPolicy(SCHED_OTHER | SCHED_RESET_ON_FORK, 0, thread);
    setNiceness(0, thread);
  }

  function breatheIfBusy(thread: number): void {
    if (!inspectThread(thread)?.runnable) return;
    dropAudioPriority(thread);
    setTimeout(raiseAboveOrdinary, BREATHER_MILLISECONDS.ordinary, thread).unref();
  }

  /** Listed before the process starts any of its own. V8's compilers are among them. */
  const nodeThreads = isMainThread ? allThreads().filter((thread) => thread !== process.pid) : [];

  return {
    threadId: () => libc.func("long syscall(long)")(SYS_GETTID),
    allowedRealTimePriority() {
      const priority = AUDIO_PRIORITIES.find((each) => setPolicy(SCHED_FIFO, each)) ?? 0;
      if (priority > 0) setPolicy(SCHED_OTHER, 0);
      return priority;
    },
    takeAudioPriority(realTimePriority) {
      if (realTimePriority > 0 && setPolicy(SCHED_FIFO | SCHED_RESET_ON_FORK, realTimePriority)) return;
      setPolicy(SCHED_OTHER | SCHED_RESET_ON_FORK, 0);
      setNiceness(AUDIO_NICENESS);
    },
    dropAudioPriority,
    takeTaskPriority(priority, realTimePriority) {
      if (realTimePriority > 1 && priority > 0) setPolicy(SCHED_FIFO, Math.min(priority, realTimePriority - 1));
      else setNiceness(Math.max(1, 5 - Math.floor(priority / 20)));
    },
    raiseAboveOrdinary,
    startRaised(start) {
      const before = new Set(allThreads());
      const result = start();
      const started = allThreads().filter((thread) => !before.has(thread));
      // With two, one is the sketch's.
      if (started.length === 1) raiseAboveOrdinary(started[0]);
      return result;
    },
    raiseHelpers() {
      const raised = nodeThreads.filter((thread) => raiseAboveOrdinary(thread));
      if (raised.length > 0) setInterval(() => raised.forEach(breatheIfBusy), BREATHER_MILLISECONDS.round).unref();
    },
    signalThread: (thread, signal) => void libc.func("int tgkill(int, int, int)")(process.pid, thread, signal),
    inspectThread,
    isWaitingToPrint,
    flushDenormals: () => flushDenormals(koffi),
  };
}
