import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";
import { messageOf } from "@luthier/protocol";
import { type ConverterChannel, countsFor, writeCounts } from "../pins/iio.ts";
import { type LineGroup, makeLinesSafe } from "../pins/line-group.ts";
import type { DeviceRequest } from "../sound/agreement.ts";
import { soundBackEnds } from "../sound/back-ends.ts";

/** Everything that would go on driving a wire after the sketch has gone. */
export interface Outputs {
  groups: LineGroup[];
  converters: ConverterChannel[];
  /** Only if it carries analog channels, and its back end may leave them as they were. */
  sound: DeviceRequest | undefined;
}

/** Tries each, whatever the others do, and gives what went wrong. */
export function makeSafe({ groups, converters, sound }: Outputs): string[] {
  const steps = [
    ...groups.map((group) => () => makeLinesSafe(group)),
    ...converters.map((channel) => () => writeCounts(channel, countsFor(channel, 0))),
    ...(sound ? [() => soundBackEnds[sound.backEnd].playSilence?.(sound)] : []),
  ];
  return steps.flatMap((step) => {
    try {
      step();
      return [];
    } catch (error) {
      return [messageOf(error)];
    }
  });
}

const FIRST_INHERITED = 3;
/** The pipe ends without a line only when the engine has died. Till then, a shell costs far less than Node. */
const WAIT_THEN_RUN = `trap '' HUP INT QUIT TERM; read -r dismissal || exec "$@"`;

/**
 * The kernel leaves a dead process's outputs as they were. So a process in a session of its own shares the lines,
 * and makes everything safe if the engine ends without calling the function that this gives.
 */
export function postGuardian(outputs: Outputs, onError: (error: Error) => void): () => Promise<void> {
  const { groups, converters, sound } = outputs;
  if (groups.length + converters.length === 0 && !sound) return async () => {};
  const inherited = groups.map(({ lines }, index) => ({
    descriptor: FIRST_INHERITED + index,
    lines: lines.map(({ chip, line, bias, safe }) => ({ chip, line, bias, safe })),
  }));
  const program = fileURLToPath(new URL("safe-state.js", import.meta.url));
  const command = [process.execPath, program, JSON.stringify({ ...outputs, groups: inherited })];
  const guardian = spawn("/bin/sh", ["-c", WAIT_THEN_RUN, "luthier-guardian", ...command], {
    cwd: "/",
    detached: true,
    stdio: ["pipe", "ignore", "ignore", ...groups.map(({ descriptor }) => descriptor)],
  });
  const gone = new Promise<void>((resolve) => guardian.on("close", () => resolve()));
  guardian.on("error", onError);
  guardian.stdin?.on("error", () => {});
  return () => {
    guardian.stdin?.end("\n");
    return gone;
  };
}
