import "./settings.css";
import { DiagnosticError, formatDiagnostic } from "@luthier/protocol";
import { parseJsonFile } from "@luthier/protocol/files/json";
import { mainFileOf } from "@luthier/protocol/languages/index";
import { SettingsFile } from "@luthier/protocol/settings/settings-file";
import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Button, Checkbox, EmptyState, Field, NumberInput, Select, TextInput } from "../../../ui/index.ts";
import { openFile, useDocument, useProjectFile, useProjectFiles } from "../../projects/api.ts";
import { openSession } from "../../projects/model/open-project.ts";
import type { ViewerProps } from "../viewers/viewer.ts";
import { SETTING_GROUPS, type SettingField } from "./fields.ts";
import { readSetting, writeSetting } from "./values.ts";

const EXPANDER_CHANNELS = ["0", "1", "2", "3", "4", "5", "6", "7"];

interface ControlProps {
  field: SettingField;
  value: string;
  onChange(value: string): void;
}

function Channels({ field, value, onChange }: ControlProps): ReactNode {
  const chosen = value
    .split(",")
    .map((channel) => channel.trim())
    .filter(Boolean);
  const set = (channel: string, isOn: boolean): void =>
    onChange([...chosen.filter((each) => each !== channel), ...(isOn ? [channel] : [])].sort().join(","));
  return (
    <fieldset className="editor-settings-channels">
      <legend>{field.label}</legend>
      {EXPANDER_CHANNELS.map((channel) => (
        <Checkbox
          key={channel}
          label={channel}
          checked={chosen.includes(channel)}
          onChange={(isOn) => set(channel, isOn)}
        />
      ))}
    </fieldset>
  );
}

function Control({ field, value, onChange }: ControlProps): ReactNode {
  const { control, label, hint, options = [], min, max } = field;
  if (control === "channels") return <Channels field={field} value={value} onChange={onChange} />;
  if (control === "switch") {
    return <Checkbox label={label} checked={value !== "0"} onChange={(isOn) => onChange(isOn ? "1" : "0")} />;
  }
  // A value that was typed into the file is shown, even if it is not among the usual ones.
  const shown = options.some((option) => option.value === value) ? options : [...options, { value, label: value }];
  return (
    <Field label={label} hint={hint} inline={control !== "text"}>
      {control === "select" && <Select value={value} options={shown} onChange={onChange} />}
      {control === "number" && (
        <NumberInput value={Number(value)} min={min} max={max} onChange={(next) => onChange(`${next}`)} />
      )}
      {control === "text" && <TextInput value={value} onChange={({ target }) => onChange(target.value)} />}
    </Field>
  );
}

function Broken({ path, error }: ViewerProps & { error: DiagnosticError }): ReactNode {
  const first = error.diagnostics[0]!;
  const action = <Button onClick={() => openFile(path, first.line ?? 1, first.column)}>Show the line</Button>;
  return (
    <EmptyState icon={TriangleAlert} title={`${path} has a mistake, and is left as it is`} action={action}>
      {formatDiagnostic(first)}
    </EmptyState>
  );
}

export function SettingsForm({ path }: ViewerProps): ReactNode {
  const stored = useProjectFile(path);
  const exists = useDocument(path, (document) => document?.version !== null);
  const fileName = mainFileOf(useProjectFiles());
  if (stored === undefined) return null;
  if (stored === null && exists) return <EmptyState icon={TriangleAlert} title={`${path} is not a text file`} />;

  const text = stored ?? `${JSON.stringify({ fileName, CLArgs: {} }, null, 2)}\n`;
  let file: SettingsFile;
  try {
    file = parseJsonFile(path, text, SettingsFile);
  } catch (error) {
    if (error instanceof DiagnosticError) return <Broken path={path} error={error} />;
    throw error;
  }
  const hasExpander = SETTING_GROUPS.some(({ fields }) =>
    fields.some((field) => field.key === "audioExpander" && readSetting(file, field) !== "0"),
  );
  return (
    <div className="editor-settings">
      {SETTING_GROUPS.map(({ title, note, fields }) => (
        <fieldset key={title} data-dense={note !== undefined}>
          <legend className="legend">{title}</legend>
          {note && <p className="muted">{note}</p>}
          {fields
            .filter(({ control }) => control !== "channels" || hasExpander)
            .map((field) => (
              <Control
                key={field.key}
                field={field}
                value={readSetting(file, field)}
                onChange={(value) =>
                  openSession()
                    .document(path)
                    .edit(writeSetting(text, file, field, value))
                }
              />
            ))}
        </fieldset>
      ))}
    </div>
  );
}
