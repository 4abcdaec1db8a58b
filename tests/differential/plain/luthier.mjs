/** A stand-in for the few names of `luthier` that the sketches use, written from docs/sketch-api.md. */

/** What the harness resets before a sketch, and reads between its blocks. */
export const run = { stopRequested: false, scheduled: new Set() };

export function audioWrite(context, frame, channel, value) {
  context.audioOut[frame * context.audioOutChannels + channel] = value;
}

export function map(x, inMin, inMax, outMin, outMax) {
  return ((x - inMin) * (outMax - outMin)) / (inMax - inMin) + outMin;
}

export function constrain(x, lowest, highest) {
  return Math.min(Math.max(x, lowest), highest);
}

export function rt_printf(format, ...values) {
  const text = format.replace(/%(?:\.(\d+))?([dfs])/g, (_, digits, kind) => {
    const value = values.shift();
    if (kind === "s") return value;
    return kind === "d" ? Math.trunc(value) : value.toFixed(digits ?? 6);
  });
  process.stdout.write(text);
}

export function Bela_requestStop() {
  run.stopRequested = true;
}

export function Bela_stopRequested() {
  return run.stopRequested;
}

export function Bela_createAuxiliaryTask(callback, _priority, _name, argument) {
  return () => callback(argument);
}

export function Bela_scheduleAuxiliaryTask(task) {
  run.scheduled.add(task);
}

export function Bela_runAuxiliaryTask(callback, _priority, argument) {
  run.scheduled.add(() => callback(argument));
}
