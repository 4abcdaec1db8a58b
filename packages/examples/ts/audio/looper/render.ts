import {
  audioRead,
  audioWrite,
  type BelaContext,
  digitalRead,
  digitalWriteOnce,
  HIGH,
  INPUT,
  keep,
  LOW,
  OUTPUT,
  pinMode,
} from "luthier";

const BUTTON_PIN = 0;
const LED_PIN = 1;
const MOST_FRAMES = 4 * 44100;
const LOOP_GAIN = 0.8;

// One object, so that the samples and what describes them are kept together or not at all.
const loop = keep("loop", {
  samples: new Float32Array(MOST_FRAMES),
  length: 0,
  position: 0,
  recording: false,
});

export function setup(context: BelaContext): boolean {
  pinMode(context, 0, BUTTON_PIN, INPUT);
  pinMode(context, 0, LED_PIN, OUTPUT);
  return true;
}

export function render(context: BelaContext): void {
  for (let frame = 0; frame < context.audioFrames; frame++) {
    const pressed = digitalRead(context, frame, BUTTON_PIN) === HIGH;
    if (pressed && !loop.recording) {
      loop.length = 0;
      loop.position = 0;
    }
    loop.recording = pressed;
    const hasRoom = loop.length < MOST_FRAMES;

    let output = 0;
    if (pressed) {
      output = audioRead(context, frame, 0);
      if (hasRoom) loop.samples[loop.length++] = output;
    } else if (loop.length > 0) {
      output = LOOP_GAIN * loop.samples[loop.position]!;
      loop.position = (loop.position + 1) % loop.length;
    }

    digitalWriteOnce(context, frame, LED_PIN, pressed && hasRoom ? HIGH : LOW);
    audioWrite(context, frame, 0, output);
    audioWrite(context, frame, 1, output);
  }
}
