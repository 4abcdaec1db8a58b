import { realpath, rm, stat } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { type Language, UserError } from "@luthier/protocol";
import { exampleId } from "@luthier/protocol/files/project-names";
import { DEFAULT_LANGUAGE, LANGUAGES } from "@luthier/protocol/languages/index";
import { type Command, Option } from "commander";
import { listExamples } from "../examples.ts";
import { defaultWorkspace } from "../paths.ts";
import { refuseIf } from "../projects/confine.ts";
import { explainDiskError, ifMissing, makeFolders, rename, uniqueId, writeNew } from "../projects/disk.ts";
import type { Workspace } from "../projects/workspace.ts";
import { system } from "../system/index.ts";

async function openWorkspace(dir: string | undefined): Promise<Workspace> {
  const { Workspace } = await import("../projects/workspace.ts");
  return Workspace.open(dir ?? defaultWorkspace());
}

/** `wanted` is a name, `language/name`, or a path from `luthier examples`. TypeScript's comes first. */
function findExample(wanted: string, language: Language | undefined): string {
  const named = listExamples().filter(
    (example) =>
      [example.name, `${example.language}/${example.name}`].includes(wanted) || example.path === resolve(wanted),
  );
  const example = named.find((each) => language === undefined || each.language === language);
  if (example) return exampleId(example);
  if (named.length === 0) throw new UserError(`There is no example "${wanted}". "luthier examples" lists them.`);
  const languages = named.map((each) => each.language).join(" or ");
  throw new UserError(`The example "${wanted}" does not come in ${language}. Use --language ${languages}.`);
}

async function newProject(
  name: string,
  options: { example?: string; language?: Language; workspace?: string },
): Promise<void> {
  const { createProject, duplicateProject } = await import("../projects/projects.ts");
  const example = options.example === undefined ? undefined : findExample(options.example, options.language);
  const workspace = await openWorkspace(options.workspace);
  if (example) await duplicateProject(workspace, example, name);
  else await createProject(workspace, name, options.language ?? DEFAULT_LANGUAGE);
  console.log(join(workspace.dir, name));
}

async function importProject(
  source: string,
  options: { name?: string; replace?: boolean; workspace?: string },
): Promise<void> {
  const { importProjects } = await import("../projects/import.ts");
  const workspace = await openWorkspace(options.workspace);
  const { existing, projects } = await importProjects(workspace, resolve(source), options);
  if (existing.length > 0) {
    throw new UserError(
      `"${existing.join('", "')}" exists already in ${workspace.dir}, so nothing was imported. ` +
        "Choose another name with --name, or move the old one to the trash with --replace.",
    );
  }
  for (const project of projects) console.log(join(workspace.dir, project));
}

async function exportProject(dir: string, options: { out: string; all?: boolean }): Promise<void> {
  if (!(await stat(dir).catch(ifMissing))?.isDirectory()) {
    throw new UserError(`There is no folder at ${dir}. Name a project's folder.`);
  }
  if ((await stat(options.out).catch(ifMissing))?.isFile() === false) {
    throw new UserError(`${options.out} is not a plain file. Give --out the name of a zip.`);
  }
  refuseIf(system.nameProblem(basename(options.out)));
  const { planProjectExport, planWorkspaceExport, streamZip } = await import("../projects/export.ts");
  const outDir = dirname(resolve(options.out));
  await makeFolders(outDir);
  const out = join(await realpath(outDir), basename(options.out));
  const plan = await (options.all
    ? planWorkspaceExport(await openWorkspace(dir), out)
    : planProjectExport(await realpath(dir), out));
  const partial = join(outDir, `.luthier-${uniqueId()}`);
  try {
    await writeNew(partial, streamZip(plan));
    await rename(partial, out);
  } finally {
    await rm(partial, { force: true });
  }
  for (const line of [...plan.warnings, ...plan.notes]) console.error(line);
}

export function addProjectCommands(program: Command): void {
  const workspace = (): Option => new Option("--workspace <dir>", "the folder of projects (default: ~/Luthier)");
  program
    .command("new")
    .description("make a project, and print its folder")
    .argument("<name>")
    .option("--example <name>", "start from a copy of this example")
    .addOption(
      new Option("--language <language>", `the sketch's language (default: ${DEFAULT_LANGUAGE})`).choices(LANGUAGES),
    )
    .addOption(workspace())
    .action(newProject);
  program
    .command("import")
    .description("copy a zip or a folder into the workspace, and print the project's folder")
    .argument("<zip-or-dir>")
    .option("--name <name>", "the project's name (default: that of its folder, or of the zip)")
    .option("--replace", "move a project of the same name to the trash")
    .addOption(workspace())
    .action(importProject);
  program
    .command("export")
    .description("pack a project into a zip")
    .argument("<dir>")
    .requiredOption("--out <zip>", "the file to write")
    .option("--all", "treat <dir> as a workspace, and pack every project in it")
    .action((dir: string, options: { out: string }) => exportProject(dir, options).catch(explainDiskError));
}
