import {
  addressChoices,
  chipKind,
  formatAddress,
  freeAddress,
  gpioOf,
  SENSOR_VARIANTS,
  type SensorPart,
  sensorsOf,
  sensorTitle,
} from "@luthier/protocol/files/sensor-parts";
import { CHIP_LOOKS } from "./looks.ts";

export interface SensorChoice {
  label: string;
  /** A name for the part, unless it is taken. */
  id: string;
  /** The part, at its default address or else the first that `parts` leave free. */
  create(id: string, parts: readonly { type: string }[]): SensorPart;
}

function choiceOf(template: SensorPart): SensorChoice {
  return {
    label: sensorTitle(template),
    id: template.id,
    create(id, parts) {
      const part = { ...template, id };
      const address = freeAddress(part, parts);
      if (address !== undefined && address !== addressChoices(part)[0]) part.address = formatAddress(address);
      const { usualGpio } = CHIP_LOOKS[part.type];
      const lineIsFree = usualGpio !== undefined && !sensorsOf(parts).some((other) => gpioOf(other) === usualGpio);
      return lineIsFree ? { ...part, [chipKind(part.type).output.key]: usualGpio } : part;
    },
  };
}

export const SENSOR_CATALOG: readonly SensorChoice[] = SENSOR_VARIANTS.map((variant) =>
  choiceOf({ ...variant, bus: 1 }),
);
