import { onTestFinished } from "vitest";
import { type CallOptions, type Files, makeProject, start, writeFiles } from "../support/luthier.ts";

/** `luthier run --watch` on a new project, until the test ends. */
export function watching(files: Files, flags: string[] = [], options: CallOptions = {}) {
  const project = makeProject(files);
  const run = start(["run", project, "--watch", ...flags], options);
  const stop = () => {
    run.child.kill("SIGINT");
    return run.done;
  };
  onTestFinished(async () => void (await stop()));
  return {
    ...run,
    project,
    stop,
    save: (changed: Files) => writeFiles(project, changed),
    /** Waits until the sketch has printed this `times` more. */
    hearAgain: (text: string, times = 1) => run.waitFor(text, run.printed.stdout.split(text).length - 1 + times),
  };
}
