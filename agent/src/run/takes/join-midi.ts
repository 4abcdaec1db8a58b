import { writeFile } from "node:fs/promises";

/** An engine writes one event to a line, so a file that was cut short still gives all of its whole ones. */
const EVENT = /^\s*(\{"at":.*\}),?$/gm;

const END = "\n] }\n";

export const isWholeScenario = (text: string): boolean => text.endsWith(END);

/** Writes the scenarios of several engines as one, each after the time that those before it played. */
export function joinMidi(path: string, parts: { seconds: number; midi?: string }[]): Promise<void> {
  const lines: string[] = [];
  let start = 0;
  for (const { seconds, midi = "" } of parts) {
    for (const [, text] of midi.matchAll(EVENT)) {
      const event: { at: number } = JSON.parse(text!);
      lines.push(`\n  ${JSON.stringify({ ...event, at: start + event.at })}`);
    }
    start += seconds;
  }
  return writeFile(path, `{ "version": 1, "events": [${lines.join(",")}${END}`);
}
