import { constants } from "node:fs";
import { access, mkdir } from "node:fs/promises";
import { join } from "node:path";
import { formatDiagnostic } from "@luthier/protocol";
import { DEFAULT_LANGUAGE } from "@luthier/protocol/languages/index";
import { listExamples } from "../examples.ts";
import { hardwareRequirements } from "../hardware/requirements.ts";
import { AGENT_LANGUAGES } from "../languages/index.ts";
import { cacheDir, distDir } from "../paths.ts";
import { Run } from "../run/run.ts";
import { system } from "../system/index.ts";
import { check, checkTool, type Requirement } from "./requirement.ts";

async function renderExample(): Promise<string> {
  const example = listExamples().find(({ name, language }) => name === "sinetone" && language === DEFAULT_LANGUAGE);
  if (!example) throw new Error("the examples are missing; install Luthier again");
  const run = new Run({
    projectDir: example.path,
    board: { kind: "virtual" },
    offline: true,
    seconds: 0.1,
    stdio: "pipe",
  });
  const { faults } = await run.ended;
  if (faults.length > 0) throw new Error(faults.map(formatDiagnostic).join("; "));
  return `rendered an example on Node ${process.versions.node}, ${system.name} ${process.arch}`;
}

async function findIde(): Promise<string> {
  await access(join(distDir, "ide", "index.html")).catch(() => Promise.reject("not built; run npm run build"));
  return "built";
}

async function openCache(): Promise<string> {
  try {
    await mkdir(cacheDir(), { recursive: true });
    await access(cacheDir(), constants.W_OK);
    return cacheDir();
  } catch {
    throw new Error(`cannot write to ${cacheDir()}; set LUTHIER_CACHE to another folder`);
  }
}

export async function probeMachine(): Promise<Requirement[]> {
  const found = await Promise.all([
    check({ name: "Engine", neededFor: "every sketch", essential: true }, renderExample),
    check({ name: "IDE", neededFor: "luthier serve", essential: true }, findIde),
    check({ name: "Cache", neededFor: "every build", essential: true }, openCache),
    ...Object.values(AGENT_LANGUAGES).map((language) => language.requirements?.() ?? []),
    hardwareRequirements(),
    checkTool("ssh", "a stock Bela", "-V"),
    checkTool("git", "the editor's git panel"),
  ]);
  return found.flat();
}
