/** Adds, removes and installs a project's packages. Each gives back its warnings. */
import { readFile, rm } from "node:fs/promises";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { messageOf, UserError } from "@luthier/protocol";
import { nameInSpec, packageSpecProblem, typesPackageOf } from "@luthier/protocol/files/package-names";
import type { PackageInfo } from "@luthier/protocol/messages/packages";
import { refuseIf } from "../projects/confine.ts";
import { explainDiskError, statOf, writeNew } from "../projects/disk.ts";
import { describePackages } from "./list.ts";
import { declaredIn, MANIFEST, MODULES, readManifest } from "./manifest.ts";
import { type NpmOptions, runNpm } from "./npm.ts";
import { NpmError } from "./npm-errors.ts";

/** It has no "type", which would change what the project's .js files mean. */
const NEW_MANIFEST = '{\n  "private": true\n}\n';
/** npm would undo another manager's layout, and leave its lockfile out of date. */
const OTHER_MANAGERS = { "pnpm-lock.yaml": "pnpm", "yarn.lock": "yarn", "bun.lock": "bun" };

async function checkProject(dir: string): Promise<void> {
  for (const [lockfile, manager] of Object.entries(OTHER_MANAGERS)) {
    if (!(await statOf(join(dir, lockfile)))) continue;
    throw new UserError(`This project has a ${lockfile}. Change its packages with ${manager}, in the terminal.`);
  }
  for (const name of [MANIFEST, "package-lock.json", MODULES]) {
    if (!(await statOf(join(dir, name)))?.isSymbolicLink()) continue;
    throw new UserError(`${name} is a link, and Luthier writes only inside the project. Use npm in the terminal.`);
  }
  await readManifest(dir);
}

function scriptWarnings(packages: PackageInfo[]): string[] {
  const names = [...new Set(packages.flatMap(({ installed }) => installed?.scripted ?? []))];
  if (names.length === 0) return [];
  return [
    `Luthier did not run the install script of ${names.join(", ")}. If the package needs it and you trust it, ` +
      `run npm rebuild ${names.join(" ")} in the terminal.`,
  ];
}

async function addTypes(dir: string, name: string, options: NpmOptions): Promise<string[]> {
  options.onProgress("Looking for its types");
  try {
    await runNpm(dir, ["install", "--save-dev"], [typesPackageOf(name)], options);
    return [];
  } catch (error) {
    if (options.signal.aborted || (error instanceof NpmError && error.npmCode === "E404")) return [];
    return [`${name} is installed, but its types could not be fetched. ${messageOf(error)}`];
  }
}

export async function addPackage(dir: string, spec: string, options: NpmOptions): Promise<string[]> {
  refuseIf(packageSpecProblem(spec));
  const name = nameInSpec(spec);
  if (isBuiltin(name)) throw new UserError(`${name} is part of Node. Import "node:${name}" without adding it.`);
  await checkProject(dir);
  // Without one, npm would install into a folder above.
  const path = join(dir, MANIFEST);
  const isFirst = !(await statOf(path));
  if (isFirst) await writeNew(path, NEW_MANIFEST).catch(explainDiskError);
  try {
    await runNpm(dir, ["install"], [spec], options);
  } catch (error) {
    if (isFirst && (await readFile(path, "utf8").catch(() => "")) === NEW_MANIFEST) await rm(path);
    throw error;
  }
  const added = (await describePackages(dir)).filter((each) => each.name === name);
  const lacksTypes = added[0]?.installed?.types === "none" && !name.startsWith("@types/");
  return [...scriptWarnings(added), ...(lacksTypes ? await addTypes(dir, name, options) : [])];
}

/** Its types go with it. */
export async function removePackage(dir: string, name: string, options: NpmOptions): Promise<string[]> {
  await checkProject(dir);
  const declared = declaredIn(await readManifest(dir));
  if (!declared.has(name)) throw new UserError(`${MANIFEST} does not name ${name}. Choose a package from the list.`);
  const names = [name, typesPackageOf(name)].filter((each) => declared.has(each));
  await runNpm(dir, ["uninstall"], names, options);
  return [];
}

export async function installPackages(dir: string, options: NpmOptions): Promise<string[]> {
  await checkProject(dir);
  if (!(await statOf(join(dir, MANIFEST))))
    throw new UserError(`This project has no ${MANIFEST}. Add a package first.`);
  await runNpm(dir, ["install"], [], options);
  return scriptWarnings(await describePackages(dir));
}
