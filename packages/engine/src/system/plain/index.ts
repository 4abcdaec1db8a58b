/** A system in nothing but JavaScript, for Windows and macOS. It can neither look at a thread nor favour one. */
import { constants, setPriority } from "node:os";
import type { System, Threads } from "../system.ts";
import { plainClock, plainWaitsOn } from "./waits.ts";

const nothing = (): void => {};

const threads: Threads = {
  threadId: () => 0,
  allowedRealTimePriority: () => 0,
  takeAudioPriority: nothing,
  dropAudioPriority: nothing,
  takeTaskPriority: nothing,
  raiseAboveOrdinary: () => false,
  startRaised: (start) => start(),
  raiseHelpers() {
    try {
      setPriority(constants.priority.PRIORITY_ABOVE_NORMAL);
    } catch {
      // Windows lets any program raise itself, but macOS does not.
    }
  },
  signalThread: nothing,
  inspectThread: () => undefined,
  isWaitingToPrint: () => false,
  flushDenormals: nothing,
};

export function plainSystem(): System {
  return {
    name: "plain",
    clock: plainClock,
    threads,
    waitsOn: plainWaitsOn,
    nativeCode: undefined,
    trimMemory: nothing,
    holdFreedMemory: nothing,
    flushOutput: async () => {},
    // This interrupts JavaScript and WebAssembly, but waits for a thread that is inside a call to the kernel.
    // The agent then ends the process.
    exit: (status) => process.exit(status),
  };
}
