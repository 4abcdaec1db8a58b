/** What the commands that take `--board` do. Results go to stdout, and everything else to stderr. */
import { createWriteStream } from "node:fs";
import { mkdir, utimes } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { pipeline } from "node:stream/promises";
import { type Diagnostic, formatDiagnostic, messageOf, UserError } from "@luthier/protocol";
import { formatBytes } from "@luthier/protocol/files/format-bytes";
import type { BoardFile, FlashOutcome, FlashProgress } from "@luthier/protocol/messages/remote";
import type { RemoteBoard } from "../boards/remote-board.ts";
import { refuseIf } from "../projects/confine.ts";
import { explainDiskError, removeAll, rename, statOf, uniqueId } from "../projects/disk.ts";
import { newPathProblem } from "../projects/local-paths.ts";
import { watchProject } from "../run/watch-project.ts";
import { Turns } from "../server/runs/turns.ts";

const PROGRESS_MS = 1000;

export interface NamedBoard {
  /** As the user gave it, but with no token. */
  label: string;
  board: RemoteBoard;
}

type Say = (text: string) => void;

/** Works on all the boards at once, and prints a result for each. One board's failure does not stop the others. */
async function onEach(boards: NamedBoard[], work: (board: RemoteBoard, say: Say) => Promise<string>): Promise<void> {
  process.exitCode = 0;
  await Promise.all(
    boards.map(async ({ label, board }) => {
      const say: Say = (text) => console.error(boards.length > 1 ? `${label}: ${text}` : text);
      try {
        console.log(`${label}: ${await work(board, say)}`);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        say(error.message);
        if (boards.length > 1) console.log(`${label}: failed`);
        process.exitCode = 1;
      }
    }),
  );
}

function describe(notice: Diagnostic): string {
  return notice.severity === "note" && notice.file === undefined ? notice.message : formatDiagnostic(notice);
}

function requireStarted({ ok, diagnostics }: FlashOutcome, say: Say): void {
  for (const diagnostic of diagnostics) say(formatDiagnostic(diagnostic));
  if (!ok) throw new UserError("The sketch did not start.");
}

function progressReporter(say: Say): (progress: FlashProgress) => void {
  let saidMs = performance.now();
  return ({ stage, sentBytes = 0, totalBytes = 0 }) => {
    if (stage === "building") say("Building on the board…");
    if (sentBytes === 0) saidMs = performance.now();
    if (sentBytes === 0 || performance.now() - saidMs < PROGRESS_MS) return;
    saidMs = performance.now();
    say(
      `Sent ${formatBytes(sentBytes)} of ${formatBytes(totalBytes)} (${Math.floor((100 * sentBytes) / totalBytes)}%)`,
    );
  };
}

export async function flash(
  boards: NamedBoard[],
  folder: string,
  { boot, restart, watch }: { boot?: boolean; restart?: boolean; watch?: boolean },
): Promise<void> {
  const dir = resolve(folder);
  const name = basename(dir);
  const flashAll = (): Promise<void> =>
    onEach(boards, async (board, say) => {
      const onNotice = (notice: Diagnostic): void => say(describe(notice));
      requireStarted(await board.flash({ name, dir, boot, restart, onNotice, onProgress: progressReporter(say) }), say);
      return `playing ${name}${boot ? ", and at boot" : ""}`;
    });
  if (!watch || !(await statOf(dir))) return flashAll();

  const turns = new Turns();
  let isWaiting = false;
  const onSave = (): void => {
    if (isWaiting) return;
    isWaiting = true;
    void turns.take(() => {
      isWaiting = false;
      return flashAll();
    });
  };
  watchProject(dir, {
    wanted: (path) => !path.endsWith("~"),
    onChange: onSave,
    onError: (error) => console.error(`Cannot watch the project for changes: ${messageOf(error)}`),
  });
  console.error("Every save is flashed. Press Ctrl+C to leave; the sketch plays on.");
  onSave();
}

export async function status({ board }: NamedBoard, json?: boolean): Promise<void> {
  const { running, boot, previous, hardware, warning } = await board.status();
  if (warning) console.error(`warning: ${warning}`);
  if (json) return console.log(JSON.stringify({ running, boot }));
  console.log(`Running: ${running ?? "nothing"}\nAt boot: ${boot ?? "nothing"}`);
  if (previous) console.log(`Rolls back to: ${previous}`);
  if (hardware !== undefined) console.log(`Plays on: its ${hardware ? "hardware" : "virtual board"}`);
}

export function stop(boards: NamedBoard[]): Promise<void> {
  return onEach(boards, (board) => board.stop().then(() => "stopped"));
}

export function rollBack(boards: NamedBoard[]): Promise<void> {
  return onEach(boards, async (board, say) => {
    requireStarted(await board.rollBack(), say);
    return "rolled back";
  });
}

export function setBoot(boards: NamedBoard[], name: string | null): Promise<void> {
  return onEach(boards, (board) => board.setBoot(name).then(() => `${name ?? "nothing"} runs at boot`));
}

/** A file that is there already, and differs, is kept under another name. */
async function save(board: RemoteBoard, { project, path, size, modifiedMs }: BoardFile, out: string): Promise<void> {
  refuseIf(newPathProblem(`${project}/${path}`));
  const target = join(out, project, path);
  const existing = await statOf(target);
  if (existing?.size === size && Math.abs(existing.mtimeMs - modifiedMs) < 2) return;
  await mkdir(dirname(target), { recursive: true }).catch(explainDiskError);
  const draft = join(dirname(target), `.luthier-${uniqueId()}`);
  try {
    await pipeline(await board.readFile(project, path), createWriteStream(draft));
    await utimes(draft, new Date(), new Date(modifiedMs));
    if (existing) {
      let count = 1;
      while (await statOf(`${target}.old-${count}`)) count++;
      await rename(target, `${target}.old-${count}`);
      console.error(`The earlier ${target} is kept as ${basename(target)}.old-${count}.`);
    }
    await rename(draft, target);
  } finally {
    await removeAll(draft);
  }
}

export async function download(
  { board }: NamedBoard,
  name: string | undefined,
  out: string | undefined,
): Promise<void> {
  const files = (await board.listFiles()).filter(({ project }) => name === undefined || project === name);
  if (files.length === 0) console.error(`${name ?? "The board"} has made no files.`);
  for (const file of files) {
    try {
      if (out !== undefined) await save(board, file, out);
      console.log(`${file.project}/${file.path}\t${formatBytes(file.size)}`);
    } catch (error) {
      console.error(`${file.project}/${file.path} was not fetched: ${messageOf(error)}`);
      process.exitCode = 1;
    }
  }
}
