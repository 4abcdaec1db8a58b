/** A program sees one tree, as on Linux. Windows' drives and shares are its folders `/C:` and `/UNC/server/share`. */
import { devNull, tmpdir } from "node:os";
import path, { type PlatformPath } from "node:path";

export function guestPath(host: string, system: PlatformPath = path): string {
  if (system.sep === "/") return host;
  const plain = host.replaceAll("\\", "/").replace(/^\/\/\?\/(?:UNC(\/))?/, "$1$1");
  return plain.startsWith("//") ? `/UNC${plain.slice(1)}` : `/${plain}`;
}

/** Takes an absolute path. What it gives has forward slashes, which Windows accepts. */
export function hostPath(guest: string, system: PlatformPath = path): string {
  if (system.sep === "/") return guest;
  // A program takes C:/x for a relative path, and puts its folder in front. No name on Windows ends in a colon.
  const onDrive = /^.*\/([A-Za-z]:)(?:\/(.*))?$/.exec(guest);
  if (onDrive) return `${onDrive[1]}/${onDrive[2] ?? ""}`;
  if (guest === "/dev/null") return devNull;
  if (/^\/tmp(?:\/|$)/.test(guest)) return tmpdir() + guest.slice("/tmp".length);
  return guest.replace(/^\/UNC\//, "//");
}
