import {
  addressChoices,
  chipKind,
  describePlace,
  formatAddress,
  SENSOR_VARIANTS,
  type SensorPart,
  sensorTitle,
} from "@luthier/protocol/files/sensor-parts";
import type { VirtualBuses } from "@luthier/virtual-board/chips/virtual-buses";

/** A scan tries each address once or twice; a driver that expects a chip insists. */
const INSISTENT_TRIES = 3;
const FAMILIES = [...new Set(SENSOR_VARIANTS.map(({ type }) => chipKind(type).family))];

function likelyPart(bus: number, address: number, sent: Uint8Array): SensorPart | undefined {
  const doubt = ({ type }: SensorPart): number => {
    const isSought = chipKind(type).isSoughtBy?.(sent);
    return isSought === undefined ? 1 : isSought ? 0 : 2;
  };
  const choice = (part: SensorPart): number => addressChoices(part).indexOf(address);
  const [part] = SENSOR_VARIANTS.map((variant) => ({ ...variant, bus }))
    .filter((candidate) => choice(candidate) >= 0)
    .sort((one, other) => doubt(one) - doubt(other) || choice(one) - choice(other));
  return part && addressChoices(part)[0] !== address ? { ...part, address: formatAddress(address) } : part;
}

/** Tells the user what to wire when a sketch looks for a chip that the virtual board lacks, whoever wrote its driver. */
export class WiringHints {
  private readonly told = new Set<string>();
  private last = "";
  private tries = 0;

  constructor(
    private readonly buses: VirtualBuses,
    private readonly tell: (message: string) => void,
  ) {}

  unanswered(bus: number, address: number, sent: Uint8Array): void {
    const { sensors } = this.buses;
    const place = describePlace({ kind: "i2c", bus, address });
    this.tries = place === this.last ? this.tries + 1 : 1;
    this.last = place;
    const firstOnEmptyBoard = sensors.length === 0 && this.told.size === 0;
    if (this.told.has(place) || this.buses.atAddress(bus, address)) return;
    if (this.tries < INSISTENT_TRIES && !firstOnEmptyBoard) return;
    this.told.add(place);

    const wired = sensors.map(({ part, place }) => `a ${sensorTitle(part)} at ${describePlace(place)}`).join(", ");
    const part = likelyPart(bus, address, sent);
    const remedy = part
      ? `Add a ${sensorTitle(part)} in the Board panel, or put ${JSON.stringify(part)} among the parts of wiring.json.`
      : `It can have ${FAMILIES.slice(0, -1).join(", ")} and ${FAMILIES.at(-1)} sensors; other chips need a real bus.`;
    this.tell(`The sketch looks for a chip at ${place}, but the virtual board has ${wired || "no sensors"}. ${remedy}`);
  }
}
