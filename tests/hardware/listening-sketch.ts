/** Plays a tone and a control voltage, and every 0.1 s prints what has come back. */
export const sketch = (hertz: number) => `
import { type BelaContext, analogRead, analogWrite, audioRead, audioWrite, rt_printf, usleep } from "luthier";
let phase = 0;
let peak = 0;
let crossings = 0;
let previous = 0;
let frames = 0;
export function setup(context: BelaContext) {
  rt_printf("%d Hz, %d frames\\n", context.audioSampleRate, context.audioFrames);
  return true;
}
export function render(context: BelaContext) {
  analogWrite(context, 0, 3, 0.75);
  for (let frame = 0; frame < context.audioFrames; frame++) {
    phase = (phase + ${hertz} / context.audioSampleRate) % 1;
    audioWrite(context, frame, 0, 0.5 * Math.sin(2 * Math.PI * phase + 0.01));
    const heard = audioRead(context, frame, 0);
    peak = Math.max(peak, heard);
    if (heard > 0 && previous <= 0) crossings++;
    previous = heard;
    if (++frames < context.audioSampleRate / 10) continue;
    rt_printf("heard %d Hz at %.2f, %.3f\\n", 10 * crossings, peak, analogRead(context, 0, 5));
    frames = crossings = peak = 0;
  }
}`;

/** Holds one block up for longer than the device's whole buffer. */
/** Well after a new build has taken the board, and too short for it to be given up as stuck. */
export const STALL = `
let blocks = 0;
function stall() {
  if (++blocks !== 9000) return;
  usleep(150000);
  rt_printf("stalled\\n");
}`;
