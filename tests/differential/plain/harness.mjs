/** Plays sketches in plain Node, one for each message from its parent, and answers with what each printed and wrote. */
import { register } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { run } from "./luthier.mjs";

register("./hooks.mjs", import.meta.url);

const FRAMES = 16;

/** Calls `act` in a turn of the event loop of its own, by which time earlier promises have settled. */
function inNextTurn(act) {
  return new Promise((resolve, reject) => {
    setImmediate(() => {
      try {
        resolve(act());
      } catch (error) {
        reject(error);
      }
    });
  });
}

async function play(dir, blocks, audio) {
  const context = {
    audioFrames: FRAMES,
    audioInChannels: 2,
    audioOutChannels: 2,
    audioSampleRate: 44100,
    audioFramesElapsed: 0,
    audioOut: new Float32Array(2 * FRAMES),
  };
  const sketch = await import(pathToFileURL(join(dir, "render.ts")));
  const { setup, render, cleanup } = sketch;
  if ((await inNextTurn(() => setup?.(context))) === false) throw new Error("setup refused the run");
  for (let block = 0; block < blocks && !run.stopRequested; block++) {
    for (const task of [...run.scheduled]) {
      run.scheduled.delete(task);
      await inNextTurn(task);
    }
    await inNextTurn(() => void render(context));
    if (blocks < Infinity) audio.push(...context.audioOut);
    context.audioFramesElapsed += FRAMES;
  }
  run.stopRequested = true;
  await inNextTurn(() => cleanup?.(context));
}

let result;
process.stdout.write = (text, ...rest) => {
  result.stdout += typeof text === "string" ? text : Buffer.from(text).toString();
  if (typeof rest.at(-1) === "function") process.nextTick(rest.at(-1));
  return true;
};
const fail = (error) => {
  result.errors.push(String(error?.stack ?? error));
  run.stopRequested = true;
};
process.on("uncaughtException", fail);
process.on("disconnect", () => process.exit());
process.on("message", async ({ dir, blocks }) => {
  result = { stdout: "", audio: [], errors: [] };
  run.stopRequested = false;
  run.scheduled.clear();
  process.chdir(dir);
  await play(dir, blocks, result.audio).catch(fail);
  process.send(result);
});
