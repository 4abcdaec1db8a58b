/** A zip and a folder, each as a list of entries whose content has not been read yet. */
import { isUtf8 } from "node:buffer";
import { createReadStream } from "node:fs";
import { readlink } from "node:fs/promises";
import { basename, join } from "node:path";
import { text } from "node:stream/consumers";
import { crc32 } from "node:zlib";
import { messageOf, UserError } from "@luthier/protocol";
import { isLitter } from "@luthier/protocol/files/project-names";
import { type FileEntry, MAX_ENTRIES, MAX_IMPORT_BYTES } from "@luthier/protocol/messages/projects";
import yauzl from "yauzl";
import { withSlashes } from "./local-paths.ts";
import { walk } from "./tree.ts";

export interface SourceEntry {
  /** With forward slashes, and not yet checked. */
  path: string;
  kind: FileEntry["kind"];
  size: number;
  executable: boolean;
  read(): AsyncIterable<Uint8Array>;
  linkTarget(): Promise<string>;
}

export interface ImportSource {
  name: string;
  entries: SourceEntry[];
  close?(): void;
}

const TYPE_MASK = 0o170000;
const TYPE_LINK = 0o120000;
const UTF8_FLAG = 0x800;
const MAX_LINK_BYTES = 4096;
/** Names and comments are held in memory. */
const MAX_LISTING_BYTES = 16 * 1024 * 1024;

export function checkLimits(name: string, entries: number, bytes: number): void {
  if (entries > MAX_ENTRIES) {
    throw new UserError(`${name} holds more than ${MAX_ENTRIES} files and folders. Bring it in in parts.`);
  }
  if (bytes > MAX_IMPORT_BYTES) {
    throw new UserError(`${name} holds more than ${MAX_IMPORT_BYTES / 1024 ** 3} GB. Bring it in in parts.`);
  }
}

export async function folderSource(dir: string): Promise<ImportSource> {
  const name = basename(dir);
  const entries: SourceEntry[] = [];
  let bytes = 0;
  // A folder may hold the workspace that it is imported into.
  for await (const { path, kind, size, mode } of walk(dir, { skip: (each) => basename(each) === ".luthier" })) {
    bytes += kind === "file" ? size : 0;
    checkLimits(name, entries.length + 1, bytes);
    entries.push({
      path,
      kind,
      size,
      executable: (mode & 0o100) !== 0,
      read: () => createReadStream(join(dir, path)),
      linkTarget: () => readlink(join(dir, path)).then(withSlashes),
    });
  }
  return { name, entries };
}

/** Many tools write UTF-8 without saying so. What is not UTF-8 is read as the format says: code page 437. */
function entryPath(entry: yauzl.Entry): string {
  const flags = isUtf8(entry.fileNameRaw) ? UTF8_FLAG : 0;
  return yauzl.getFileNameLowLevel(flags, entry.fileNameRaw, entry.extraFields, false);
}

function zipEntry(zip: yauzl.ZipFile, entry: yauzl.Entry, damaged: (cause: unknown) => UserError): SourceEntry {
  const path = entryPath(entry);
  if (entry.isEncrypted()) throw new UserError(`${path} has a password. Unpack the zip, and import the folder.`);
  const mode = entry.externalFileAttributes >>> 16;
  const isLink = (mode & TYPE_MASK) === TYPE_LINK;
  if (isLink && entry.uncompressedSize > MAX_LINK_BYTES) throw damaged(`the link ${path} is too long`);

  // yauzl stops an entry that outgrows its stated size, but does not check its content.
  async function* read(): AsyncGenerator<Uint8Array> {
    let checksum = 0;
    try {
      for await (const chunk of await zip.openReadStreamPromise(entry)) {
        checksum = crc32(chunk, checksum);
        yield chunk;
      }
    } catch (error) {
      throw damaged(`${path}: ${messageOf(error)}`);
    }
    if (checksum !== entry.crc32) throw damaged(`${path} fails its checksum`);
  }

  return {
    path: path.replace(/^(\.\/)+|\/+$/g, "").replace(/\/(\.?\/)+/g, "/"),
    kind: path.endsWith("/") ? "folder" : isLink ? "link" : "file",
    size: entry.uncompressedSize,
    executable: (mode & 0o100) !== 0,
    read,
    linkTarget: () => text(read()),
  };
}

export async function zipSource(file: string): Promise<ImportSource> {
  const name = basename(file);
  const damaged = (cause: unknown): UserError =>
    new UserError(`${name} is damaged, or not a zip (${messageOf(cause)}). Make or fetch it again.`);
  let zip: yauzl.ZipFile | undefined;
  try {
    zip = await yauzl.openPromise(file, { decodeStrings: false, autoClose: false });
    checkLimits(name, zip.entryCount, 0);
    const entries: SourceEntry[] = [];
    let bytes = 0;
    let listingBytes = 0;
    for await (const raw of zip.eachEntry()) {
      listingBytes += raw.fileNameLength + raw.extraFieldLength + raw.fileCommentLength;
      if (listingBytes > MAX_LISTING_BYTES) throw damaged("its list of files is far too large");
      const entry = zipEntry(zip, raw, damaged);
      bytes += entry.size;
      checkLimits(name, 0, bytes);
      if (entry.path !== "" && !isLitter(entry.path)) entries.push(entry);
    }
    return { name: name.replace(/\.zip$/i, ""), entries, close: zip.close.bind(zip) };
  } catch (error) {
    zip?.close();
    throw error instanceof UserError ? error : damaged(error);
  }
}
