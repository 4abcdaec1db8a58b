import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { writeWav } from "../tests/support/wav.ts";
import { Editor } from "./support/editor.ts";
import { expect, test } from "./support/fixtures.ts";

test("examples, projects and files are made, moved and restored", async ({ agent, ide, page }) => {
  const editor = new Editor(page);
  const exists = (path: string) => existsSync(join(agent.workspace, path));
  const row = (name: string) => page.getByRole("treeitem", { name, exact: true });
  const name = `l'été "1+1" $x <b>音`;
  await ide.open("example:ts/sinetone");

  await test.step("editing an example makes it a project, and opening another discards nothing", async () => {
    await expect(ide.panel("examples").getByRole("article")).toContainText("440 Hz");
    await ide.expectAccessible("[data-dock=side]");
    await page.getByRole("searchbox", { name: "Search the examples" }).fill("audio tremolo");
    await page.getByRole("radiogroup", { name: "Language of the examples" }).getByText("C++").click();
    await expect(page.locator("[data-example^='example:ts']")).toHaveCount(0);
    await editor.append("// mine");
    await page.locator("[data-example='example:cpp/tremolo']").click();
    await expect(editor.activeTab).toHaveText("render.cpp");
    await expect
      .poll(() => exists("sinetone/render.ts") && agent.readFile("sinetone", "render.ts"))
      .toContain("// mine");
  });

  await test.step("a bad name is refused with the reason, and an odd one works", async () => {
    await editor.showSide("Projects");
    await editor.button("New project").click();
    await editor.dialog.getByRole("radio", { name: "Pure Data" }).click();
    await editor.giveName("a/b");
    await expect(editor.dialog.getByRole("alert")).toContainText("slash");
    await editor.giveName(name);
    await expect(row("_main.pd")).toBeVisible();
    agent.writeProject(name, { "old.txt": "old" });
  });

  await test.step("files at any depth, by keyboard and by dragging", async () => {
    await editor.button("New file").click();
    await editor.giveName("a/b/note.txt");
    await expect(page.locator(".editor-code .monaco-editor.focused")).toBeVisible();
    await page.keyboard.insertText("first");
    await row("note.txt").dragTo(row("a"));
    await expect.poll(() => exists(`${name}/a/note.txt`)).toBe(true);
    await editor.append(" second");
    await editor.expectSaved();
    expect(readdirSync(join(agent.workspace, name, "a/b"))).toEqual([]);

    await row("a").focus();
    await editor.press("ArrowDown", "ArrowDown", "F2");
    await editor.giveName("old.txt");
    await editor.button("Replace").click();
    await expect(editor.activeTab).toHaveText("old.txt");
    await expect(editor.code).toHaveText("first second");
    await row("a").press("Delete");
    await editor.button("Undo").click();
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(["dropped"], "from desktop.txt"));
      return transfer;
    });
    await row("a").dispatchEvent("drop", { dataTransfer });
    await expect(row("from desktop.txt")).toBeVisible();
    expect(agent.readFile(name, "a/from desktop.txt")).toBe("dropped");
    await editor.code.dispatchEvent("drop", { dataTransfer });
    await expect(editor.code).toHaveText("dropped");
    await editor.press("Alt+w");
    await ide.expectAccessible("[data-dock=side]");
  });

  await test.step("the history shows a diff, and restores", async () => {
    await editor.button("Show the file's history").click();
    await expect(editor.dialog.locator(".original .view-lines")).toHaveText("first");
    await ide.expectAccessible("[role=dialog]");
    await editor.button("Restore this version").click();
    await expect.poll(() => agent.readFile(name, "old.txt")).toBe("first");
  });

  await test.step("duplicate, rename, delete and restore a project", async () => {
    await editor.showSide("Projects");
    await editor.chooseFromMenu("More for sinetone", "Duplicate");
    await editor.giveName("copy");
    await expect(row("render.ts")).toBeVisible();
    await editor.showSide("Projects");
    await editor.chooseFromMenu("More for copy", "Rename");
    await editor.giveName("renamed");
    await expect(page.getByRole("banner")).toContainText("renamed");
    await editor.chooseFromMenu("More for renamed", "Move to the trash");
    await expect.poll(() => exists("renamed")).toBe(false);
    await editor.button("Show the trash").click();
    await expect(editor.button("Restore old.txt")).toBeVisible();
    await ide.expectAccessible("[role=dialog]");
    await editor.button("Restore renamed").click();
    await expect(editor.button("Restore renamed")).toBeHidden();
    await editor.dialog.getByRole("button", { name: "Close" }).click();
    expect(agent.readFile("renamed", "render.ts")).toContain("// mine");
  });

  await test.step("export, and import a zip and a folder", async () => {
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      editor.chooseFromMenu("More for renamed", "Export"),
    ]);
    const zip = test.info().outputPath(download.suggestedFilename());
    await download.saveAs(zip);
    await editor.pick(() => editor.chooseFromMenu("Import and export", "Import a zip"), zip);
    await editor.button("Use another name").click();
    await editor.giveName("imported");
    await expect(page.getByRole("banner")).toContainText("imported");
    expect(agent.readFile("imported", "render.ts")).toBe(agent.readFile("renamed", "render.ts"));

    const folder = test.info().outputPath("From a folder");
    execFileSync("unzip", ["-q", zip, "-d", folder]);
    // An import ends by showing the new project's files.
    await expect(
      page.getByRole("navigation", { name: "Sidebar" }).getByRole("button", { name: "Files" }),
    ).toHaveAttribute("aria-pressed", "true");
    await editor.showSide("Projects");
    await editor.pick(() => editor.chooseFromMenu("Import and export", "Import a folder"), folder);
    await expect(page.getByRole("banner")).toContainText("From a folder");
  });
});

