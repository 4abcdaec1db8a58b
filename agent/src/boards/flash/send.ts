import { createReadStream } from "node:fs";
import { realpath } from "node:fs/promises";
import { join } from "node:path";
import { detectLanguage } from "@luthier/compiler";
import { formatBytes } from "@luthier/protocol/files/format-bytes";
import { projectNameProblem } from "@luthier/protocol/files/project-names";
import type { FlashOutcome } from "@luthier/protocol/messages/remote";
import { refuseIf } from "../../projects/confine.ts";
import { filesIn, spellingOf } from "../../projects/spelling.ts";
import type { FlashRequest } from "../remote-board.ts";
import { scanProject } from "./scan.ts";
import type { FlashOrder, Manifest, ManifestFile } from "./wire.ts";

const FILES_AT_ONCE = 4;

export type FlashWatcher = Pick<FlashRequest, "signal" | "onProgress" | "onNotice">;

/** The three steps of a flash, as a target takes them. Only the last changes anything that it runs. */
export interface Receiver {
  /** The hashes of the content that it lacks. */
  missing(manifest: Manifest, signal?: AbortSignal): Promise<string[]>;
  receive(hash: string, content: AsyncIterable<Uint8Array>, signal?: AbortSignal): Promise<void>;
  install(order: FlashOrder, watcher: FlashWatcher): Promise<FlashOutcome>;
}

async function sendFiles(receiver: Receiver, dir: string, files: ManifestFile[], watcher: FlashWatcher): Promise<void> {
  const totalBytes = files.reduce((total, { size }) => total + size, 0);
  const what = files.length === 1 ? files[0]!.path : `${files.length} files`;
  watcher.onNotice?.({ severity: "note", message: `Sending ${what} (${formatBytes(totalBytes)})…` });
  const failed = new AbortController();
  const signal = AbortSignal.any([failed.signal, ...(watcher.signal ? [watcher.signal] : [])]);
  let sentBytes = 0;
  watcher.onProgress?.({ stage: "sending", sentBytes, totalBytes });

  async function* contentOf(path: string): AsyncGenerator<Uint8Array> {
    for await (const chunk of createReadStream(join(dir, path), { signal })) {
      yield chunk;
      sentBytes += chunk.length;
      watcher.onProgress?.({ stage: "sending", sentBytes, totalBytes });
    }
  }
  const queue = files.values();
  const work = async (): Promise<void> => {
    for (const { hash, path } of queue) await receiver.receive(hash, contentOf(path), signal);
  };
  await Promise.all(Array.from({ length: FILES_AT_ONCE }, () => work().catch((error) => failed.abort(error))));
  signal.throwIfAborted();
}

export async function sendProject(receiver: Receiver, request: FlashRequest): Promise<FlashOutcome> {
  const { name, boot, restart, check, formerName, signal, onProgress, onNotice } = request;
  await detectLanguage(request.dir);
  refuseIf(projectNameProblem(name));
  onProgress?.({ stage: "comparing" });
  const dir = await realpath(request.dir);
  const local = await scanProject(dir, (message) => onNotice?.({ severity: "warning", message }), signal);
  const paths = [...local.folders, ...local.files.map(({ path }) => path)];
  const spell = await spellingOf(await filesIn(dir), paths);
  const manifest: Manifest = {
    files: local.files.map((file) => ({ ...file, path: spell(file.path) })),
    folders: local.folders.map(spell),
  };
  const missing = new Set(await receiver.missing(manifest, signal));
  const files = local.files.filter(({ hash }) => missing.delete(hash));
  if (files.length > 0) await sendFiles(receiver, dir, files, request);
  else onNotice?.({ severity: "note", message: "The board has every file already." });
  return receiver.install({ name, manifest, boot, restart, check, formerName }, request);
}
