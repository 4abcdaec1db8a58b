interface Parts {
  setup?: string;
  render?: string;
  top?: string;
}

/** Holds its outputs at `level`, and says so ten times a second. `setup` is on line 4, and `render` on line 7. */
export const script = (level: number, { setup = "", render = "", top = "" }: Parts = {}) => ({
  "render.ts": `import { audioWrite, rt_printf } from "luthier"; ${top}
let blocks = 0;
export function setup() {
  ${setup}
  return true; }
export function render(context) {
  ${render}
  if (blocks++ % 275 === 0) rt_printf("level ${level}\\n");
  for (let n = 0; n < context.audioFrames; n++) audioWrite(context, n, 0, ${level});
}`,
});

/** The same in C++, where writing to `*nowhere` crashes. */
export const native = (level: number, { setup = "", render = "", top = "" }: Parts = {}) => ({
  "render.cpp": `#include <Bela.h>
int blocks; int* volatile nowhere;
bool setup(BelaContext*, void*) {
  ${setup}
  return true; }
void render(BelaContext* context, void*) {
  ${render}
  if(blocks++ % 275 == 0) rt_printf("level ${level}\\n");
  for(unsigned n = 0; n < context->audioFrames; n++) audioWrite(context, n, 0, ${level});
}
${top}`,
});

/** Takes the whole engine down from TypeScript, as a faulty native module would. */
export const DIE = 'process.kill(process.pid, "SIGKILL");';
export const BACK = "That build failed, so the last good build is back, started afresh.";
