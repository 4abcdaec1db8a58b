import { messageOf } from "@luthier/protocol";
import { declaredPaths, objectsOf, type PdCanvas, parsePatch } from "@luthier/protocol/languages/pd/patch";
import { useEffect, useMemo, useState } from "react";
import { command, onEvent } from "../../agent/connection.ts";
import { readProjectFile, useProject, useProjectFile, useProjectFiles } from "../../panels/projects/api.ts";
import { onEngine, useRun } from "../../state/run.ts";

export interface Abstraction {
  path: string;
  canvas: PdCanvas;
}

const NONE: ReadonlySet<string> = new Set();

/** Neither is set while the file loads. */
export function usePatch(path: string): { patch?: PdCanvas; problem?: string } {
  const text = useProjectFile(path);
  return useMemo(() => {
    try {
      return typeof text === "string" ? { patch: parsePatch(path, text) } : {};
    } catch (error) {
      return { problem: messageOf(error) };
    }
  }, [path, text]);
}

function resolve(from: string, relative: string): string {
  const names = from.split("/").slice(0, -1);
  for (const name of relative.split("/")) {
    if (name === "..") names.pop();
    else if (name !== "." && name !== "") names.push(name);
  }
  return names.join("/");
}

/** The project's files that the patch at `path` uses as objects, by class. */
export function useAbstractions(path: string, patch: PdCanvas | undefined): ReadonlyMap<string, Abstraction> {
  const files = useProjectFiles();
  const [found, setFound] = useState<ReadonlyMap<string, Abstraction>>(new Map());
  useEffect(() => {
    if (!patch) return;
    let current = true;
    const folders = [".", ...declaredPaths(patch)];
    const load = async (name: string): Promise<[string, Abstraction]> => {
      // A parent's [declare] may reach a folder that this patch does not name.
      const file =
        folders.map((folder) => resolve(path, `${folder}/${name}.pd`)).find((each) => files.includes(each)) ??
        files.find((each) => each.endsWith(`/${name}.pd`));
      if (!file) throw new Error("not an abstraction");
      return [name, { path: file, canvas: parsePatch(file, (await readProjectFile(file)) ?? "") }];
    };
    const names = new Set(objectsOf(patch).map(({ atoms }) => atoms[0]!));
    void Promise.allSettled([...names].map(load)).then((results) => {
      if (current)
        setFound(new Map(results.flatMap((result) => (result.status === "fulfilled" ? [result.value] : []))));
    });
    return () => {
      current = false;
    };
  }, [path, patch, files]);
  return found;
}

/** The classes that Pd could not create, in the open project's latest run. */
export function useMissingClasses(): ReadonlySet<string> {
  const [names, setNames] = useState(NONE);
  const running = useRun(({ project }) => project);
  useEffect(() => onEvent("pd.missing", (missing) => setNames(new Set(missing.names))), []);
  useEffect(() => onEngine(() => command("pd.askMissing", {})), []);
  return useProject()?.id === running ? names : NONE;
}
