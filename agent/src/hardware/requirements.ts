import { messageOf } from "@luthier/protocol";
import { LOCKED_MEMORY_ADVICE, REAL_TIME_ADVICE } from "@luthier/protocol/hardware/advice";
import { SOUND_BACK_ENDS } from "@luthier/protocol/hardware/sound-back-ends";
import type { Inventory } from "@luthier/protocol/messages/hardware";
import type { Requirement } from "../doctor/requirement.ts";
import { takeInventory } from "./inventory.ts";

const PLAYING = "playing through this machine's sound devices";

function row(name: string, neededFor: string, has: string | false, lacks: string): Requirement {
  return { name, neededFor, found: Boolean(has), detail: has || lacks };
}

/** Most machines have no pins or buses, so these rows appear only where there are some. */
function pinRows({ chips, converters, i2c, spi }: Inventory): Requirement[] {
  const usable = chips.filter(({ problem }) => !problem).map(({ name, label }) => `${name} (${label})`);
  const buses = [...i2c.map((bus) => `i2c-${bus}`), ...spi.map((bus) => `spidev${bus}`)];
  return [
    row("GPIO", "real digital pins", usable.join(", "), chips[0]?.problem ?? ""),
    row("IIO", "real analog pins", converters.map(({ name }) => name).join(", "), ""),
    row("Buses", "real sensors", buses.join(", "), ""),
  ].filter(({ detail }) => detail !== "");
}

function soundRow({ sound, soundDevices }: Inventory): Requirement {
  const { backEnd, version, problem = "" } = sound!;
  const { title, debian } = SOUND_BACK_ENDS[backEnd];
  const devices = soundDevices.map(({ name }) => name).join(", ") || "none";
  return {
    ...row(title, PLAYING, !!version && `${version}; devices: ${devices}`, debian ? "not installed" : problem),
    debian,
  };
}

function midiRows({ midi }: Inventory): Requirement[] {
  if (!midi) return [];
  const ports = `inputs: ${midi.inputs.join(", ") || "none"}; outputs: ${midi.outputs.join(", ") || "none"}`;
  return [row("MIDI", "MIDI devices outside the browser", !midi.problem && ports, midi.problem ?? "")];
}

function kernelRows({ system, realTimePriority, canLockMemory }: Inventory): Requirement[] {
  if (system === "plain") return [];
  const steady = "short periods on hardware";
  return [
    row("Real time", steady, realTimePriority > 0 && `priority ${realTimePriority}`, REAL_TIME_ADVICE),
    row("Locked memory", steady, canLockMemory && "allowed", LOCKED_MEMORY_ADVICE),
  ];
}

export async function hardwareRequirements(): Promise<Requirement[]> {
  let inventory: Inventory;
  try {
    inventory = await takeInventory();
  } catch (error) {
    return [row("Sound", PLAYING, false, messageOf(error))];
  }
  return [soundRow(inventory), ...midiRows(inventory), ...kernelRows(inventory), ...pinRows(inventory)];
}
