/** What the functions and classes of `luthier` do with the things that they are given. */
import type { Call, Semantics } from "./semantics.ts";
import { ANY, allOf, argumentAt, isLoading, isTask, memo, NOTHING, only, type Thing, type Things } from "./things.ts";

export const TASK_CREATOR = /^Bela_(?:create|run)AuxiliaryTask$/;
/** Their callbacks run on a task's thread. Any other class's run on the audio thread. */
export const THREADED_CLASS = /^(?:AuxTask(?:Non)?RT|OscReceiver|WSServer)$/;
/** These fill an array that they are given; the rest only read theirs. */
const FILLS_ARGUMENT = /^(?:read\w*|getSamples|process\w*|getData|transfer\w*|available)$/;
const ONLY_LOOKS = /^(?:get|is|has|num)[A-Z]|^get$/;
/** These give numbers or text, where others may give a part of their object. */
const GIVES_PART =
  /^(?:get(?:Wavetable|Amplitudes|Phases|DataBuffer|AsFloat|AsInt|AsChar|Parser|NextChannelMessage|Slider)|receive|arg|match|partialMatch|newMessage|add|addInt|init|push\w+|pop\w*|snapshot)$/;
const OUTPUT_WRITER = /^(?:analogWrite|digitalWrite|pinMode)/;
const INPUT_READER = /^(?:audio|analog|digital|multiplexerAnalog)Read/;

function startTask(objects: Semantics, { node }: Call, callbacks: Things, message: Things): void {
  for (const callback of callbacks) {
    if (callback.kind !== "function" && callback.kind !== "bound") continue;
    memo(objects.taskCallbacks, callback, () => new Set()).add(node);
    if (!isLoading(objects.frame.side)) objects.lateTasks.add(node);
    const args = { each: [], loose: message };
    objects.awaited = node;
    objects.call(callback, NOTHING, { node, args }, `task ${callback.site!.range![0]}`);
    objects.awaited = undefined;
  }
}

function takeArguments(objects: Semantics, library: Thing, method: string, call: Call): void {
  const { node, args } = call;
  const fills = FILLS_ARGUMENT.test(method);
  const things = objects.touchDeeply(node, allOf(args), ({ kind }) => fills && /samples|list|library/.test(kind));
  const message = objects.named("library", "message");
  if (THREADED_CLASS.test(library.name)) {
    startTask(objects, call, things, only(message));
    return;
  }
  const { side } = objects.frame;
  for (const callback of things) {
    if (callback.kind !== "function" && callback.kind !== "bound") continue;
    const loose = new Set([message, ...objects.peek(library.link("held"))]);
    objects.call(callback, NOTHING, { node, args: { each: [], loose } }, isTask(side) ? side : "play");
  }
  if (method === "setCallbackArgument") objects.add(library.link("held"), allOf(args));
}

export function callRuntime(objects: Semantics, { name }: Thing, call: Call): Things {
  const { node, args } = call;
  if (call.constructs) {
    const library = objects.make("library", node, name);
    objects.touch(node, library, "constructor", true);
    takeArguments(objects, library, "constructor", call);
    return only(library);
  }
  if (TASK_CREATOR.test(name)) startTask(objects, call, argumentAt(args, 0), NOTHING);
  else if (name === "keep") {
    for (const thing of argumentAt(args, 1)) objects.kept.add(thing);
    return argumentAt(args, 1);
  } else if (name.startsWith("AudioFileUtilities.load")) {
    const samples = objects.container("samples", node, NOTHING);
    return name.endsWith("Mono") ? samples : objects.container("list", node, samples);
  } else if (name === "Bela_cpuMonitoringGet") return only(objects.named("library", "BelaCpuData"));
  else if (OUTPUT_WRITER.test(name)) objects.touch(node, objects.named("context", "digital"), ANY, true);
  else if (INPUT_READER.test(name)) objects.touch(node, objects.named("context", "audioIn"), ANY, false);
  else objects.touchDeeply(node, allOf(args), ({ kind }) => kind === "samples" && name.endsWith(".getSamples"));
  return NOTHING;
}

export function callLibraryMethod(objects: Semantics, library: Thing, method: string, call: Call): Things {
  objects.touch(call.node, library, ANY, !ONLY_LOOKS.test(method));
  takeArguments(objects, library, method, call);
  if (/^(?:slice|map|filter)$/.test(method)) return objects.container("samples", call.node, NOTHING);
  return GIVES_PART.test(method) || method === "subarray" ? only(library) : NOTHING;
}
