export * from "./context.ts";
export { Bela_cpuMonitoringGet, Bela_cpuMonitoringInit, Bela_cpuTic, Bela_cpuToc, BelaCpuData } from "./cpu.ts";
export * from "./digital.ts";
export * from "./keep.ts";
export * from "./print.ts";
export * from "./scope.ts";
export * from "./signals.ts";
export * from "./tasks.ts";
export * from "./utilities.ts";
