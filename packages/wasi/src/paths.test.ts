import { posix, win32 } from "node:path";
import { expect, it } from "vitest";
import { guestPath, hostPath } from "./paths.ts";

it.each([
  ["C:\\Users\\Zoë\\a b.wav", "/C:/Users/Zoë/a b.wav", "C:/Users/Zoë/a b.wav"],
  ["\\\\?\\d:\\long", "/d:/long", "d:/long"],
  ["\\\\server\\share\\a", "/UNC/server/share/a", "//server/share/a"],
  ["\\\\?\\UNC\\server\\share", "/UNC/server/share", "//server/share"],
])("shows Windows' %s in one tree, and finds it again", (host, guest, back) => {
  expect(guestPath(host, win32)).toBe(guest);
  expect(hostPath(guest, win32)).toBe(back);
});

it("leaves other systems' paths alone", () => {
  expect([guestPath("/C:/a\\b", posix), hostPath("/C:/a\\b", posix)]).toEqual(["/C:/a\\b", "/C:/a\\b"]);
});

it("finds a path with a drive that a program has joined to its own folder", () => {
  expect(hostPath("/C:/patches/drums/D:/samples/kick.wav", win32)).toBe("D:/samples/kick.wav");
});
