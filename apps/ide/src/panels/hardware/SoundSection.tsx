import { DEFAULT_SETTINGS } from "@luthier/protocol";
import { periodFor } from "@luthier/protocol/hardware/defaults";
import type { HardwareProfile } from "@luthier/protocol/hardware/profile";
import { SOUND_BACK_ENDS } from "@luthier/protocol/hardware/sound-back-ends";
import { PIN_COUNTS } from "@luthier/protocol/pins/pin";
import type { ReactNode } from "react";
import { Checkbox, Field, NumberInput, Select } from "../../ui/index.ts";
import { NameInput } from "./controls.tsx";
import { optionsOf, type SectionProps } from "./draft.ts";

/** Stands for a value that the profile leaves out. */
const UNSET = 0;
const RATES = [UNSET, 22050, 44100, 48000, 88200, 96000];
const PERIODS = [UNSET, 16, 32, 64, 128, 256, 512, 1024, 2048];

export function SoundSection({ draft: { audio }, inventory, change }: SectionProps): ReactNode {
  const edit = (changed: Partial<HardwareProfile["audio"]>): void => change({ audio: { ...audio, ...changed } });
  const devices = inventory?.soundDevices.map(({ name, description }) => ({ value: name, label: description }));
  const { sampleRate = UNSET, period = UNSET } = audio;
  const backEnd = inventory?.sound && SOUND_BACK_ENDS[inventory.sound.backEnd];
  const queued = audio.periods * periodFor(audio, DEFAULT_SETTINGS.periodSize);
  const frames = backEnd?.delayFrames(queued) ?? queued;
  const milliseconds = (1000 * frames) / (sampleRate || DEFAULT_SETTINGS.sampleRate);
  const found =
    devices &&
    (devices.length > 0 ? `Found: ${devices.map(({ value }) => value).join("  ·  ")}` : "No sound device was found.");
  return (
    <>
      <div className="hardware-fields">
        <Field label="Play through" hint={backEnd?.hint}>
          <NameInput value={audio.device} suggestions={devices} onChange={(device) => edit({ device })} />
        </Field>
        <Field label="Record from" hint="A second device drifts, and will click now and then.">
          <NameInput
            value={audio.captureDevice ?? ""}
            placeholder="The same device"
            suggestions={devices}
            onChange={(name) => edit({ captureDevice: name || undefined })}
          />
        </Field>
      </div>
      <p className="muted">{found ?? "Looking for devices…"}</p>
      <Checkbox
        label="Use the device's audio inputs, rather than virtual parts"
        checked={audio.capture}
        onChange={(capture) => edit({ capture })}
      />
      <div className="hardware-fields">
        <Field label="Audio inputs">
          <NumberInput
            value={audio.inputs}
            min={1}
            max={PIN_COUNTS.audioIn}
            step={1}
            onChange={(inputs) => edit({ inputs })}
          />
        </Field>
        <Field label="Audio outputs">
          <NumberInput
            value={audio.outputs}
            min={1}
            max={PIN_COUNTS.audioOut}
            step={1}
            onChange={(outputs) => edit({ outputs })}
          />
        </Field>
        <Field label="Sample rate">
          <Select
            value={sampleRate}
            options={optionsOf([...RATES, sampleRate], (rate) => (rate ? `${rate} Hz` : "The project's"))}
            onChange={(rate) => edit({ sampleRate: rate || undefined })}
          />
        </Field>
        <Field label="Period">
          <Select
            value={period}
            options={optionsOf([...PERIODS, period], (each) => (each ? `${each} frames` : "Automatic"))}
            onChange={(each) => edit({ period: each || undefined })}
          />
        </Field>
        <Field label="Periods queued">
          <NumberInput value={audio.periods} min={2} max={16} step={1} onChange={(periods) => edit({ periods })} />
        </Field>
      </div>
      <p className="muted">
        About {milliseconds.toFixed(1)} ms from input to output, plus the device's own delay. If you hear clicks,
        lengthen the period.
      </p>
    </>
  );
}
