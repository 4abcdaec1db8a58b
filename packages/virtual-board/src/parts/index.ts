import type { PinPartType } from "@luthier/protocol/files/pin-parts";
import { accelerometer } from "./kinds/accelerometer.ts";
import { audioFile } from "./kinds/audio-file.ts";
import { button } from "./kinds/button.ts";
import { encoder } from "./kinds/encoder.ts";
import { force } from "./kinds/force.ts";
import { generator } from "./kinds/generator.ts";
import { ldr } from "./kinds/ldr.ts";
import { led } from "./kinds/led.ts";
import { microphone } from "./kinds/microphone.ts";
import { noise } from "./kinds/noise.ts";
import { piezo } from "./kinds/piezo.ts";
import { potentiometer } from "./kinds/potentiometer.ts";
import { sweep } from "./kinds/sweep.ts";
import { toggle } from "./kinds/switch.ts";
import { wire } from "./kinds/wire.ts";
import type { PartModel } from "./model.ts";

const models: { [Type in PinPartType]: PartModel<Type> } = {
  potentiometer,
  button,
  switch: toggle,
  ldr,
  force,
  piezo,
  accelerometer,
  encoder,
  generator,
  noise,
  sweep,
  audioFile,
  microphone,
  led,
  wire,
};

/** Give each only parts of its own type. */
export const PART_MODELS = models as Record<PinPartType, PartModel<PinPartType>>;
