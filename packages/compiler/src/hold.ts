/** Keeps a build at hand for as long as it may have to come back, whatever happens to the cache meanwhile. */
import { randomUUID } from "node:crypto";
import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import type { Artefact } from "@luthier/protocol";
import type { HeldArtefact } from "./build-request.ts";

export const readIfPresent = (path: string): Promise<Buffer | undefined> => readFile(path).catch(() => undefined);

/** For an artefact that is a file in the cache, with a source map or without. Both are read into memory. */
export function holdFiles(artefact: Artefact): HeldArtefact {
  const paths = [artefact.path, `${artefact.path}.map`];
  const contents = Promise.all(paths.map(readIfPresent));
  return {
    async restore() {
      for (const [index, bytes] of (await contents).entries()) {
        const path = paths[index]!;
        if (!bytes || (await readIfPresent(path))?.equals(bytes)) continue;
        const draft = `${path}.${randomUUID()}`;
        await mkdir(dirname(path), { recursive: true });
        await writeFile(draft, bytes);
        await rename(draft, path);
      }
      return { artefact };
    },
  };
}
