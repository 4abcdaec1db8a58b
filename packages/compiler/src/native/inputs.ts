import { dirname, isAbsolute, join, resolve } from "node:path";
import type { BuildContext } from "./build-context.ts";
import type { CompiledUnit } from "./compile.ts";
import { isInside } from "./paths.ts";
import { missingHeaderOf } from "./refusals.ts";

const SYSTEM = /^\/(?:usr\/(?:local\/)?)?(?:include|lib\w*)\//;

/** The user's files that a build read, and the places where it looked for an include that is missing. */
export function inputsOf({ project, options, sdkDir, request }: BuildContext, units: CompiledUnit[]): string[] {
  const includeDirs = [...options.cppFlags, ...options.cFlags].flatMap((flag) => /^-I(.+)/s.exec(flag)?.[1] ?? []);
  const failed = units.filter(({ path }) => !path);
  const blamed = failed
    .flatMap(({ diagnostics }) => diagnostics)
    .flatMap(({ file, message }) => {
      const header = missingHeaderOf(message);
      if (file === undefined) return [];
      if (header === undefined) return [file];
      return [
        file,
        ...[dirname(file), ".", ...includeDirs].map((folder) => (isAbsolute(header) ? header : join(folder, header))),
      ];
    });
  const paths = [
    ...units.flatMap(({ source, inputs }) => [source, ...inputs]),
    // A compiler that gives up leaves no list of what it read.
    ...(failed.length > 0 ? [...project.code.keys(), ...blamed] : []),
    ...(options.linkFlags.length > 0 ? project.files.filter((file) => /\.(?:a|so)$/.test(file)) : []),
  ];
  const isUsers = (path: string): boolean =>
    !SYSTEM.test(path) && ![sdkDir, request.cacheDir].some((folder) => isInside(folder, path));
  return [...new Set(paths.filter(isUsers).map((path) => resolve(project.folder, path)))];
}
