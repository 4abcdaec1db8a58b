import { messageOf } from "@luthier/protocol";
import { MAX_ID_LENGTH, type PinPart, partKind, pinsOf } from "@luthier/protocol/files/pin-parts";
import { parsePin } from "@luthier/protocol/pins/pin";
import { Activity, ArrowLeft, ArrowRight, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Checkbox, Field, IconButton, NumberInput, Select, TextInput } from "../../../ui/index.ts";
import { probePin } from "../../scope/probe.ts";
import { pinCounts } from "../attach-part.ts";
import { playPart, useBench } from "../bench.ts";
import { partsOn, pinChoices } from "../catalog.ts";
import { changePart, movePart, removePart } from "../edits.ts";
import { useSoundFiles } from "../sound-files.ts";
import type { Setting } from "./look.ts";
import { PART_LOOKS } from "./looks.ts";

interface SettingProps {
  part: PinPart;
  change(keys: Record<string, unknown>): void;
}

function SettingField({
  part,
  change,
  setting: [key, label, choices],
}: SettingProps & { setting: Setting }): ReactNode {
  const sounds = useSoundFiles();
  const centre = key === "offset" && !pinsOf(part)[0]!.startsWith("audio") ? 0.5 : undefined;
  const value = part[key] ?? partKind(part.type).defaults?.[key] ?? centre;
  const onChange = (next: unknown): void => change({ [key]: next });
  if (choices === "flag") return <Checkbox label={label} checked={value === true} onChange={onChange} />;
  const names = choices === "sound" ? sounds : choices;
  const chosen = String(value ?? names?.[0]);
  const options = [...new Set([...(names ?? []), chosen])].map((name) => ({ value: name, label: name }));
  return (
    <Field inline label={label}>
      {names ? (
        <Select value={chosen} options={options} onChange={onChange} />
      ) : (
        <NumberInput value={Number(value ?? 0)} onChange={onChange} />
      )}
    </Field>
  );
}

function PinFields({ part, change }: SettingProps): ReactNode {
  const others = useBench(({ parts }) => parts).filter(({ id }) => id !== part.id);
  const { leads, keys } = PART_LOOKS[part.type].placement;
  const pins = pinsOf(part);
  return leads.map(({ label, kinds, isOptional }, lead) => {
    const choices = pinChoices(kinds, pinCounts());
    const options = [...new Set([...(isOptional ? [""] : []), ...choices, pins[lead] ?? ""])].map((value) => {
      const holder = value && partsOn(value, others)[0];
      return { value, label: holder ? `${value} (${holder.id})` : value || "none" };
    });
    const plug = (name: string): void =>
      change(keys(leads.map((_, index) => (index === lead ? name : (pins[index] ?? ""))).filter(Boolean)));
    return (
      <Field inline key={label} label={label}>
        <Select value={pins[lead] ?? ""} options={options} onChange={plug} />
      </Field>
    );
  });
}

/** Everything here but "Plugged in" is saved in wiring.json as it is changed. */
export function PartSettings({ part, isConnected }: { part: PinPart; isConnected: boolean }): ReactNode {
  const [problem, setProblem] = useState<string>();
  const { parts, pinParts } = useBench();
  const { label, hint, settings = [] } = PART_LOOKS[part.type];
  const guarded = (action: () => void): void => {
    try {
      action();
      setProblem(undefined);
    } catch (error) {
      setProblem(messageOf(error));
    }
  };
  const change: SettingProps["change"] = (keys) => guarded(() => changePart(part.id, keys));
  const rename = (id: string): unknown => id !== part.id && change({ id });
  const place = pinParts.indexOf(part);
  const shift = (by: number): void => guarded(() => movePart(part.id, parts.indexOf(pinParts[place + by]!)));
  const probe = (): void => {
    for (const name of pinsOf(part)) probePin(`${parsePin(name).kind}${parsePin(name).channel}`);
  };
  return (
    <div className="board-settings">
      <div className="board-card-title">
        <strong>{label}</strong>
        <span className="muted">{hint}</span>
      </div>
      <Field inline label="Name">
        <TextInput
          defaultValue={part.id}
          maxLength={MAX_ID_LENGTH}
          onBlur={({ target }) => rename(target.value)}
          onKeyDown={({ key, currentTarget }) => key === "Enter" && rename(currentTarget.value)}
        />
      </Field>
      <PinFields part={part} change={change} />
      {settings.map((setting) => (
        <SettingField key={setting[0]} part={part} change={change} setting={setting} />
      ))}
      {problem && (
        <span className="field-note" role="alert">
          {problem}
        </span>
      )}
      <div className="board-row">
        {partKind(part.type).actions.includes("connected") && (
          <Checkbox
            label="Plugged in"
            checked={isConnected}
            onChange={(connected) => playPart({ part: part.id, connected })}
          />
        )}
        <span className="spacer" />
        <IconButton icon={Activity} label="Probe with the scope" onClick={probe} />
        <IconButton icon={ArrowLeft} label="Move earlier" disabled={place === 0} onClick={() => shift(-1)} />
        <IconButton
          icon={ArrowRight}
          label="Move later"
          disabled={place === pinParts.length - 1}
          onClick={() => shift(1)}
        />
        <IconButton icon={Trash2} label="Remove" onClick={() => guarded(() => removePart(part))} />
      </div>
    </div>
  );
}
