import { optionalHost } from "./host.ts";

/**
 * Keeps an object whole when a new build is swapped in, whatever else starts afresh: a looper's recording, or a
 * sequencer's pattern and step. It may hold numbers, text, typed arrays, lists, maps and other objects. Its contents
 * arrive after `setup`, just before the first `render`. If its shape has changed, it starts afresh instead.
 *
 * @param name Tells it from the others, in this build and the next.
 * @returns `state` itself.
 * @example
 * const loop = keep("loop", { samples: new Float32Array(441000), length: 0, position: 0 });
 */
export function keep<State extends object>(name: string, state: State): State {
  if (typeof name !== "string" || typeof state !== "object" || state === null) {
    throw new TypeError('keep takes a name and an object. Put a number inside one: keep("sequencer", { step: 0 }).');
  }
  optionalHost()?.keep(name, state);
  return state;
}
