/** libasound, which is loaded only when a board needs it. Handles are addresses, so any thread may use them. */
import { UserError } from "@luthier/protocol";
import { koffi, needNativeCode } from "../../../system/libc.ts";
import type { NativeLibrary } from "../../../system/system.ts";
import type { SampleFormat } from "../samples.ts";

/** From alsa/pcm.h. */
export const SND_PCM = {
  STREAM_PLAYBACK: 0,
  STREAM_CAPTURE: 1,
  NONBLOCK: 1,
  ACCESS_RW_INTERLEAVED: 3,
  STATE_PREPARED: 2,
} as const;
/** Best first. */
export const FORMAT_CODES: Record<SampleFormat, number> = {
  FLOAT_LE: 14,
  S32_LE: 10,
  S24_LE: 6,
  S24_3LE: 32,
  S16_LE: 2,
};
const RTLD_LAZY_NOLOAD = 0x5;

const PROTOTYPES = {
  version: "const char *snd_asoundlib_version()",
  describeError: "const char *snd_strerror(int)",
  open: "int snd_pcm_open(_Out_ void **, const char *, int, int)",
  close: "int snd_pcm_close(void *)",
  link: "int snd_pcm_link(void *, void *)",
  prepare: "int snd_pcm_prepare(void *)",
  start: "int snd_pcm_start(void *)",
  state: "int snd_pcm_state(void *)",
  drop: "int snd_pcm_drop(void *)",
  wait: "int snd_pcm_wait(void *, int)",
  available: "long snd_pcm_avail_update(void *)",
  read: "long snd_pcm_readi(void *, void *, unsigned long)",
  write: "long snd_pcm_writei(void *, void *, unsigned long)",

  hardwareBytes: "size_t snd_pcm_hw_params_sizeof()",
  anyHardware: "int snd_pcm_hw_params_any(void *, void *)",
  setAccess: "int snd_pcm_hw_params_set_access(void *, void *, int)",
  setFormat: "int snd_pcm_hw_params_set_format(void *, void *, int)",
  setLeastChannels: "int snd_pcm_hw_params_set_channels_min(void *, void *, _Inout_ unsigned int *)",
  setChannels: "int snd_pcm_hw_params_set_channels_near(void *, void *, _Inout_ unsigned int *)",
  setRate: "int snd_pcm_hw_params_set_rate_near(void *, void *, _Inout_ unsigned int *, void *)",
  setPeriod: "int snd_pcm_hw_params_set_period_size_near(void *, void *, _Inout_ unsigned long *, void *)",
  setBuffer: "int snd_pcm_hw_params_set_buffer_size_near(void *, void *, _Inout_ unsigned long *)",
  applyHardware: "int snd_pcm_hw_params(void *, void *)",

  softwareBytes: "size_t snd_pcm_sw_params_sizeof()",
  currentSoftware: "int snd_pcm_sw_params_current(void *, void *)",
  getBoundary: "int snd_pcm_sw_params_get_boundary(void *, _Out_ unsigned long *)",
  setStartThreshold: "int snd_pcm_sw_params_set_start_threshold(void *, void *, unsigned long)",
  setLeastAvailable: "int snd_pcm_sw_params_set_avail_min(void *, void *, unsigned long)",
  setSilenceSize: "int snd_pcm_sw_params_set_silence_size(void *, void *, unsigned long)",
  applySoftware: "int snd_pcm_sw_params(void *, void *)",

  listHints: "int snd_device_name_hint(int, const char *, _Out_ void **)",
  hint: "const char *snd_device_name_get_hint(void *, const char *)",
} as const;

export type Alsa = Record<keyof typeof PROTOTYPES, ReturnType<NativeLibrary["func"]>>;
export type Pcm = bigint;

let loaded: Alsa | undefined;

function symbol(library: unknown, name: string): unknown {
  return koffi().load(null).func("void *dlsym(void *, const char *)")(library, name);
}

/** Any thread may report an error, so the handler that ignores it must be native. This one only returns a number. */
const doNothing = (): unknown => symbol(null, "getpid");

export function alsa(): Alsa {
  if (loaded) return loaded;
  needNativeCode("ALSA", "Use --board desktop, or take backEnd out of the profile.");
  let library: NativeLibrary;
  try {
    library = koffi().load("libasound.so.2");
  } catch {
    throw new UserError("This machine has no ALSA (libasound). On Linux, run: luthier doctor --install");
  }
  // It would print several lines at each attempt to open a device that is unplugged.
  library.func("int snd_lib_error_set_handler(void *)")(doNothing());
  loaded = Object.fromEntries(Object.entries(PROTOTYPES).map(([name, text]) => [name, library.func(text)])) as Alsa;
  return loaded;
}

/** The same for JACK, if the device has turned out to be its plugin. */
export function quietenJack(): void {
  const jack = koffi().load(null).func("void *dlopen(const char *, int)")("libjack.so.0", RTLD_LAZY_NOLOAD);
  if (jack) koffi().load("libjack.so.0").func("void jack_set_error_function(void *)")(doNothing());
}

/** Channel layouts and other aliases, which would bury the devices themselves. */
const ALIASES = /^(null$|surround|front|iec958|dmix|dsnoop|usbstream|lavrate|samplerate|speex|upmix|vdownmix|oss$)/;

export function listSoundDevices(): { name: string; description: string }[] {
  const { listHints, hint } = alsa();
  const list = [null];
  if (listHints(-1, "pcm", list) < 0) return [];
  const devices = [];
  for (let offset = 0; ; offset += koffi().sizeof("void *")) {
    const entry = koffi().decode(list[0], offset, "void *");
    if (!entry) return devices;
    const name: string | null = hint(entry, "NAME");
    if (name && !ALIASES.test(name)) devices.push({ name, description: (hint(entry, "DESC") ?? "").split("\n")[0] });
  }
}
