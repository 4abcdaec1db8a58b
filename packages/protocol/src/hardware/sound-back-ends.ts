/** The ways to reach a sound device. The engine has a folder for each, in boards/sound. */

export interface SoundBackEndFacts {
  title: string;
  /** How to name a device. */
  hint: string;
  /** The Debian package that provides it, if it does not come with Luthier. */
  debian?: string;
}

const BACK_ENDS = {
  alsa: { title: "ALSA", hint: "A name that starts with hw: has the least delay.", debian: "libasound2-dev" },
  desktop: { title: "Desktop sound", hint: "Give a part of a device's name, or default." },
} satisfies Record<string, SoundBackEndFacts>;

export type SoundBackEndName = keyof typeof BACK_ENDS;
export const SOUND_BACK_ENDS: Record<SoundBackEndName, SoundBackEndFacts> = BACK_ENDS;
export const SOUND_BACK_END_NAMES = Object.keys(BACK_ENDS) as SoundBackEndName[];
