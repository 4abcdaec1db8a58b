import { DEFAULTS } from "@luthier/protocol/parts/kinds/audio-file";
import { type ReactNode, useState } from "react";
import { attempt, Button, Dialog, Field, Select, showDialog } from "../../../../ui/index.ts";
import { uploadProjectFiles } from "../../../projects/api.ts";
import { SOUND_EXTENSIONS, useSoundFiles } from "../../sound-files.ts";
import type { FaceProps } from "../face.ts";
import { LEVELS, type PartLook } from "../look.ts";
import { inARow } from "../placement.ts";
import { type Picture, RECORDING_GAIN, SourceFace } from "../signal.tsx";

const picture: Picture = (place) => Math.sin(150 * place) * Math.exp(-9 * (place % 0.34));

function Face({ part, play }: FaceProps<"audioFile">): ReactNode {
  const { id, amplitude = DEFAULTS.amplitude } = part;
  return <SourceFace picture={picture} id={id} amplitude={amplitude} most={RECORDING_GAIN} play={play} />;
}

function SoundChooser({ close }: { close(file?: string): void }): ReactNode {
  const files = useSoundFiles();
  const [chosen = files[0], setChosen] = useState<string>();
  const upload = (picked: File[]): Promise<void> =>
    attempt(async () => {
      const [path] = await uploadProjectFiles(picked);
      if (path) close(path);
    });
  return (
    <Dialog
      title="Play an audio file"
      description="A WAV, AIFF or FLAC file in the project plays into the pin."
      onClose={() => close()}
      footer={
        <Button variant="primary" disabled={!chosen} onClick={() => close(chosen)}>
          Add
        </Button>
      }
    >
      {chosen && (
        <Field label="From the project">
          <Select value={chosen} options={files.map((value) => ({ value, label: value }))} onChange={setChosen} />
        </Field>
      )}
      <Field label="From this computer">
        <input
          type="file"
          accept={SOUND_EXTENSIONS.join()}
          onChange={({ target }) => upload([...(target.files ?? [])])}
        />
      </Field>
    </Dialog>
  );
}

export const audioFile: PartLook<"audioFile"> = {
  label: "Audio file",
  stem: "file",
  hint: "Plays from the start of each run.",
  placement: inARow(["audioIn", "analogIn"]),
  settings: [["file", "File", "sound"], ["channel", "Channel"], ["loop", "Loop", "flag"], ...LEVELS],
  Face,
  readout: ({ file }) => file,
  async complete(part) {
    const file = await showDialog<string>((close) => <SoundChooser close={close} />);
    return file === undefined ? undefined : { ...part, file };
  },
};
