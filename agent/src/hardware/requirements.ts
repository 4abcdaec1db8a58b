import { messageOf } from "@luthier/protocol";
import { LOCKED_MEMORY_ADVICE, REAL_TIME_ADVICE } from "@luthier/protocol/hardware/advice";
import type { Inventory } from "@luthier/protocol/messages/hardware";
import type { Requirement } from "../doctor/requirement.ts";
import { system } from "../system/index.ts";
import { takeInventory } from "./inventory.ts";

const ALSA = { name: "ALSA", neededFor: "playing through this machine's sound devices" };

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

export async function hardwareRequirements(): Promise<Requirement[]> {
  if (!system.canBeBoard) return [{ ...ALSA, found: false, detail: "only Linux has it" }];
  let inventory: Inventory;
  try {
    inventory = await takeInventory();
  } catch (error) {
    return [{ ...ALSA, found: false, detail: messageOf(error) }];
  }
  const { alsa, soundDevices, realTimePriority, canLockMemory } = inventory;
  const devices = soundDevices.map(({ name }) => name).join(" ") || "none";
  const steady = "short periods on hardware";
  return [
    {
      ...row(ALSA.name, ALSA.neededFor, !!alsa && `${alsa}; devices: ${devices}`, "not installed"),
      debian: "libasound2-dev",
    },
    row("Real time", steady, realTimePriority > 0 && `priority ${realTimePriority}`, REAL_TIME_ADVICE),
    row("Locked memory", steady, canLockMemory && "allowed", LOCKED_MEMORY_ADVICE),
    ...pinRows(inventory),
  ];
}
