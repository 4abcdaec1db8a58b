/** How the kernel and the processor treat a thread: the calling one, unless said. Each is best effort, and does nothing off Linux. */
import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { IS_LINUX, koffi, libc, scratchWords } from "./libc.ts";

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

// Declared once, since a build changes its priority at the moment when it takes the board.
const setScheduler = IS_LINUX ? libc.func("int sched_setscheduler(int, int, void *)") : undefined;
const setPriority = IS_LINUX ? libc.func("int setpriority(int, int, int)") : undefined;
const schedulingParameters = scratchWords(1);
/** To these calls, the calling thread. */
const SELF = 0;

export function threadId(): number {
  return IS_LINUX ? libc.func("long syscall(long)")(SYS_GETTID) : 0;
}

function setPolicy(policy: number, priority: number, thread = SELF): boolean {
  schedulingParameters[0] = priority;
  return setScheduler?.(thread, policy, schedulingParameters) === 0;
}

function setNiceness(niceness: number, thread = SELF): void {
  setPriority?.(PRIO_PROCESS, thread, niceness);
}

/** The highest real-time priority that an audio thread may take here, or 0. */
export function allowedRealTimePriority(): number {
  const priority = AUDIO_PRIORITIES.find((each) => setPolicy(SCHED_FIFO, each)) ?? 0;
  if (priority > 0) setPolicy(SCHED_OTHER, 0);
  return priority;
}

export function takeAudioPriority(realTimePriority: number): void {
  if (realTimePriority > 0 && setPolicy(SCHED_FIFO | SCHED_RESET_ON_FORK, realTimePriority)) return;
  setPolicy(SCHED_OTHER | SCHED_RESET_ON_FORK, 0);
  setNiceness(AUDIO_NICENESS);
}

export function dropAudioPriority(thread = SELF): void {
  // Without privileges, a thread cannot take this flag off again.
  setPolicy(SCHED_OTHER | SCHED_RESET_ON_FORK, 0, thread);
  setNiceness(0, thread);
}

/** Before the process has started any thread of its own: those that Node started, among them V8's compilers. */
export function nodeHelperThreads(): number[] {
  if (!IS_LINUX) return [];
  return readdirSync("/proc/self/task")
    .map(Number)
    .filter((thread) => thread !== process.pid);
}

/**
 * To have a function optimised, an audio thread takes a lock that every JavaScript thread and V8's helpers share. This
 * gives a thread that often holds it the lowest real-time priority, so that no ordinary program can keep it, and so the
 * sound, waiting. Not on a single core, which it would then have to itself. Undo it with `dropAudioPriority`.
 */
export function raiseAboveOrdinary(thread = SELF): boolean {
  return availableParallelism() > 1 && setPolicy(SCHED_FIFO | SCHED_RESET_ON_FORK, 1, thread);
}

/** Sends a signal to one thread of this process. */
export function signalThread(thread: number, signal: number): void {
  if (IS_LINUX) libc.func("int tgkill(int, int, int)")(process.pid, thread, signal);
}

/** Another thread's processor time, and whether it wants more, rather than being asleep. Undefined if not known. */
export function inspectThread(thread: number): { cpuSeconds: number; runnable: boolean } | undefined {
  try {
    const stat = readFileSync(`/proc/self/task/${thread}/stat`, "latin1");
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return { cpuSeconds: (Number(fields[11]) + Number(fields[12])) / TICKS_PER_SECOND, runnable: fields[0] === "R" };
  } catch {
    return undefined;
  }
}

/** A task's `priority` is 0 to 99. It always ranks below the audio thread. */
export function takeTaskPriority(priority: number, realTimePriority: number): void {
  if (realTimePriority > 1 && priority > 0) setPolicy(SCHED_FIFO, Math.min(priority, realTimePriority - 1));
  else setNiceness(Math.max(1, 5 - Math.floor(priority / 20)));
}

/** The word of `fenv_t` that holds the processor's float controls, and the bits that flush denormals to zero. */
const FLUSH_TO_ZERO: Record<string, { word: number; bits: number }> = {
  x64: { word: 7, bits: 0x8040 },
  arm64: { word: 0, bits: 1 << 24 },
  arm: { word: 0, bits: 1 << 24 },
};

/** As on Bela. Without it, a filter's dying tail costs many times its usual work. */
export function flushDenormals(): void {
  const control = FLUSH_TO_ZERO[process.arch];
  if (!IS_LINUX || !control) return;
  const libm = koffi.load("libm.so.6");
  const environment = scratchWords(16);
  libm.func("int fegetenv(void *)")(environment);
  environment[control.word]! |= control.bits;
  libm.func("int fesetenv(void *)")(environment);
}
