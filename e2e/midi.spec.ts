import { expect, test } from "./support/fixtures.ts";

const SKETCH = `
  import { Midi, rt_printf } from "luthier";
  const midi = new Midi();
  function onMessage(message) {
    rt_printf("<%d %d %d>\\n", message.getStatusByte() | message.getChannel(), message.getDataByte(0), message.getDataByte(1));
    if (message.getDataByte(0) === 50) midi.writeNoteOn(9, 76, 3);
  }
  export function setup() {
    midi.readFrom("hw:1,0,0");
    midi.writeTo("hw:0,0,0");
    midi.setParserCallback(onMessage);
    return true;
  }
  export function render() {}`;

/** A headless browser has no MIDI devices, so the page gets one input and one output to stand in. */
function plugInDevices() {
  const input = { id: "in", name: "Keys <49>", state: "connected" };
  const output = { id: "out", name: "Synth", state: "connected", sent: [], send: (bytes) => output.sent.push(bytes) };
  const access = { inputs: new Map([["in", input]]), outputs: new Map([["out", output]]) };
  Object.assign(navigator, { requestMIDIAccess: async () => access });
  Object.assign(window, { input, output });
}

test("the MIDI panel plays a sketch from the screen, the computer's keys and Web MIDI", async ({
  page,
  agent,
  ide,
}) => {
  agent.writeProject("midi", { "render.ts": SKETCH });
  await page.addInitScript(plugInDevices);
  await ide.open("midi");
  await page.getByRole("tab", { name: "MIDI" }).click();
  await ide.run();
  const panel = ide.panel("midi");
  const key = (name: string) => panel.getByRole("button", { name, exact: true });
  const heard = (...messages: string[]) => expect(ide.console).toContainText(new RegExp(messages.join("[^<]*")));
  await expect(panel.getByRole("status")).toHaveText("The sketch reads hw:1,0,0. It writes to hw:0,0,0.");

  await test.step("a note ends though the octave changed while it was held", async () => {
    await page.keyboard.down("a");
    await expect(key("C4")).toHaveAttribute("aria-pressed", "true");
    await page.keyboard.press("x");
    await page.keyboard.up("a");
    await heard("<144 60 100>", "<128 60 0>");
  });

  await test.step("the pointer and the focus play on the chosen channel", async () => {
    await panel.getByLabel("MIDI channel").selectOption("Channel 2");
    await key("C♯5").click();
    await page.keyboard.press("ArrowRight");
    await page.keyboard.press("Space");
    await heard("<145 73 100>", "<129 73 0>", "<145 74 100>", "<129 74 0>");
  });

  await test.step("the wheel springs back, and typing plays nothing", async () => {
    await panel.getByRole("slider", { name: "Pitch bend" }).press("End");
    await panel.getByLabel("Controller number").fill("7");
    await page.keyboard.press("a");
    await panel.getByRole("slider", { name: "Controller value" }).press("End");
    await heard("<225 127 127>", "<225 0 64>", "<177 7 127>");
  });

  await test.step("Web MIDI goes in and out", async () => {
    await panel.getByRole("button", { name: "Devices" }).click();
    await page.getByRole("button", { name: "Connect MIDI devices" }).click();
    await expect(page.getByLabel("Keys <49>")).toBeChecked();
    await page.getByLabel("Send the sketch's MIDI to").selectOption("Synth");
    await page.evaluate("input.onmidimessage({ data: Uint8Array.of(0x93, 50, 9) })");
    await heard("<147 50 9>");
    await expect.poll(() => page.evaluate("output.sent")).toEqual([[0x99, 76, 3]]);
    await page.keyboard.press("Escape");
    await expect(panel.getByRole("listitem").first()).toContainText("out ch 10 Note on E5 (76), velocity 3");
  });

  await ide.expectAccessible('[data-panel-id="midi"]');
});
