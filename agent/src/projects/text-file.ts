import { readFile, stat } from "node:fs/promises";
import { UserError } from "@luthier/protocol";
import { type DecodedText, decodeText, WINDOWS_1252_HIGH } from "@luthier/protocol/files/text";
import { type FileContent, MAX_TEXT_BYTES } from "@luthier/protocol/messages/projects";
import { hashOf, ifMissing, patiently } from "./disk.ts";

export type TextFormat = Omit<DecodedText, "text">;

export interface DiskFile {
  content: FileContent;
  /** These are there only for a text file. */
  bytes?: Buffer;
  format?: TextFormat;
  mode?: number;
}

export async function readDiskFile(path: string): Promise<DiskFile> {
  const stats = await stat(path).catch(ifMissing);
  if (stats && !stats.isFile()) throw new UserError("That is a folder or a device, not a file. Choose another name.");
  if (stats && stats.size > MAX_TEXT_BYTES) {
    return { content: { version: hashOf(`${stats.size} ${stats.mtimeMs}`), text: null } };
  }
  const bytes = stats && (await patiently(() => readFile(path)).catch(ifMissing));
  if (!stats || !bytes) return { content: { version: null, text: null } };
  const version = hashOf(bytes);
  const { text, ...format } = decodeText(bytes);
  if (text.includes("\0")) return { content: { version, text: null } };
  return { content: { version, text, encoding: format.encoding }, bytes, format, mode: stats.mode & 0o7777 };
}

function encodeAs(text: string, { encoding, byteOrderMark }: TextFormat): Buffer {
  const marked = byteOrderMark ? `\ufeff${text}` : text;
  if (encoding === "utf-8") return Buffer.from(marked);
  if (encoding === "utf-16le") return Buffer.from(marked, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(marked, "utf16le").swap16();
  const narrow = text.replace(/[\u0100-\uffff]/g, (wide) => {
    const index = WINDOWS_1252_HIGH.indexOf(wide);
    return index < 0 ? "?" : String.fromCharCode(0x80 + index);
  });
  return Buffer.concat([Buffer.from(byteOrderMark ? "\ufeff" : ""), Buffer.from(narrow, "latin1")]);
}

/** In the file's own format if that reads back as `text`; otherwise in UTF-8, which holds anything. */
export function encodeText(text: string, format?: TextFormat): { bytes: Buffer; encoding: string } {
  if (format) {
    const bytes = encodeAs(text, format);
    if (decodeText(bytes).text === text) return { bytes, encoding: format.encoding };
  }
  return { bytes: Buffer.from(text), encoding: "utf-8" };
}
