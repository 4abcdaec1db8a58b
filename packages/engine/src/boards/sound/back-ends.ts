import { SOUND_BACK_END_NAMES, type SoundBackEndName } from "@luthier/protocol/hardware/sound-back-ends";
import { alsaBackEnd } from "./alsa/index.ts";
import type { SoundBackEnd } from "./back-end.ts";
import { desktopBackEnd } from "./desktop/index.ts";

export const soundBackEnds: Record<SoundBackEndName, SoundBackEnd> = {
  alsa: alsaBackEnd,
  desktop: desktopBackEnd,
};

export const defaultBackEnd = (): SoundBackEndName =>
  SOUND_BACK_END_NAMES.find((name) => soundBackEnds[name].suitsSystem)!;
