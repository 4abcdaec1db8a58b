import { closeSync, constants, fstatSync, openSync, readSync } from "node:fs";
import { normalize } from "node:path";
import { codeOf, messageOf, UserError } from "@luthier/protocol/errors";
import { aiffLayout } from "./formats/aiff.ts";
import { type AudioDecoder, type ByteSource, peek, unsupported } from "./formats/decoder.ts";
import { FlacDecoder } from "./formats/flac.ts";
import { PcmDecoder } from "./formats/pcm.ts";
import { wavLayout } from "./formats/wav.ts";
import { findNearName } from "./near-name.ts";

export type { AudioDecoder };

/** Opens a WAV, AIFF, AIFC or FLAC file, known by its contents, to be read in pieces. Throws a `UserError`. */
export function openAudioFile(path: string): AudioDecoder {
  const source = openSource(path);
  try {
    return decoderFor(source);
  } catch (error) {
    source.close();
    throw error;
  }
}

export function decoderFor(source: ByteSource): AudioDecoder {
  const origin = tagLength(source);
  const head = peek(source, origin, 12).toString("latin1");
  const magic = head.slice(0, 4);
  const form = head.slice(8);
  if (["RIFF", "RIFX", "RF64", "BW64"].includes(magic) && form === "WAVE") {
    return new PcmDecoder(source, wavLayout(source, origin, magic));
  }
  if (magic === "FORM" && (form === "AIFF" || form === "AIFC")) {
    return new PcmDecoder(source, aiffLayout(source, origin, form));
  }
  if (magic === "fLaC") return new FlacDecoder(source, origin);
  if (source.size === 0) throw new UserError(`${source.name} is empty. Copy or export it again.`);
  if (magic === "OggS") throw unsupported(source, "an Ogg file");
  if (origin > 0 || /^\xff[\xe2\xe3\xf2\xf3\xfa\xfb]/.test(head)) throw unsupported(source, "an MP3 file");
  throw unsupported(source, "not a WAV, AIFF or FLAC file but something else");
}

/** Tag editors put an ID3 block before any kind of audio file. */
function tagLength(source: ByteSource): number {
  const header = peek(source, 0, 10);
  if (header.toString("latin1", 0, 3) !== "ID3") return 0;
  const hasFooter = (header[5]! & 0x10) !== 0;
  return header.subarray(6).reduce((size, byte) => size * 128 + (byte & 0x7f), 0) + (hasFooter ? 20 : 10);
}

function openSource(path: string): ByteSource {
  let descriptor: number | undefined;
  try {
    // Without O_NONBLOCK, opening a named pipe would wait for a writer.
    descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  } catch (error) {
    if (codeOf(error) !== "ENOENT") {
      throw new UserError(`Cannot open the audio file ${path} (${messageOf(error)}). Check its path and permissions.`);
    }
    const near = findNearName(path);
    const plain = normalize(path);
    if (near === undefined || near === plain) {
      throw new UserError(`There is no audio file ${path}. Check its name, capitals included, and its folder.`);
    }
    // No one can see how an accent is stored, so that is no mistake.
    if (near.normalize() === plain.normalize()) return openSource(near);
    throw new UserError(`There is no audio file ${path}, but there is ${near}. Capitals matter: make the two agree.`);
  }
  const status = fstatSync(descriptor);
  if (!status.isFile()) {
    closeSync(descriptor);
    throw new UserError(`${path} is a folder, pipe or device. Name an audio file instead.`);
  }
  return {
    name: path,
    size: status.size,
    read: (into, length, position) => readSync(descriptor!, into, 0, length, position),
    close(): void {
      if (descriptor !== undefined) closeSync(descriptor);
      descriptor = undefined;
    },
  };
}
