import { system } from "./index.ts";

export const { tickSeconds, monotonicSeconds, threadCpuSeconds, sleepMicroseconds } = system.clock;
