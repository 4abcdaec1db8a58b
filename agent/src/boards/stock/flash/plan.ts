/** Decides what a flash changes. Only a file that Luthier sent, and that is still as it was sent, is ever discarded. */

import { isDeepStrictEqual } from "node:util";
import type { Diagnostic } from "@luthier/protocol";
import { isSourceFile, LANGUAGE_FACTS, LANGUAGES } from "@luthier/protocol/languages/index";
import { isSameStamp, type Manifest, type Stamp } from "../listing.ts";
import { isCode, isSource } from "../names.ts";
import type { Parcel } from "./parcel.ts";

export interface Survey {
  files: Map<string, Stamp>;
  manifest: Manifest | undefined;
  /** The board's present, which will be the date of each file that is sent. */
  now: string;
}

export interface Plan {
  put: string[];
  remove: string[];
  /** The board's own version of a file that is being replaced, and the name under which it stays. */
  keep: [string, string][];
  /** make would not notice what has changed, so everything is to be rebuilt. */
  clean: boolean;
  manifest: Manifest;
  notices: Diagnostic[];
}

const STOCK_LANGUAGES = LANGUAGES.filter((language) => !LANGUAGE_FACTS[language].stockBelaRefusal);

const sentFiles = ({ manifest }: Survey): Map<string, Manifest["files"][number]> =>
  new Map(manifest?.files.map((file) => [file.path, file]));

/** The files whose size and date do not tell what they hold. The board is slow, so it hashes no others. */
export function inDoubt(parcel: Parcel, survey: Survey): string[] {
  const sent = sentFiles(survey);
  return [...survey.files].flatMap(([path, stamp]) => {
    const couldMatch = [sent.get(path), parcel.files.get(path)].some((file) => file?.size === stamp.size);
    return couldMatch && !isSameStamp(stamp, sent.get(path)) ? path : [];
  });
}

function copyName(path: string, { files }: Survey, parcel: Parcel): string {
  for (let number = 1; ; number++) {
    const copy = `${path}.board-${number}`;
    if (!files.has(copy) && !parcel.files.has(copy)) return copy;
  }
}

/** `hashes` are those of the files `inDoubt`. */
export function planFlash(parcel: Parcel, survey: Survey, hashes: ReadonlyMap<string, string>): Plan {
  const { name, launch } = parcel;
  const sent = sentFiles(survey);
  const manifest: Manifest = { ...survey.manifest, version: 1, name, flags: launch.flags, files: [] };
  const clean = !isDeepStrictEqual(survey.manifest?.flags, launch.flags);
  const plan: Plan = { put: [], remove: [], keep: [], clean, manifest, notices: [] };
  const tell = (severity: Diagnostic["severity"], message: string): void =>
    void plan.notices.push({ severity, message });
  const md5There = (path: string): string | undefined =>
    isSameStamp(survey.files.get(path), sent.get(path)) ? sent.get(path)?.md5 : hashes.get(path);

  for (const [path, { md5, size }] of parcel.files) {
    const there = survey.files.get(path);
    const before = sent.get(path);
    const isBoards = there !== undefined && (before === undefined || md5There(path) !== before.md5);
    const isData = !isCode(path) && !isSourceFile(path, STOCK_LANGUAGES) && path !== "settings.json";
    if (there && md5There(path) === md5) manifest.files.push({ path, md5, ...there });
    else if (isBoards && isData && before?.md5 === md5) {
      manifest.files.push(before);
      tell("note", `${path} has changed on the board but not here, so the board keeps its own.`);
    } else {
      plan.put.push(path);
      manifest.files.push({ path, md5, size, date: survey.now });
      if (!isBoards) continue;
      const copy = copyName(path, survey, parcel);
      plan.keep.push([path, copy]);
      tell("note", `The board had its own ${path}, which stays there as ${copy}.`);
    }
  }

  for (const path of survey.files.keys()) {
    if (parcel.files.has(path)) continue;
    if (sent.has(path) && md5There(path) === sent.get(path)?.md5) plan.remove.push(path);
    else if (isSource(path) || path === "run.sh") {
      tell("warning", `${path} is only on the board, where make uses it too. If it is not wanted, delete it there.`);
    }
  }
  plan.clean ||= [...sent.keys()].some((path) => isCode(path) && !parcel.files.has(path));
  return plan;
}
