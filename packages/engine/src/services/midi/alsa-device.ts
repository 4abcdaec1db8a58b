import { constants } from "node:os";
import type { MidiPort } from "@luthier/protocol/messages/midi";
import { koffi } from "../../system/libc.ts";
import type { ByteDevice } from "../io/byte-device.ts";

const SND_RAWMIDI_NONBLOCK = 2;

type Alsa = Record<"open" | "read" | "write" | "close", (...args: unknown[]) => number>;

function loadAlsa(): Alsa {
  const library = koffi().load("libasound.so.2");
  const silence = koffi().register(() => {}, koffi().pointer(koffi().proto("void luthier_alsa_silence()")));
  // ALSA would print a line at each attempt to open a device that is not plugged in. This is for this thread only.
  library.func("void *snd_lib_error_set_local(void *)")(silence);
  return {
    open: library.func("int snd_rawmidi_open(_Out_ void **, _Out_ void **, const char *, int)"),
    read: library.func("long snd_rawmidi_read(void *, void *, size_t)"),
    write: library.func("long snd_rawmidi_write(void *, const void *, size_t)"),
    close: library.func("int snd_rawmidi_close(void *)"),
  };
}

/** Null where there is no ALSA. */
let library: Alsa | null | undefined;

function errorOf(result: number): Error {
  const code = Object.entries(constants.errno).find(([, number]) => number === -result)?.[0];
  return Object.assign(new Error(`ALSA reports ${code ?? result}.`), { code });
}

function transferred(result: number): number {
  if (result === -constants.errno.EAGAIN) return 0;
  if (result < 0) throw errorOf(result);
  return result;
}

/** Opens an ALSA raw MIDI port, such as "hw:1,0,0". Throws a system error if it cannot. */
export function openAlsaDevice(name: string, direction: MidiPort["direction"]): ByteDevice {
  if (library === undefined) {
    library = null;
    library = loadAlsa();
  }
  const alsa = library;
  if (!alsa) throw errorOf(-constants.errno.ENODEV);
  const opened: unknown[] = [null];
  const [input, output] = direction === "in" ? [opened, null] : [null, opened];
  const result = alsa.open(input, output, name, SND_RAWMIDI_NONBLOCK);
  if (result < 0) throw errorOf(result);
  const [handle] = opened;
  return {
    read: (into) => transferred(alsa.read(handle, into, into.length)),
    write: (bytes) => transferred(alsa.write(handle, bytes, bytes.length)),
    close: () => alsa.close(handle),
  };
}
