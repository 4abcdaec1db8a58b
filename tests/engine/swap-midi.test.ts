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
  const holding = (name: string) => sending(name, `${begin(64)} if (++own < 0) rt_printf("?");`, "let own = 0;");
  await run.save(holding("B"), "starts afresh");
  await run.next("B plays");
  await run.save(holding("C"), "It continues");
  await run.next("C plays");
  await run.stop();
  const sent = JSON.parse(readFileSync(file, "utf8")).events.map(({ midi }) => midi.join(" "));
  expect(sent.toSorted()).toEqual(["130 60 0", "146 60 100", "146 64 100"]);
});
