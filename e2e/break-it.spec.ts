import { readFileSync } from "node:fs";
import { join } from "node:path";
import { example } from "../tests/support/luthier.ts";
import { Editor } from "./support/editor.ts";
import { expect, test } from "./support/fixtures.ts";
import { tapSpeakers } from "./support/speakers.ts";

test.use({ luxuries: ["sound"] });

const SINE = readFileSync(join(example("sinetone"), "render.ts"), "utf8");
const LINE = SINE.split("\n").length;
/** Each is added as the last line of a build that would play another note. */
const FAULTS: [code: string, message: string][] = [
  ['export function setup() { throw new Error("in setup"); }', "setup threw Error: in setup"],
  ['Promise.reject(new Error("unheard of"));', "rejected with Error: unheard of"],
  ['setTimeout(() => { throw new Error("a second later"); }, 1000);', "Error: a second later"],
  ["setTimeout(() => { for (;;); }, 1000);", "has not returned"],
  ["export function setup() { for (;;); }", "setup is still running"],
];

test("an example plays on however it is broken, and says where", { tag: ["@long", "@realtime"] }, async ({
  ide,
  page,
}) => {
  const editor = new Editor(page);
  const heardHz = await tapSpeakers(page);
  const expectTone = (hz: number) =>
    expect.poll(async () => Math.abs((await heardHz()) / hz - 1), { intervals: [100] }).toBeLessThan(0.01);
  const save = async (hz: number, more = "") => {
    await editor.focus();
    await editor.press("Control+a");
    await page.evaluate(
      (text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", text);
        document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
      },
      `${SINE.replace("440", `${hz}`)}${more}`,
    );
    await editor.press("Control+s");
  };
  await ide.open();
  await ide.run();
  await expectTone(440);
  await save(330);
  await expect(ide.console).toContainText("It continues where the old one was, with phase.");
  await expectTone(330);

  for (const [code, message] of FAULTS) {
    await test.step(message, async () => {
      await save(880, code);
      await expect(ide.console).toContainText(new RegExp(`render\\.ts:${LINE}:\\d+[^\\n]{0,80}${message}`));
      await expectTone(330);
    });
  }
  await save(550);
  await expectTone(550);
  await expect(ide.status).toHaveText("Playing");
});
