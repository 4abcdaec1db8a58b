/** All that the engine needs of the machine beneath it. `index.ts` chooses an implementation. */
import type Koffi from "koffi";

export interface System {
  readonly name: "native" | "plain";
  readonly clock: Clock;
  readonly threads: Threads;
  /** For an array of one word, in shared memory. */
  waitsOn(word: Int32Array): Waits;
  /** Absent where native code cannot be called. */
  readonly nativeCode: NativeCode | undefined;
  /** Returns to the system the free memory that the process would keep for later. */
  trimMemory(): void;
  /** Keeps `free` from doing that. V8's compiler has the audio thread free megabytes, which then takes milliseconds. */
  holdFreedMemory(): void;
  /** Writes out what native code has printed. It may never resolve, if a stuck thread holds the stream. */
  flushOutput(): Promise<void>;
  /** Ends the process without waiting for its threads, as far as that can be done. */
  exit(status: number): void;
}

/** No call allocates, once V8 has inlined it. */
export interface Clock {
  /** How much later than asked a sleep or a wait may end, on a machine that is idle. */
  readonly tickSeconds: number;
  /** Never goes back, and is the same on every thread of the process. */
  monotonicSeconds(): number;
  /** The processor time that the calling thread has used, or an estimate of it. Only differences count. */
  threadCpuSeconds(): number;
  /** `microseconds` must be a small integer for this to allocate nothing. A signal may end the sleep early. */
  sleepMicroseconds(microseconds: number): void;
}

/** `wait` and `wake` allocate nothing. Every thread that shares the word must use the same system. */
export interface Waits {
  wake(): void;
  wait(expected: number, microseconds: number): void;
  waitAsync(expected: number, microseconds: number): Promise<void>;
}

export interface ThreadState {
  cpuSeconds: number;
  /** It is running, or wants to. */
  runnable: boolean;
  /** It waits for something other than the processor or a disk. */
  asleep: boolean;
}

/** How the kernel and the processor treat a thread: the calling one, unless said. Each call is best effort. */
export interface Threads {
  /** The kernel's id, or 0. */
  threadId(): number;
  /** The highest real-time priority that an audio thread may take here, or 0. */
  allowedRealTimePriority(): number;
  takeAudioPriority(realTimePriority: number): void;
  dropAudioPriority(thread?: number): void;
  /** A task's `priority` is 0 to 99. It always ranks below the audio thread. */
  takeTaskPriority(priority: number, realTimePriority: number): void;
  /**
   * To have a function optimised, an audio thread takes a lock that every JavaScript thread and V8's helpers share. This
   * gives a thread that often holds it the lowest real-time priority, so that no ordinary program can keep it, and so the
   * sound, waiting. Not on a single core, which it would then have to itself. Undo it with `dropAudioPriority`.
   */
  raiseAboveOrdinary(thread?: number): boolean;
  /** Does that for the one thread that `start` starts, from its first moments. */
  startRaised<Result>(start: () => Result): Result;
  /** Main thread, for a run on a sound device: puts the threads that the sound may wait for ahead of other programs. */
  raiseHelpers(): void;
  /** Sends a signal to one thread of this process. */
  signalThread(thread: number, signal: number): void;
  /** Undefined if it is not known. */
  inspectThread(thread: number): ThreadState | undefined;
  /** Whether any thread is held up by whoever reads the output, such as a pager. */
  isWaitingToPrint(): boolean;
  /** As on Bela. Without it, a filter's dying tail costs many times its usual work. */
  flushDenormals(): void;
}

export type NativeLibrary = ReturnType<typeof Koffi.load>;

export interface NativeCode {
  readonly koffi: typeof Koffi;
  readonly libc: NativeLibrary;
}
