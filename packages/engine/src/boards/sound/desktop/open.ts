/** Opens the desktop's devices, and agrees with them on channels and a rate. */
import { setTimeout as delay } from "node:timers/promises";
import { messageOf, UserError } from "@luthier/protocol";
import { findByName } from "@luthier/protocol/hardware/device-names";
import { emptyYoungHeap } from "../../../system/memory.ts";
import { type Agreement, type DeviceRequest, queueFor, type Terms, transferFor } from "../agreement.ts";
import { type AudioContext, type AudioNode, type DeviceInfo, type ScriptProcessor, webAudio } from "./library.ts";
import { distance, Queues, Word } from "./queues.ts";

export const DEFAULT_DEVICE = "default";
/** Windows asks for this much at a time, whatever it is told, and a period must be no shorter. */
const SHORTEST_PERIOD_SECONDS = 0.01;
const LONGEST_PERIOD_FRAMES = 16_384;
/** What the device itself is asked to move at a time. */
const DEVICE_FRAMES = 256;
/** The highest rate at which a device may turn out to run. */
const HIGHEST_RATE = 192_000;
/** The device is heard calling for this many periods before it counts as open. */
const TRIAL_PERIODS = 2;
const TRIAL_MILLISECONDS = 5000;
/** The queue may grow by this many periods. */
const SPARE_PERIODS = 4;
/** The library makes garbage at each call. Collected this often, it takes too little time to be heard. */
const CALLS_PER_COLLECTION = 64;

export interface Opened {
  agreement: Agreement;
  captureProblem?: string;
}

export interface OpenDevice extends Opened {
  /** It leaves the queues alone at once. The promise never settles for a device that has stopped calling. */
  close(): Promise<void>;
}

/**
 * All that the profile would queue makes one period, of a length that the library takes. The library gives us only a
 * period in which to answer it, so that is where time to spare does most good.
 */
function periodAt(sampleRate: number, { period, periods }: DeviceRequest): number {
  const frames = Math.max(period * periods, SHORTEST_PERIOD_SECONDS * sampleRate, DEVICE_FRAMES);
  return Math.min(2 ** Math.ceil(Math.log2(frames)), LONGEST_PERIOD_FRAMES);
}

const queueOf = (period: number, request: DeviceRequest): number => queueFor(period, { ...request, periods: 1 });
const bufferOf = (period: number, request: DeviceRequest): number => queueOf(period, request) + SPARE_PERIODS * period;
export const longestQueue = (request: DeviceRequest): number => bufferOf(periodAt(HIGHEST_RATE, request), request);

/** Empty for the default. The library would take the default for a device that it cannot find. */
async function idOf(name: string, kind: DeviceInfo["kind"]): Promise<string> {
  if (name === DEFAULT_DEVICE) return "";
  const devices = (await webAudio().mediaDevices.enumerateDevices()).filter((device) => device.kind === kind);
  const labels = devices.map(({ label }) => label);
  const found = devices[findByName(labels, name)];
  if (found) return found.deviceId;
  throw new Error(labels.length > 0 ? `it is not one of: ${labels.join(", ")}` : "there is none");
}

async function attempt<Result>(device: string, purpose: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw new UserError(
      `Cannot open the sound device "${device}" to ${purpose} (${messageOf(error)}). ` +
        "Check that it is plugged in; luthier doctor lists the devices.",
    );
  }
}

/** Not an audio worklet, which in this library keeps a whole core busy while it waits. */
function connectQueues(
  context: AudioContext,
  { period, channels }: Terms,
  queues: Queues,
  closed: AbortSignal,
): ScriptProcessor {
  const { destination } = context;
  const node = context.createScriptProcessor(period, Math.max(1, queues.inputs.length), channels);
  let calls = 0;
  node.onaudioprocess = ({ inputBuffer, outputBuffer, playbackTime }) => {
    if (closed.aborted) return;
    queues.exchange(inputBuffer, outputBuffer);
    // Being just in time is common on Windows, and the two are rounded differently.
    if (context.currentTime - playbackTime > 1 / context.sampleRate) Atomics.store(queues.words, Word.MISSED, 1);
    if (++calls % CALLS_PER_COLLECTION === 0) setImmediate(emptyYoungHeap);
  };
  // A mono microphone is heard on both of two inputs. More channels than that are never mixed.
  if (queues.inputs.length !== 2) node.channelInterpretation = "discrete";
  destination.channelCount = destination.maxChannelCount;
  destination.channelInterpretation = "discrete";
  node.connect(destination);
  return node;
}

async function record(context: AudioContext, device: string, { sampleRate, channels }: Terms): Promise<AudioNode> {
  const deviceId = await idOf(device, "audioinput");
  const audio = {
    ...(deviceId && { deviceId }),
    sampleRate,
    channelCount: channels,
    latency: DEVICE_FRAMES / sampleRate,
  };
  return context.createMediaStreamSource(await webAudio().mediaDevices.getUserMedia({ audio }));
}

async function hearCalling({ device }: Queues, period: number): Promise<void> {
  const first = device.load();
  const deadline = performance.now() + TRIAL_MILLISECONDS;
  while (distance(first, device.load()) < TRIAL_PERIODS * period) {
    if (performance.now() > deadline) throw new Error("it asks for no sound");
    await delay(5);
  }
}

async function agree(
  context: AudioContext,
  request: DeviceRequest,
  queues: Queues,
  closed: AbortSignal,
): Promise<Opened> {
  const { sampleRate } = context;
  if (sampleRate > HIGHEST_RATE) throw new Error(`it is set to more than ${HIGHEST_RATE} Hz`);
  const period = periodAt(sampleRate, request);
  const termsFor = (channels: number): Terms => ({
    format: "FLOAT_LE",
    channels,
    sampleRate,
    period,
    buffer: bufferOf(period, request),
  });
  const playback = termsFor(Math.min(request.playback.channels, context.destination.maxChannelCount));

  let input: AudioNode | undefined;
  let captureProblem: string | undefined;
  const { capture: wanted } = request;
  try {
    input =
      wanted &&
      (await attempt(wanted.device, "record", () => record(context, wanted.device, termsFor(wanted.channels))));
  } catch (error) {
    captureProblem = messageOf(error);
  }
  emptyYoungHeap();
  const node = connectQueues(context, playback, queues, closed);
  input?.connect(node);
  await hearCalling(queues, period);
  queues.words[Word.MISSED] = 0;
  const capture = input && wanted && termsFor(wanted.channels);
  const lengths = { transferFrames: transferFor(period, request), queueFrames: queueOf(period, request) };
  return { agreement: { playback, capture, ...lengths }, captureProblem };
}

/** From here until it is closed, the device plays from the queues in `memory`. */
export function openDevice(request: DeviceRequest, memory: SharedArrayBuffer): Promise<OpenDevice> {
  const { sampleRate, playback } = request;
  return attempt(playback.device, "play", async () => {
    const sinkId = await idOf(playback.device, "audiooutput");
    const latencyHint = DEVICE_FRAMES / sampleRate;
    const context = new (webAudio().AudioContext)({ sinkId, sampleRate, latencyHint });
    const closing = new AbortController();
    const close = (): Promise<void> => {
      closing.abort();
      return context.close().catch(() => {});
    };
    try {
      return { ...(await agree(context, request, new Queues(memory), closing.signal)), close };
    } catch (error) {
      void close();
      throw error;
    }
  });
}
