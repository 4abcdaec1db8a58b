import { type BoardChoice, UserError } from "@luthier/protocol";
import type { BoardName } from "@luthier/protocol/hardware/board-choice";
import { PRESET_NAMES, presetProfile } from "@luthier/protocol/hardware/presets";
import { type HardwareProfile, unknownKeysOf } from "@luthier/protocol/hardware/profile";
import { readProfile, storedProfilePath } from "./profile-store.ts";

interface BoardFlags {
  board?: BoardName;
  device?: string;
  profile?: string;
}

/** Until the user has stored a profile, only sound is real: no pin is touched unasked. */
export const defaultProfile = (): HardwareProfile => presetProfile("laptop");

async function storedProfile(): Promise<HardwareProfile> {
  return (await readProfile(storedProfilePath())) ?? defaultProfile();
}

async function namedProfile(name: string): Promise<HardwareProfile> {
  const preset = PRESET_NAMES.find((each) => each === name);
  const profile = preset ? presetProfile(preset) : await readProfile(name);
  if (profile) return profile;
  throw new UserError(`There is no profile "${name}". Give a JSON file, or one of: ${PRESET_NAMES.join(", ")}.`);
}

/** The board that `luthier run --board ... --device ... --profile ...` names. Without a profile, the stored one. */
export async function chooseBoard({ board = "virtual", device, profile: name }: BoardFlags): Promise<BoardChoice> {
  if (board === "virtual") {
    if (device === undefined && name === undefined) return { kind: "virtual" };
    throw new UserError("The virtual board has no device or profile. Add --board hardware to use them.");
  }
  if (device?.trim() === "") throw new UserError("The device has no name. Give one, such as --device hw:0.");
  const profile = await (name === undefined ? storedProfile() : namedProfile(name));
  const unknown = unknownKeysOf(profile);
  if (unknown.length > 0) console.error(`warning: The profile has keys that do nothing: ${unknown.join(", ")}.`);
  if (device !== undefined) profile.audio = { ...profile.audio, device, captureDevice: undefined };
  if (board !== "hardware") profile.audio = { ...profile.audio, backEnd: board };
  return { kind: "hardware", profile };
}
