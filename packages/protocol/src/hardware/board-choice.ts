import type { HardwareProfile } from "./profile.ts";
import { SOUND_BACK_END_NAMES } from "./sound-back-ends.ts";

/** Where a sketch's signals go: nowhere real, or to this machine's sound device, pins and buses. */
export type BoardChoice = { kind: "virtual" } | { kind: "hardware"; profile: HardwareProfile };

/** What `--board` takes. A sound back end's name means the hardware, with its sound through that back end. */
export const BOARD_NAMES = ["virtual", "hardware", ...SOUND_BACK_END_NAMES] as const;
export type BoardName = (typeof BOARD_NAMES)[number];
