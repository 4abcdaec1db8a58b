import { system } from "./index.ts";

export const {
  threadId,
  allowedRealTimePriority,
  takeAudioPriority,
  dropAudioPriority,
  takeTaskPriority,
  raiseAboveOrdinary,
  raiseHelpers,
  signalThread,
  inspectThread,
  isWaitingToPrint,
  flushDenormals,
} = system.threads;
