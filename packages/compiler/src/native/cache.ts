/**
 * Results of compiling and linking, kept by what went into them and never by a file's time.
 *
 * A step's key covers its command. Its record lists the files that it read, with their digests, and names its output
 * by that output's own digest. Everything arrives by rename and is checked when used, so several processes can share
 * the cache, and damage costs only a rebuild.
 */
import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { isAbsolute, join, resolve } from "node:path";
import type { Diagnostic } from "@luthier/protocol";
import { z } from "zod";

export interface StepResult {
  path: string;
  /** Relative ones are in the project. */
  inputs: string[];
  diagnostics: Diagnostic[];
}

const StepRecord = z.object({
  output: z.string(),
  inputs: z.array(z.tuple([z.string(), z.string()])),
  diagnostics: z.array(z.custom<Diagnostic>()),
});

const FORMAT = "native-1";
const MAX_BYTES = 768 << 20;
const HOUR_MS = 3_600_000;

export const digestOf = (data: string | Uint8Array): string =>
  createHash("sha256").update(data).digest("hex").slice(0, 32);
export const keyOf = (...parts: unknown[]): string => digestOf(JSON.stringify(parts));

function fileDigest(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? digestOf(readFileSync(path)) : undefined;
  } catch {
    return undefined;
  }
}

/** One build's view of the cache. It reads each input once. */
export class BuildCache {
  readonly folder: string;
  private readonly digests = new Map<string, string | undefined>();

  constructor(
    cacheDir: string,
    private readonly projectDir: string,
  ) {
    this.folder = join(cacheDir, FORMAT);
    mkdirSync(this.folder, { recursive: true });
  }

  digest(input: string): string | undefined {
    if (!this.digests.has(input)) this.digests.set(input, fileDigest(resolve(this.projectDir, input)));
    return this.digests.get(input);
  }

  /** Says what a project's file held when the build began. */
  assume(input: string, content: Uint8Array): void {
    this.digests.set(input, digestOf(content));
  }

  temporary(suffix: string): string {
    return join(this.folder, `tmp-${randomUUID()}${suffix}`);
  }

  /** With `trustOutput`, a large output is not read through, and whoever uses it must cope with its being damaged. */
  find(key: string, trustOutput = false): StepResult | undefined {
    try {
      const recordPath = join(this.folder, `${key}.json`);
      const { output, inputs, diagnostics } = StepRecord.parse(JSON.parse(readFileSync(recordPath, "utf8")));
      const path = join(this.folder, output);
      if (!inputs.every(([input, digest]) => this.digest(input) === digest)) return undefined;
      if (!trustOutput && fileDigest(path) !== output.split(".")[0]) return undefined;
      // Times decide only what `prune` removes first.
      for (const file of [recordPath, path]) utimesSync(file, new Date(), new Date());
      return { path, inputs: inputs.map(([input]) => input), diagnostics };
    } catch {
      return undefined;
    }
  }

  /** Moves a finished output into the cache, under a name that ends with `suffix`. */
  store(key: string, suffix: string, { path, inputs, diagnostics }: StepResult): StepResult {
    const output = fileDigest(path) + suffix;
    this.place(path, output);
    // A file saved during the step may or may not be what the compiler read.
    const settled = (input: string): boolean =>
      this.digest(input) !== undefined &&
      (isAbsolute(input) || this.digest(input) === fileDigest(resolve(this.projectDir, input)));
    if (inputs.every(settled)) {
      this.write(
        `${key}.json`,
        JSON.stringify({ output, inputs: inputs.map((input) => [input, this.digest(input)]), diagnostics }),
      );
    }
    return { path: join(this.folder, output), inputs, diagnostics };
  }

  write(name: string, text: string): string {
    const temporary = this.temporary(".text");
    writeFileSync(temporary, text);
    this.place(temporary, name);
    return join(this.folder, name);
  }

  forget(key: string): void {
    rmSync(join(this.folder, `${key}.json`), { force: true });
  }

  /** At most once an hour, removes what was used longest ago until the cache fits its limit. */
  prune(): void {
    const now = Date.now();
    const stamp = statSync(join(this.folder, "pruned"), { throwIfNoEntry: false });
    if (stamp && now - stamp.mtimeMs < HOUR_MS) return;
    this.write("pruned", "");
    const files = readdirSync(this.folder).flatMap((name) => {
      const status = statSync(join(this.folder, name), { throwIfNoEntry: false });
      return status ? [{ name, bytes: status.size, age: now - status.mtimeMs }] : [];
    });
    let total = 0;
    for (const { name, bytes, age } of files.sort((a, b) => a.age - b.age)) {
      total += bytes;
      const unwanted = total > MAX_BYTES || name.startsWith("tmp-");
      if (unwanted && age > HOUR_MS) rmSync(join(this.folder, name), { force: true, recursive: true });
    }
  }

  private place(temporary: string, name: string): void {
    const path = join(this.folder, name);
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) rmSync(path, { recursive: true, force: true });
    renameSync(temporary, path);
  }
}
