import { drivenPinsOf } from "@luthier/protocol/files/pin-parts";
import { DEFAULT_LANGUAGE } from "@luthier/protocol/languages/index";
import type { Hazard } from "@luthier/protocol/pins/hazards";
import { FULL_SCALE_VOLTS, isAudio, isOutputOnly, parsePin } from "@luthier/protocol/pins/pin";
import { codeFor } from "@luthier/protocol/pins/pin-code";
import { Activity, Copy } from "lucide-react";
import type { ReactNode } from "react";
import { attempt, Button, IconButton, toast } from "../../../ui/index.ts";
import { useProject } from "../../projects/api.ts";
import { probePin, unprobePin, useProbedPins } from "../../scope/probe.ts";
import { attachPart } from "../attach-part.ts";
import { levelOf, useBench, useLevels, usePinDirection } from "../bench.ts";
import { partsOn } from "../catalog.ts";
import { PART_LOOKS, PART_TYPES } from "../parts/looks.ts";
import { withoutAddress } from "./highlight.ts";
import type { UsedPin } from "./layouts.ts";

function describeLevel(name: string, level: number): string {
  const pin = parsePin(name);
  if (isAudio(pin)) return level === 0 ? "silent" : `peak ${(20 * Math.log10(level)).toFixed(1)} dB`;
  if (pin.kind !== "digital") return `${level.toFixed(3)}, ${(level * FULL_SCALE_VOLTS[pin.kind]).toFixed(2)} V`;
  return ["low", "high"][level] ?? `high ${Math.round(100 * level)}% of the time`;
}

function LiveLevel({ name }: { name: string }): ReactNode {
  const level = useLevels(({ levels }) => levelOf(levels, name));
  const direction = usePinDirection(name) ?? (isOutputOnly(parsePin(name)) ? "output" : "input");
  return (
    level !== undefined && (
      <>
        <dt>Now</dt>
        <dd className="readout">{`${direction}, ${describeLevel(name, level)}`}</dd>
      </>
    )
  );
}

function PinActions({ name, close }: { name: string; close(): void }): ReactNode {
  const isProbed = useProbedPins().has(name);
  const isDriven = useBench(({ pinParts }) => pinParts.flatMap(drivenPinsOf).map(withoutAddress).includes(name));
  const types = PART_TYPES.filter((type) => PART_LOOKS[type].placement.suits(name, isDriven));
  const closing = (action: () => unknown) => (): void => {
    close();
    void attempt(action);
  };
  return (
    <>
      <Button variant="primary" icon={Activity} onClick={closing(() => (isProbed ? unprobePin(name) : probePin(name)))}>
        {isProbed ? "Stop probing" : "Probe"}
      </Button>
      {types.length > 0 && (
        <fieldset className="board-attach">
          <legend className="legend">Attach a part</legend>
          {types.map((type) => (
            <Button key={type} onClick={closing(() => attachPart(type, name))}>
              {PART_LOOKS[type].label}
            </Button>
          ))}
        </fieldset>
      )}
    </>
  );
}

interface PinDetailsProps {
  pin: UsedPin;
  hazards: readonly Hazard[];
  /** Given once the pin is clicked, which brings out its buttons. */
  close?(): void;
}

export function PinDetails({ pin: { use, headerPin }, hazards, close }: PinDetailsProps): ReactNode {
  const code = codeFor(use, useProject()?.language ?? DEFAULT_LANGUAGE);
  const parts = useBench((bench) => bench.parts);
  const attached = use.pin ? partsOn(use.pin, parts).map(({ id }) => id) : [];
  const facts = Object.entries({
    Header: use.gpio === undefined ? headerPin : `${headerPin}, GPIO ${use.gpio}`,
    Channel: use.pin,
    Limit: use.limit,
    Note: use.note,
    Parts: attached.join(", "),
  }).filter(([, fact]) => fact);
  const copy = async (): Promise<void> => {
    await navigator.clipboard.writeText(code ?? "");
    toast("Copied the code.", { kind: "success" });
  };
  return (
    <div className="board-details">
      <strong className="board-pin-name" data-function={use.functions[0]}>
        {use.title}
      </strong>
      <dl>
        {facts.map(([name, fact]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{fact}</dd>
          </div>
        ))}
        <div>{use.pin && <LiveLevel name={use.pin} />}</div>
      </dl>
      {hazards.map(({ message }) => (
        <p key={message} className="board-danger">
          {message}
        </p>
      ))}
      {code && <pre>{code}</pre>}
      {use.pin &&
        (close ? (
          <PinActions name={use.pin} close={close} />
        ) : (
          <span className="muted">Click to probe it or attach a part.</span>
        ))}
      {code && close && navigator.clipboard && (
        <IconButton className="board-copy" icon={Copy} label="Copy the code" onClick={() => attempt(copy)} />
      )}
    </div>
  );
}
