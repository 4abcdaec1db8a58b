import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { tempDir } from "../support/luthier.ts";
import { typescript, watch } from "./swapping.ts";

const top = 'import { Midi } from "luthier"; const midi = new Midi();';
const sending = (name: string, block: string, more = "") =>
  typescript(name, { top: `${top} ${more}`, setup: 'midi.writeTo("out");', block });

it("ends the notes that a swap would leave droning, and no others", async () => {
  const file = join(tempDir(), "midi.json");
  const begin = (pitch: number) => `if (blocks === 1) midi.writeNoteOn(2, ${pitch}, 100);`;
  const run = watch(sending("A", begin(60)), { flags: ["--midi-out", file] });
  await run.waitFor("A plays");
  // A new variable makes it start afresh.
  const holding = (name: string, pitch: number) =>
    sending(
      name,
      `${begin(64)} if (++own % 500 === 0) midi.writeNoteOff(${name === "D" ? 2 : 3}, ${pitch}, 0);`,
      "let own = 0;",
    );
  await run.save(holding("B", 1), "starts afresh");
  await run.next("B plays");
  await run.save(holding("C", 1), "It continues");
  await run.next("C plays");
  const sent = () =>
    [...readFileSync(file, "utf8").matchAll(/"midi":\[(146|130),(\d+)/g)].map(
      ([, status, pitch]) => `${status === "146" ? "on" : "off"} ${pitch}`,
    );
  await expect.poll(() => sent().toSorted()).toEqual(["off 60", "on 60", "on 64"]);
  await run.save(holding("D", 65), "It continues");
  await expect.poll(sent, { timeout: 60_000 }).toContain("off 64");
  await run.stop();
});
