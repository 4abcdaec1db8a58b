/** The ways to reach a sound device. The engine has a folder for each, in boards/sound. */

export interface SoundBackEndFacts {
  title: string;
  /** How to name a device. */
  hint: string;
  /** The frames from input to output at the usual rates, when the profile asks for so many to be queued. */
  delayFrames(queued: number): number;
  /** The Debian package that provides it, if it does not come with Luthier. */
  debian?: string;
}

const BACK_ENDS = {
  alsa: {
    title: "ALSA",
    hint: "A name that starts with hw: has the least delay.",
    delayFrames: (queued) => queued,
    debian: "libasound2-dev",
  },
  desktop: {
    title: "Desktop sound",
    hint: "Give a part of a device's name, or default.",
    delayFrames: (queued) => 3 * 2 ** Math.ceil(Math.log2(Math.max(queued, 512))),
  },
} satisfies Record<string, SoundBackEndFacts>;

export type SoundBackEndName = keyof typeof BACK_ENDS;
export const SOUND_BACK_ENDS: Record<SoundBackEndName, SoundBackEndFacts> = BACK_ENDS;
export const SOUND_BACK_END_NAMES = Object.keys(BACK_ENDS) as SoundBackEndName[];
