/** The entry of a process that prints this machine's `Inventory`. It opens no sound device and takes no line. */
import type { Inventory } from "@luthier/protocol/messages/hardware";
import { allowedRealTimePriority } from "../../system/thread.ts";
import { alsa, listSoundDevices } from "../alsa/library.ts";
import { listChips } from "../pins/gpio-chips.ts";
import { listConverters } from "../pins/iio.ts";
import { lockProgram } from "./locked-memory.ts";
import { machinePath, namesIn, readAttribute } from "./machine.ts";

function alsaVersion(): string | undefined {
  try {
    return alsa().version();
  } catch {
    return undefined;
  }
}

const version = alsaVersion();
const inventory: Inventory = {
  model: readAttribute(machinePath("sys/firmware/devicetree/base/model")),
  alsa: version,
  soundDevices: version ? listSoundDevices() : [],
  chips: listChips(),
  converters: listConverters(),
  i2c: namesIn(machinePath("dev"), /^i2c-\d+$/).map((name) => Number(name.slice("i2c-".length))),
  spi: namesIn(machinePath("dev"), /^spidev\d+\.\d+$/).map((name) => name.slice("spidev".length)),
  realTimePriority: allowedRealTimePriority(),
  canLockMemory: lockProgram(),
};
console.log(JSON.stringify(inventory));
