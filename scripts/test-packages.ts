import { spawnSync } from "node:child_process";

/** Debian packages that the tests use, as toolchain, library or real peer. */
const PACKAGES = [
  ...["chromium", "chromium-headless-shell", "fonts-dejavu-core", "git", "zip", "unzip", "socat"],
  ...["g++", "make", "binutils", "clang", "clangd"],
  ...["libsndfile1-dev", "libkissfft-dev", "libsimde-dev", "libasound2-dev", "libasound2-plugins"],
  ...["sox", "libsox-fmt-base", "flac", "liblo-tools", "puredata-core", "xz-utils"],
  ...["jackd2", "alsa-utils", "g++-arm-linux-gnueabihf", "g++-aarch64-linux-gnu", "qemu-user"],
  ...["openssh-server", "openssh-client", "openssl"],
];

/** Only the long tests run Windows' programs. */
export const WINDOWS_PACKAGES = ["wine64", "binutils-mingw-w64-x86-64"];

function installed(name: string): boolean {
  const { stdout } = spawnSync("dpkg-query", ["-W", "-f", `\${db:Status-Status}`, name], { encoding: "utf8" });
  return stdout?.startsWith("installed") ?? false;
}

export function installTestPackages(more: string[] = []): void {
  const missing = [...PACKAGES, ...more].filter((name) => !installed(name));
  if (missing.length === 0) return;
  if (spawnSync("apt-get", ["--version"]).error) {
    console.error(`This is not a Debian system. The tests need its equivalents of: ${missing.join(" ")}.`);
    return;
  }
  const asRoot = [...(process.getuid?.() === 0 ? [] : ["sudo"]), "env", "DEBIAN_FRONTEND=noninteractive", "apt-get"];
  for (const args of [["update"], ["install", "-y", "--no-install-recommends", ...missing]]) {
    const [command, ...rest] = [...asRoot, "-qq", ...args];
    if (spawnSync(command!, rest, { stdio: "inherit" }).status !== 0) {
      throw new Error(`Could not install what the tests need. As root, run: apt-get install ${missing.join(" ")}`);
    }
  }
}
