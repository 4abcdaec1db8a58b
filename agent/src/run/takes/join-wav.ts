import { existsSync, fstatSync, read, readSync } from "node:fs";
import { open, realpath, rm } from "node:fs/promises";
import { extname } from "node:path";
import { promisify } from "node:util";
import { draftOf } from "@luthier/protocol";
import { WAV_HEADER_BYTES, type WavShape, wavHeader } from "@luthier/protocol/files/wav";
import { rename } from "../../projects/disk.ts";

/** What one engine recorded of a signal. */
export interface WavPart {
  seconds: number;
  /** An open descriptor. */
  file: number | undefined;
}

const SAMPLE_BYTES = 4;
const CHUNK_BYTES = 1 << 20;
/** Where `wavHeader` puts them. */
const OFFSET = { channels: 22, sampleRate: 24 };

/** Of an engine's file, whose header may not say its true length. Undefined if nothing was written. */
function shapeOf(file: number | undefined): WavShape | undefined {
  const header = Buffer.alloc(WAV_HEADER_BYTES);
  if (file === undefined || readSync(file, header, 0, header.length, 0) < header.length) return undefined;
  const channels = header.readUInt16LE(OFFSET.channels);
  const frames = Math.floor((fstatSync(file).size - header.length) / (SAMPLE_BYTES * channels));
  return { channels, frames, sampleRate: header.readUInt32LE(OFFSET.sampleRate), sample: "float32" };
}

export function secondsIn(file: number): number {
  const shape = shapeOf(file);
  return shape ? shape.frames / shape.sampleRate : 0;
}

/** Each part fills exactly its time, so that a run's files stay in step with each other. */
async function write(
  path: string,
  shape: WavShape,
  parts: WavPart[],
  maxSeconds = Number.POSITIVE_INFINITY,
): Promise<void> {
  const frameBytes = SAMPLE_BYTES * shape.channels;
  const target = await realpath(path).catch(() => path);
  const draft = draftOf(target, process.pid);
  const output = await open(draft, "w");
  try {
    const chunk = Buffer.alloc(CHUNK_BYTES);
    let frames = 0;
    let seconds = 0;
    for (const [index, { file, seconds: share }] of parts.entries()) {
      const recorded = shapeOf(file)?.frames ?? 0;
      // The last may have been padded to the run's length, after a sketch that stopped itself.
      seconds += index === parts.length - 1 ? Math.max(share, recorded / shape.sampleRate) : share;
      const end = Math.round(Math.min(seconds, maxSeconds) * shape.sampleRate);
      const bytes = Math.min(recorded, end - frames) * frameBytes;
      for (let done = 0; done < bytes; ) {
        const length = Math.min(CHUNK_BYTES, bytes - done);
        const { bytesRead } = await promisify(read)(file!, chunk, 0, length, WAV_HEADER_BYTES + done);
        done += (await output.write(chunk, 0, bytesRead, WAV_HEADER_BYTES + frames * frameBytes + done)).bytesWritten;
      }
      frames = end;
    }
    await output.truncate(WAV_HEADER_BYTES + frames * frameBytes);
    await output.write(wavHeader({ ...shape, frames }), 0, WAV_HEADER_BYTES, 0);
    await rename(draft, target);
  } finally {
    await output.close();
    await rm(draft, { force: true });
  }
}

function freeNameBeside(path: string): string {
  const extension = extname(path);
  for (let number = 1; ; number++) {
    const name = `${path.slice(0, path.length - extension.length)}.${number}${extension}`;
    if (!existsSync(name)) return name;
  }
}

/** Writes the parts to `path`, one after another. A file has one shape, so those before a change get their own. */
export async function joinWav(
  path: string,
  parts: WavPart[],
  seconds: number | undefined,
  onNote: (note: string) => void,
): Promise<void> {
  const groups: { shape?: WavShape; parts: WavPart[] }[] = [{ parts: [] }];
  for (const part of parts) {
    const shape = shapeOf(part.file);
    const before = groups.at(-1)!.shape;
    if (shape && before && (shape.channels !== before.channels || shape.sampleRate !== before.sampleRate)) {
      groups.push({ parts: [] });
    }
    const group = groups.at(-1)!;
    group.shape ??= shape;
    group.parts.push(part);
  }
  const last = groups.pop()!;
  for (const group of groups) {
    const name = freeNameBeside(path);
    await write(name, group.shape!, group.parts);
    onNote(`The rate or the channels of ${path} changed during the run, so what came before is in ${name}.`);
  }
  if (last.shape) await write(path, last.shape, last.parts, seconds);
}
