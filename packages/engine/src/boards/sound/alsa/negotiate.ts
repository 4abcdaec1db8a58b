/** Opens a sound device, and agrees with it on a format, channels, a rate and a period. */
import { constants } from "node:os";
import { UserError } from "@luthier/protocol";
import { scratchWords } from "../../../system/words.ts";
import { type Agreement, type DeviceRequest, queueFor, type Terms, transferFor } from "../agreement.ts";
import type { SampleFormat } from "../samples.ts";
import type { Handles } from "./handles.ts";
import { alsa, FORMAT_CODES, type Pcm, quietenJack, SND_PCM } from "./library.ts";

/** Room beyond the queue: for the time that one direction runs before the other has started, and for it to grow. */
const SPARE_SECONDS = 0.1;

export interface OpenDevice extends Handles {
  agreement: Agreement;
  /** Why there is no capture, although it was asked for. */
  captureProblem?: string;
}

export class DeviceError extends UserError {
  constructor(
    message: string,
    readonly errno = 0,
  ) {
    super(message);
  }
}

const { EBUSY, EACCES, EPERM } = constants.errno;

function describeOpenFailure(device: string, errno: number, purpose: string): string {
  const failure = `Cannot open the sound device "${device}" to ${purpose} (${alsa().describeError(-errno)}).`;
  if (errno === EBUSY) return `${failure} Stop the program that has it, or use "default" to share it.`;
  if (errno === EACCES || errno === EPERM) return `${failure} Join the audio group, and log in again.`;
  return `${failure} Check that it is plugged in; luthier doctor lists the devices.`;
}

/** Narrows the device's possibilities step by step, the most important first. */
function agree(pcm: Pcm, device: string, channelsWanted: number, request: DeviceRequest): Terms {
  const library = alsa();
  const space = scratchWords(library.hardwareBytes() / 4 + 1);
  const demand = (result: number, what: string): void => {
    if (result >= 0) return;
    const remedy = /^hw:/.test(device) ? `Try plug${device}, which converts.` : "Try another device.";
    throw new DeviceError(`The sound device "${device}" refused ${what} (${library.describeError(result)}). ${remedy}`);
  };
  const nearest = (set: typeof library.setRate, wanted: number, what: string, ...direction: null[]): number => {
    const value = [wanted];
    demand(set(pcm, space, value, ...direction), what);
    return Number(value[0]);
  };

  demand(library.anyHardware(pcm, space), "to be set up");
  demand(library.setAccess(pcm, space, SND_PCM.ACCESS_RW_INTERLEAVED), "interleaved samples");
  // A call that fails leaves the possibilities as they were. Too many channels are better than too few.
  library.setLeastChannels(pcm, space, [channelsWanted]);
  const channels = nearest(library.setChannels, channelsWanted, `${channelsWanted} channels`);
  const sampleRate = nearest(library.setRate, request.sampleRate, `${request.sampleRate} Hz`, null);
  const formats = Object.keys(FORMAT_CODES) as SampleFormat[];
  const format = formats.find((each) => library.setFormat(pcm, space, FORMAT_CODES[each]) >= 0);
  demand(format ? 0 : -constants.errno.EINVAL, `each of ${formats.join(", ")}`);
  const period = nearest(library.setPeriod, request.period, `a period of ${request.period} frames`, null);
  const spare = request.capture ? Math.max(2, Math.ceil((SPARE_SECONDS * sampleRate) / period)) : 0;
  const periods = Math.ceil(queueFor(period, request) / period) + spare;
  const buffer = nearest(library.setBuffer, periods * period, `a buffer of ${periods} periods`);
  demand(library.applyHardware(pcm, space), "those settings");
  return { format: format!, channels, sampleRate, period, buffer };
}

/**
 * It wakes a thread for a whole transfer. Playback, which is given `queueFrames`, is silent if it is not fed, and starts
 * once that many are queued: PulseAudio's plugin drops all sound if the threshold is one that can never be reached.
 */
