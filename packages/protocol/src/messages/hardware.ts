import { z } from "zod";
import { HardwareProfile } from "../hardware/profile.ts";
import { SOUND_BACK_END_NAMES } from "../hardware/sound-back-ends.ts";
import { Empty, request } from "./define.ts";

export const SoundDeviceInfo = z.object({ name: z.string(), description: z.string() });
export type SoundDeviceInfo = z.infer<typeof SoundDeviceInfo>;

/** What this machine has. The optional facts are missing from an older agent's. */
export const Inventory = z.object({
  /** The device tree's name for it; empty if it has none. */
  model: z.string(),
  /** The plain system has no priorities, locked memory, pins or buses. */
  system: z.enum(["native", "plain"]).optional(),
  /** The back end that `soundDevices` belong to, and its version or why it is missing. */
  sound: z
    .object({ backEnd: z.enum(SOUND_BACK_END_NAMES), version: z.string().optional(), problem: z.string().optional() })
    .optional(),
  /** For older pages, which find the version under the back end's name. */
  alsa: z.string().optional(),
  soundDevices: z.array(SoundDeviceInfo),
  /** Not on the native system, where ALSA's raw ports serve. */
  midi: z
    .object({ inputs: z.array(z.string()), outputs: z.array(z.string()), problem: z.string().optional() })
    .optional(),
  /** With `problem`, the chip could not be opened. */
  chips: z.array(z.object({ name: z.string(), label: z.string(), lines: z.number(), problem: z.string().optional() })),
  converters: z.array(z.object({ name: z.string(), inputs: z.array(z.number()), outputs: z.array(z.number()) })),
  i2c: z.array(z.number()),
  spi: z.array(z.string()),
  /** The highest that is allowed, or 0. */
  realTimePriority: z.number(),
  canLockMemory: z.boolean(),
});
export type Inventory = z.infer<typeof Inventory>;

export const Incident = z.object({
  kind: z.enum(["xrun", "lost", "back"]),
  /** On the board's clock. */
  seconds: z.number(),
  /** In milliseconds since 1970. */
  time: z.number(),
});
export type Incident = z.infer<typeof Incident>;

export const DeviceStatus = z.object({
  /** What was agreed with the sound device. */
  summary: z.string(),
  connected: z.boolean(),
  xruns: z.number(),
  losses: z.number(),
  /** The latest, oldest first. */
  incidents: z.array(Incident),
});
export type DeviceStatus = z.infer<typeof DeviceStatus>;

export const hardwareMessages = {
  requests: {
    /** If the stored profile cannot be read, `problem` says why, and `profile` is the default. */
    "hardware.profile": request(
      Empty,
      z.object({ profile: HardwareProfile, path: z.string(), stored: z.boolean(), problem: z.string().optional() }),
    ),
    /** It applies from the next start of a sketch. */
    "hardware.save": request(z.object({ profile: HardwareProfile }), Empty),
    "hardware.inventory": request(Empty, Inventory),
  },
  commands: {
    /** Asks for `hardware.status`, which only a run on hardware sends. */
    "hardware.watch": Empty,
  },
  events: { "hardware.status": DeviceStatus },
};
