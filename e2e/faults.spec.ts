/** Each fault strikes while a sketch plays and an edit is unsaved. The edit must arrive, and Run must then work. */
import { readFileSync, writeFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { faultsIn } from "../tests/faults/faults.ts";
import { COMPILER, commandOf, Rig } from "../tests/faults/rig.ts";
import { Viewer } from "../tests/faults/viewer.ts";
import { luthier, start } from "../tests/support/luthier.ts";
import { Editor } from "./support/editor.ts";
import { test as base, expect, Ide } from "./support/fixtures.ts";

/** Lets a test keep the page's saves from being sent, as a slow network does. */
function letSavesBeHeld() {
  const { send } = WebSocket.prototype;
  let held: (() => void)[] | undefined;
  WebSocket.prototype.send = function (data) {
    if (held && String(data).includes('"files.save"'))
      held.push(() => this.readyState === this.OPEN && send.call(this, data));
    else send.call(this, data);
  };
  addEventListener("hold", () => (held ??= []));
  addEventListener("release", () => {
    for (const save of held ?? []) save();
    held = undefined;
  });
}

class Performer {
  readonly ide: Ide;
  readonly editor: Editor;

  constructor(
    readonly page: Page,
    readonly rig: Rig,
    /** All that has been typed. */
    public text = "notes",
  ) {
    this.ide = new Ide(page, rig.agent);
    this.editor = new Editor(page);
  }

  get onDisk() {
    return readFileSync(this.rig.path("notes.txt"), "utf8");
  }

  async begin(language: Rig["language"]) {
    this.rig.language = language;
    writeFileSync(this.rig.path("notes.txt"), this.text);
    await this.page.addInitScript(letSavesBeHeld);
    await this.ide.open(language);
    await this.editor.open("notes.txt");
    await expect(this.editor.code).toHaveText(this.text);
    await this.play();
  }

  async play() {
    await this.rig.viewer.request("console.clear");
    await this.ide.pressRun();
    await this.rig.hear("Building");
    await this.rig.playing();
  }

  saves(action: "hold" | "release") {
    return this.page.evaluate((type) => dispatchEvent(new Event(type)), action);
  }

  async typeUnsaved() {
    await this.saves("hold");
    const word = ` ${this.text.length}`;
    await this.editor.append(word);
    await expect(this.editor.saveStatus).toHaveText("Saving…");
    expect(this.onDisk).toBe(this.text);
    this.text += word;
  }

  async recover() {
    this.rig.mend();
    await this.saves("release");
    await this.play();
    await this.editor.expectSaved();
    expect(this.onDisk).toBe(this.text);
  }

  async suffer(name: string, fault: () => Promise<unknown>) {
    await test.step(name, async () => {
      await this.typeUnsaved();
      await fault();
      await this.recover();
    });
  }

  async sufferFaultsOfTheRun() {
    for (const { name, inject, needsStop, message } of faultsIn(this.rig.language)) {
      await this.suffer(name, async () => {
        for (let attempt = 1; ; attempt++) {
          await inject(this.rig);
          if (!needsStop) break;
          await this.ide.stop();
          // On a starved machine, Stop's deadline can come before the engine has had the time to name the cause.
          await this.rig.hear("Stopped.");
          const said = this.rig.viewer.console;
          if (attempt === 5 || message.test(said) || !/did not (answer Stop|return in time)/.test(said)) break;
          test.info().annotations.push({ type: "retried step", description: `${name}:\n${said.slice(-400)}` });
          this.rig.mend();
          await this.rig.run();
          await this.rig.playing();
        }
        await expect(this.ide.console).toContainText(message);
        if (!/Swapped|plays on/.test(message.source)) await expect(this.ide.status).toContainText("Stopped");
      });
    }
  }
}

const test = base.extend<{ performer: Performer }>({
  performer: async ({ page }, use) => {
    const rig = new Rig();
    try {
      await rig.start();
      await use(new Performer(page, rig));
    } finally {
      await rig.dispose();
    }
  },
});
test.describe.configure({ timeout: 480_000 });

test("nothing is lost to a fault of a C++ sketch or its compiler", { tag: "@realtime" }, async ({ performer }) => {
  await performer.begin("cpp");
  await performer.sufferFaultsOfTheRun();
  expect(performer.rig.processes(COMPILER)).toEqual([]);
});

test("nothing is lost to a fault of a TypeScript sketch, the disk, the agent or the page", {
  tag: ["@long", "@realtime"],
}, async ({ performer, page, context }) => {
  const { rig, ide, editor } = performer;
  const { agent } = rig;
  const serve = ["serve", "--no-open", "--workspace", agent.workspace, "--port"];
  await performer.begin("ts");
  await performer.sufferFaultsOfTheRun();

  await performer.suffer("the disk is too full to save", async () => {
    const before = performer.onDisk;
    rig.fillDisk();
    await performer.saves("release");
    await expect(ide.panel("editor").getByRole("alert")).toContainText(/disk.*Free some room.*Your edit is kept/);
    expect(performer.onDisk).toBe(before);
    await rig.playing();
  });

  await performer.suffer("the port is taken", async () => {
    const { status, stderr } = await luthier([...serve, new URL(agent.url).port]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/Port \d+ is taken.*--port/)]);
    await rig.playing();
  });

  await performer.suffer("a second agent changes the same file", async () => {
    const second = start([...serve, "0"]);
    try {
      await second.waitFor("Luthier is serving");
      const viewer = await Viewer.connect(second.printed.stdout.trim());
      const file = { project: "ts", path: "notes.txt" };
      const { version } = await viewer.request<{ version: string }>("files.read", file);
      await viewer.request("files.save", { ...file, text: "theirs", base: version });
      await performer.saves("release");
      await expect(ide.panel("editor").getByRole("alert")).toContainText(/changed/);
      await editor.button("Keep mine").click();
      await editor.expectSaved();
      const [, theirs] = (await viewer.request<{ id: string; reason: string }[]>("history.list", file)).filter(
        ({ reason }) => reason !== "refused",
      );
      expect(await viewer.request("history.read", { ...file, id: theirs!.id })).toEqual({ text: "theirs" });
    } finally {
      second.child.kill();
      await second.done;
    }
  });

  await performer.suffer("the agent is killed under a stuck sketch", async () => {
    const children = rig.processes(/engine\.js|esbuild/);
    expect(children).toHaveLength(2);
    await rig.ask("render");
    await agent.kill();
    await expect(page.getByText(/luthier serve/).first()).toBeVisible();
    await expect.poll(() => children.map(commandOf)).toEqual(["", ""]);
    await rig.start();
    await expect(ide.status).toContainText("Stopped");
  });

  await performer.suffer("the page freezes", async () => {
    const debugging = await context.newCDPSession(page);
    await debugging.send("Debugger.enable");
    await Promise.all([
      new Promise((resolve) => debugging.once("Debugger.paused", resolve)),
      debugging.send("Debugger.pause"),
    ]);
    await rig.playing();
    await rig.viewer.request("run.stop");
    await debugging.detach();
    await expect(ide.status).toContainText("Stopped");
  });

  await test.step("the page is closed", async () => {
    await performer.typeUnsaved();
    await page.close();
    await rig.playing();
    const next = new Performer(await context.newPage(), rig, performer.text);
    await next.ide.open("ts");
    await expect(next.ide.status).toContainText("Playing");
    await expect(next.editor.code).toHaveText(next.text);
    await next.recover();
  });
});
