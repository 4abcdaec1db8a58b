/** The entry of a process that prints this machine's `Inventory` as its last line. It plays nothing and takes no line. */

import { messageOf } from "@luthier/protocol";
import { SOUND_BACK_END_NAMES } from "@luthier/protocol/hardware/sound-back-ends";
import type { Inventory } from "@luthier/protocol/messages/hardware";
import { lockProgram } from "./boards/hardware/locked-memory.ts";
import { machinePath, namesIn, readAttribute } from "./boards/hardware/machine.ts";
import { listChips } from "./boards/pins/gpio-chips.ts";
import { listConverters } from "./boards/pins/iio.ts";
import { defaultBackEnd, soundBackEnds } from "./boards/sound/back-ends.ts";
import { listDesktopPorts } from "./services/midi/desktop-device.ts";
import { system } from "./system/index.ts";
import { hasNativeCode } from "./system/libc.ts";
import { allowedRealTimePriority } from "./system/thread.ts";

const backEnd = SOUND_BACK_END_NAMES.find((name) => name === process.argv[2]) ?? defaultBackEnd();
const { devices, ...sound } = await soundBackEnds[backEnd]
  .survey()
  .catch((error) => ({ devices: [], version: undefined, problem: messageOf(error) }));
function listMidiPorts(): Inventory["midi"] {
  try {
    return { inputs: listDesktopPorts("in"), outputs: listDesktopPorts("out") };
  } catch (error) {
    return { inputs: [], outputs: [], problem: messageOf(error) };
  }
}

const inventory: Inventory = {
  model: readAttribute(machinePath("sys/firmware/devicetree/base/model")),
  system: system.name,
  sound: { backEnd, ...sound },
  [backEnd]: sound.version,
  soundDevices: devices,
  midi: hasNativeCode ? undefined : listMidiPorts(),
  chips: listChips(),
  converters: listConverters(),
  i2c: namesIn(machinePath("dev"), /^i2c-\d+$/).map((name) => Number(name.slice("i2c-".length))),
  spi: namesIn(machinePath("dev"), /^spidev\d+\.\d+$/).map((name) => name.slice("spidev".length)),
  realTimePriority: allowedRealTimePriority(),
  canLockMemory: lockProgram(),
};
// A library may have started threads that would keep the process alive.
process.stdout.write(`\n${JSON.stringify(inventory)}`, () => system.exit(0));
