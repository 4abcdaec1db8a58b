import {
  addressChoices,
  canUseSpi,
  chipKind,
  formatAddress,
  gpioOf,
  MAX_BUS,
  placeOf,
  type SensorPart,
} from "@luthier/protocol/files/sensor-parts";
import { GPIO_LINES } from "@luthier/protocol/shared/gpio";
import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { attempt, Button, Checkbox, Field, NumberInput, type Option, Select } from "../../ui/index.ts";
import { CHIP_LOOKS } from "./looks.ts";

const USUAL_GPIO = 25;
const USUAL_SPI = ["0.0", "0.1", "1.0", "1.1", "2.0", "2.1"];

function optionsOf<Value extends string | number>(
  values: readonly Value[],
  label: (value: Value) => string = String,
): Option<Value>[] {
  return [...new Set(values)].map((value) => ({ value, label: label(value) }));
}

export interface SensorEdits {
  part: SensorPart;
  /** Throws if the wiring would be refused. */
  onChange(part: SensorPart): void;
  onRemove(): void;
}

/** How a sensor is wired, which is saved in wiring.json. */
export function SensorSettings({ part, onChange, onRemove }: SensorEdits): ReactNode {
  const place = placeOf(part);
  const pin = chipKind(part.type).output;
  const spi = place.kind === "spi" ? `${place.bus}.${place.select}` : "";
  const gpio = gpioOf(part);
  const setter =
    (key: string) =>
    (value: unknown): void =>
      void attempt(() => onChange({ ...part, [key]: value }));

  return (
    <div className="sensor-settings">
      {canUseSpi(part) && (
        <Field inline label="Connection">
          <Select
            value={spi}
            options={optionsOf(["", ...USUAL_SPI, spi], (each) => (each ? `SPI ${each}` : "I2C"))}
            onChange={(chosen) => setter("spi")(chosen || undefined)}
          />
        </Field>
      )}
      {place.kind === "i2c" && (
        <>
          <Field inline label="I2C bus">
            <NumberInput value={place.bus} min={0} max={MAX_BUS} step={1} onChange={setter("bus")} />
          </Field>
          <Field inline label="Address">
            <Select
              value={place.address}
              options={optionsOf([...addressChoices(part), place.address], formatAddress)}
              onChange={(address) => setter("address")(formatAddress(address))}
            />
          </Field>
        </>
      )}
      {CHIP_LOOKS[part.type].choices?.map(({ key, label, values, fallback }) => (
        <Field inline key={key} label={label}>
          <Select
            value={(part[key] as typeof fallback | undefined) ?? fallback}
            options={optionsOf(values)}
            onChange={setter(key)}
          />
        </Field>
      ))}
      <Checkbox
        label={`${pin.name} pin is wired`}
        checked={gpio !== undefined}
        onChange={(isWired) => setter(pin.key)(isWired ? USUAL_GPIO : undefined)}
      />
      {gpio !== undefined && (
        <Field inline label={`${pin.name} GPIO`}>
          <NumberInput value={gpio} min={0} max={GPIO_LINES - 1} step={1} onChange={setter(pin.key)} />
        </Field>
      )}
      <Button variant="danger" icon={Trash2} onClick={() => attempt(onRemove)}>
        Remove
      </Button>
    </div>
  );
}
