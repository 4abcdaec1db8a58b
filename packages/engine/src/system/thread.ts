import { system } from "./index.ts";

export const {
  threadId,
  allowedRealTimePriority,
  takeAudioPriority,
  dropAudioPriority,
  takeTaskPriority,
  raiseAboveOrdinary,
  startRaised,
  raiseHelpers,
  signalThread,
  inspectThread,
  isWaitingToPrint,
  flushDenormals,
} = system.threads;
