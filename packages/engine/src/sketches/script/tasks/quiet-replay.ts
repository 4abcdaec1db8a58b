/** A step that a task's thread runs again has changed its files once already, and must not do so twice. */
import childProcess from "node:child_process";
import crypto from "node:crypto";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";

const CHANGES = "appendFile copyFile cp ftruncate mkdir rename rm rmdir symlink truncate unlink write writeFile".split(
  " ",
);
const PROGRAMS = ["execSync", "execFileSync", "spawnSync"];

type Call = (...args: unknown[]) => unknown;

/** @param repeated Told of what cannot be left out. */
export function quietenReplay(isReplaying: () => boolean, repeated: (what: string) => void): void {
  const divert = (module: object, name: string, instead: (real: Call, args: unknown[]) => unknown): void => {
    const real = (module as Record<string, Call>)[name];
    if (!real) return;
    const diverted: Call = (...args) => (isReplaying() ? instead(real, args) : real(...args));
    Object.assign(module, { [name]: Object.defineProperties(diverted, Object.getOwnPropertyDescriptors(real)) });
  };
  const appending = (flags: unknown): unknown =>
    typeof flags === "string" ? flags.replace("w", "a").replace("x", "") : flags;

  for (const name of CHANGES) {
    divert(fs, `${name}Sync`, () => undefined);
    divert(fs, name, (_, args) => queueMicrotask(() => (args.at(-1) as Call)(null)));
    divert(fs.promises, name, async () => undefined);
  }
  for (const [module, name] of [
    [fs, "openSync"],
    [fs, "open"],
    [fs.promises, "open"],
  ] as const) {
    divert(module, name, (real, [path, flags, ...rest]) => real(path, appending(flags), ...rest));
  }
  divert(fs, "createWriteStream", (real, [path, options]) => {
    repeated("opens a file");
    return real(path, { ...(typeof options === "string" ? { encoding: options } : (options as object)), flags: "a" });
  });
  for (const name of PROGRAMS) {
    divert(childProcess, name, (real, args) => {
      repeated("runs a program");
      return real(...args);
    });
  }
  syncBuiltinESMExports();
}

/** Calls `drawn` whenever something is asked for that will not be what it was the first time. Gives the way to stop. */
export function watchForChance(drawn: () => void): () => void {
  const sources: [object, string][] = [
    [Math, "random"],
    [Date, "now"],
    [performance, "now"],
    [crypto, "randomUUID"],
    [crypto, "randomBytes"],
    [crypto, "randomInt"],
    [globalThis.crypto, "randomUUID"],
  ];
  let isWatching = true;
  const undo = sources.map(([owner, name]) => {
    const members = owner as Record<string, Call>;
    const real = members[name]!;
    const watched: Call = (...args) => {
      if (isWatching) drawn();
      return real.apply(owner, args);
    };
    members[name] = watched;
    return () => {
      if (members[name] === watched) members[name] = real;
    };
  });
  syncBuiltinESMExports();
  return () => {
    isWatching = false;
    for (const each of undo) each();
    syncBuiltinESMExports();
  };
}