test("settings, media, READMEs and git have views of their own", { tag: "@long" }, async ({ agent, ide, page }) => {
  const editor = new Editor(page);
  const dir = agent.writeProject("p", {
    "README.md":
      "# Notes\n\n<img src=x onerror=alert(1)> ![far](https://example.invalid/a.png) [run](javascript:alert(1))\n",
    "settings.json": '{\n  "CLArgs": { "-p": "16" "-C": "4" }\n}\n',
    "logo.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"/>',
  });
  const toneThenSilence = Float32Array.from({ length: 88200 }, (_, frame) =>
    frame < 44100 ? 0.9 * Math.sin(frame / 10) : 0,
  );
  // Chromium cannot decode AIFF, so this takes the longer way, through the agent.
  const wav = writeWav(join(agent.workspace, "half.wav"), [toneThenSilence], 44100);
  execFileSync("sox", ["-V1", wav, "-b", "16", join(dir, "half.aiff")]);
  await ide.open("p");

  await test.step("HTML in a README stays text", async () => {
    const readme = ide.panel("editor").getByRole("article");
    await expect(readme).toContainText("<img src=x onerror=alert(1)>");
    await expect(readme.locator("img, a")).toHaveCount(0);
  });

  await test.step("images and audio", async () => {
    await editor.open("logo.svg");
    await expect(ide.panel("editor")).toContainText("30 × 20");
    await editor.open("half.aiff");
    await expect(ide.panel("editor")).toContainText("1 channel · 2.00 s");
    const waveform = page.getByRole("img", { name: "Waveform of half.aiff" });
    const heights = await waveform.evaluate((canvas: HTMLCanvasElement) =>
      [0.25, 0.75].map((x) => {
        const { data } = canvas.getContext("2d")!.getImageData(x * canvas.width, 0, 1, canvas.height);
        return Math.round(data.filter((alpha, index) => index % 4 === 3 && alpha > 0).length / canvas.height);
      }),
    );
    expect(heights).toEqual([1, 0]);
    await waveform.click({ position: { x: 1, y: 20 } });
    await expect
      .poll(() => page.locator("audio").evaluate((audio: HTMLAudioElement) => audio.currentTime))
      .toBeGreaterThan(0.1);
  });

  await test.step("broken settings give their line, and the form keeps what it does not know", async () => {
    await editor.press("Control+,");
    await expect(ide.panel("editor")).toContainText(/settings.json:2:26: .*comma expected/);
    agent.writeProject("p", { "settings.json": '{\n  "own": 1,\n  "CLArgs": { "-p": "16" }\n}\n' });
    await page.getByRole("combobox", { name: "Block size" }).selectOption("64");
    await page.getByRole("checkbox", { name: "Use digital" }).uncheck();
    await editor.expectSaved();
    expect(JSON.parse(agent.readFile("p", "settings.json"))).toEqual({ own: 1, CLArgs: { "-p": "64", "-G": 0 } });
    await ide.expectAccessible("[data-dock=editor]");
  });

  await test.step("git status, diff, commit and log", async () => {
    const git = (...args: string[]) => execFileSync("git", args, { cwd: dir, encoding: "utf8" });
    await editor.showSide("Git");
    await editor.button("Make it one").click();
    await page.getByRole("checkbox", { name: "Commit half.aiff" }).uncheck();
    git("config", "user.name", "Test");
    git("config", "user.email", "test@example.invalid");
    await page.getByRole("textbox", { name: "Commit message" }).fill("Begin");
    await editor.button("Commit 3 files").click();
    await editor.button(/^Begin/).click();
    await expect(editor.dialog).toContainText("+# Notes");
    await editor.press("Escape");
    expect(git("status", "--porcelain")).toBe("?? half.aiff\n");

    agent.writeProject("p", { "README.md": "# Changed\n" });
    await expect(editor.button(/^README.md modified/)).toBeVisible();
    await ide.expectAccessible("[data-dock=side]");
    await editor.button(/^README.md modified/).click();
    await expect(editor.dialog.locator(".original .view-lines").first()).toContainText("Notes");
    await expect(editor.dialog.locator(".modified .view-lines").first()).toContainText("Changed");
  });
});
