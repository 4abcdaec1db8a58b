import type { PinPartType } from "@luthier/protocol/files/pin-parts";
import { accelerometer } from "./kinds/accelerometer.tsx";
import { audioFile } from "./kinds/audio-file.tsx";
import { button } from "./kinds/button.tsx";
import { encoder } from "./kinds/encoder.tsx";
import { force } from "./kinds/force.tsx";
import { generator } from "./kinds/generator.tsx";
import { ldr } from "./kinds/ldr.tsx";
import { led } from "./kinds/led.tsx";
import { microphone } from "./kinds/microphone/index.tsx";
import { noise } from "./kinds/noise.tsx";
import { piezo } from "./kinds/piezo.tsx";
import { potentiometer } from "./kinds/potentiometer.tsx";
import { sweep } from "./kinds/sweep.tsx";
import { toggle } from "./kinds/switch.tsx";
import { wire } from "./kinds/wire.tsx";
import type { PartLook } from "./look.ts";

/** In the order in which they are offered. */
const looks: { [Type in PinPartType]: PartLook<Type> } = {
  potentiometer,
  button,
  switch: toggle,
  encoder,
  led,
  wire,
  ldr,
  force,
  piezo,
  accelerometer,
  generator,
  noise,
  sweep,
  audioFile,
  microphone,
};

/** Give each only parts of its own type. */
export const PART_LOOKS = looks as Record<PinPartType, PartLook<PinPartType>>;
export const PART_TYPES = Object.keys(looks) as PinPartType[];
