import { UserError } from "@luthier/protocol";
import type { RequestResult } from "@luthier/protocol/messages/index";
import type { PackageWork } from "@luthier/protocol/messages/packages";
import type { AgentContext, Feature } from "../server/feature.ts";
import { planDeclarations, readDeclarations } from "./declarations.ts";
import { InstalledPackages } from "./installed.ts";
import { listPackages } from "./list.ts";
import { addPackage, installPackages, removePackage } from "./manage.ts";
import type { NpmOptions } from "./npm.ts";

/** npm fetches hundreds of files a second from its cache. */
const PROGRESS_MS = 100;

interface Job {
  work: PackageWork;
  stop: AbortController;
}

export function packagesFeature({ workspace, emit }: AgentContext): Feature {
  const jobs = new Map<string, Job>();

  const perform = async (
    project: string,
    title: string,
    act: (dir: string, options: NpmOptions) => Promise<string[]>,
  ): Promise<RequestResult<"packages.add">> => {
    const dir = await workspace.ownDir(project);
    if (jobs.has(project)) throw new UserError("npm is still at work in this project. Wait for it, or cancel it.");
    const job: Job = { work: { title, detail: "" }, stop: new AbortController() };
    const { signal } = job.stop;
    let timer: NodeJS.Timeout | undefined;
    const report = (): void => {
      timer = undefined;
      emit("packages.progress", { project, work: job.work });
    };
    const onProgress = (detail: string): void => {
      const isFirst = job.work.detail === "";
      job.work = { title, detail };
      if (isFirst) report();
      else timer ??= setTimeout(report, PROGRESS_MS);
    };
    jobs.set(project, job);
    report();
    try {
      return { cancelled: false, warnings: await act(dir, { signal, onProgress }) };
    } catch (error) {
      if (error !== signal.reason) throw error;
      return { cancelled: true, warnings: [] };
    } finally {
      clearTimeout(timer);
      jobs.delete(project);
      emit("packages.progress", { project });
    }
  };

  return {
    requests: {
      "packages.list": async ({ project }) => listPackages(await workspace.projectDir(project)),
      "packages.types": async ({ project }) =>
        readDeclarations(await planDeclarations(await InstalledPackages.of(await workspace.projectDir(project)))),
      "packages.add": ({ project, spec }) =>
        perform(project, `Adding ${spec}`, (dir, options) => addPackage(dir, spec, options)),
      "packages.remove": ({ project, name }) =>
        perform(project, `Removing ${name}`, (dir, options) => removePackage(dir, name, options)),
      "packages.install": ({ project }) => perform(project, "Installing", installPackages),
      "packages.cancel": ({ project }) => {
        jobs.get(project)?.stop.abort();
        return {};
      },
    },
    viewerJoined(viewer) {
      for (const [project, { work }] of jobs) emit("packages.progress", { project, work }, viewer);
    },
    close() {
      for (const { stop } of jobs.values()) stop.abort();
    },
  };
}