function setPace(pcm: Pcm, transferFrames: number, queueFrames?: number): void {
  const library = alsa();
  const settings = scratchWords(library.softwareBytes() / 4 + 1);
  const boundary = [0];
  library.currentSoftware(pcm, settings);
  library.getBoundary(settings, boundary);
  library.setStartThreshold(pcm, settings, queueFrames ?? boundary[0]);
  library.setLeastAvailable(pcm, settings, transferFrames);
  if (queueFrames) library.setSilenceSize(pcm, settings, boundary[0]);
  const result = library.applySoftware(pcm, settings);
  if (result < 0) throw new DeviceError(`The sound device refused its timing (${library.describeError(result)}).`);
}

function openStream(direction: "playback" | "capture", request: DeviceRequest): { pcm: Pcm; terms: Terms } {
  const { device, channels } = request[direction]!;
  const plays = direction === "playback";
  const opened: Pcm[] = [0n];
  const stream = plays ? SND_PCM.STREAM_PLAYBACK : SND_PCM.STREAM_CAPTURE;
  const result = alsa().open(opened, device, stream, SND_PCM.NONBLOCK);
  quietenJack();
  if (result < 0) throw new DeviceError(describeOpenFailure(device, -result, plays ? "play" : "record"), -result);
  const pcm = opened[0]!;
  try {
    return { pcm, terms: agree(pcm, device, channels, request) };
  } catch (error) {
    alsa().close(pcm);
    throw error;
  }
}

function finish(
  request: DeviceRequest,
  playback: { pcm: Pcm; terms: Terms },
  capture?: { pcm: Pcm; terms: Terms },
): OpenDevice {
  const period = Math.max(playback.terms.period, capture?.terms.period ?? 0);
  const transferFrames = transferFor(period, request);
  const room = Math.min(playback.terms.buffer, capture?.terms.buffer ?? Number.POSITIVE_INFINITY);
  const { buffer } = playback.terms;
  const queueFrames = capture ? Math.min(buffer, queueFor(period, request)) : buffer;
  const handles = { playback: playback.pcm, capture: capture?.pcm };
  try {
    if (room < 2 * transferFrames) {
      throw new DeviceError(`The sound device holds only ${room} frames. Use blocks of at most ${room >> 1} (-p).`);
    }
    setPace(playback.pcm, transferFrames, queueFrames);
    if (capture) setPace(capture.pcm, transferFrames);
  } catch (error) {
    closeDevice(handles);
    throw error;
  }
  const linked = capture !== undefined && alsa().link(capture.pcm, playback.pcm) >= 0;
  return {
    ...handles,
    linked,
    agreement: { playback: playback.terms, capture: capture?.terms, transferFrames, queueFrames },
  };
}

/** A device that cannot record is opened to play only. Throws a `DeviceError` if it cannot play. */
export function openDevice(request: DeviceRequest): OpenDevice {
  const playback = openStream("playback", request);
  if (!request.capture) return finish(request, playback);
  const { sampleRate, period } = playback.terms;
  let capture: ReturnType<typeof openStream>;
  try {
    capture = openStream("capture", { ...request, sampleRate, period });
  } catch (error) {
    alsa().close(playback.pcm);
    if (!(error instanceof DeviceError)) throw error;
    return { ...openDevice({ ...request, capture: undefined }), captureProblem: error.message };
  }
  const recordsAt = capture.terms.sampleRate;
  if (recordsAt === sampleRate) return finish(request, playback, capture);

  closeDevice({ playback: playback.pcm, capture: capture.pcm });
  if (recordsAt !== request.sampleRate) {
    const trial = openStream("playback", { ...request, sampleRate: recordsAt });
    alsa().close(trial.pcm);
    if (trial.terms.sampleRate === recordsAt) return openDevice({ ...request, sampleRate: recordsAt });
  }
  const captureProblem = `The sound device plays at ${sampleRate} Hz but records at ${recordsAt} Hz. Use its plughw name, which converts.`;
  return { ...openDevice({ ...request, capture: undefined }), captureProblem };
}

export function closeDevice({ playback, capture }: Omit<Handles, "linked">): void {
  if (capture) alsa().close(capture);
  alsa().close(playback);
}
