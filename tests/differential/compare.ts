/** Plays one project both in plain Node and with `luthier render`. */
import { fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { type Files, luthier, makeProject, tempDir } from "../support/luthier.ts";
import { readWav } from "../support/wav.ts";

const BLOCK_SECONDS = 16 / 44100;
/** Board time for a sketch that ends its own run. */
const PATIENCE_SECONDS = 5;

/** A process that plays sketches in turn. They share its globals, so a sketch puts back any that it changes. */
export function startPlainNode() {
  const child = fork(join(import.meta.dirname, "plain/harness.mjs"), {
    execArgv: ["--no-warnings"],
    serialization: "advanced",
    env: { ...process.env, FORCE_COLOR: undefined, NODE_OPTIONS: undefined },
  });
  let queue: Promise<unknown> = Promise.resolve();
  return {
    play(files: Files, blocks: number) {
      const played = queue.then(async () => {
        child.send({ dir: makeProject(files), blocks });
        const [{ stdout, audio, errors }] = await once(child, "message");
        if (errors.length > 0) throw new Error(`The sketch fails in plain Node:\n${errors.join("\n")}`);
        // An output file is clipped to the converter's range, with NaN as 0.
        const samples = (audio as number[]).map((sample) => Math.max(-1, Math.min(1, sample)) || 0);
        return { stdout: stdout as string, samples };
      });
      queue = played.catch(() => {});
      return played;
    },
    stop: () => void child.kill(),
  };
}

/** `blocks` is `Infinity` for a sketch that ends its own run, whose samples are not kept. */
export async function playInLuthier(files: Files, blocks: number) {
  const out = join(tempDir(), "audio.wav");
  const seconds = Math.min(blocks * BLOCK_SECONDS, PATIENCE_SECONDS);
  const result = await luthier(["render", makeProject(files), "--seconds", String(seconds), "--out", out], {
    env: { FORCE_COLOR: undefined },
  });
  if (result.status !== 0 || blocks === Infinity) return { ...result, samples: [] };
  const [left, right] = readWav(out).channels;
  return { ...result, samples: [...left!].flatMap((sample, frame) => [sample || 0, right![frame] || 0]) };
}
