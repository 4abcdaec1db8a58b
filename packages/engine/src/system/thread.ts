import { system } from "./index.ts";

export const {
  threadId,
  allowedRealTimePriority,
  takeAudioPriority,
  dropAudioPriority,
  takeTaskPriority,
  raiseAboveOrdinary,
  nodeHelperThreads,
  signalThread,
  inspectThread,
  isWaitingToPrint,
  flushDenormals,
} = system.threads;
