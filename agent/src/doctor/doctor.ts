import { spawnSync } from "node:child_process";
import { messageOf, UserError } from "@luthier/protocol";
import { system } from "../system/index.ts";
import { probeMachine } from "./probes.ts";
import type { Requirement } from "./requirement.ts";

/** Where there is no apt, what needs a Debian package is out of reach. */
const canInstall = ({ found, debian, install }: Requirement): boolean =>
  !found && (debian ? system.hasApt : install !== undefined);

const packagesOf = (missing: Requirement[]): string[] => [
  ...new Set(missing.flatMap(({ debian }) => debian?.split(" ") ?? [])),
];

function print(requirements: Requirement[]): void {
  const width = Math.max(...requirements.map(({ name }) => name.length));
  for (const { name, found, detail, neededFor } of requirements) {
    console.log(
      `${found ? "ok     " : "missing"}  ${name.padEnd(width)}  ${detail}${found ? "" : ` (needed for ${neededFor})`}`,
    );
  }
}

function installPackages(packages: string[]): void {
  if (packages.length === 0) return;
  if (spawnSync("apt-get", ["--version"]).error) {
    throw new UserError(`This system has no apt-get. Install its own equivalents of: ${packages.join(" ")}.`);
  }
  const aptGet = [...(process.getuid?.() === 0 ? [] : ["sudo"]), "apt-get"];
  for (const args of [["update"], ["install", "-y", "--no-install-recommends", ...packages]]) {
    const [command, ...rest] = [...aptGet, ...args];
    if (spawnSync(command!, rest, { stdio: ["inherit", 2, 2] }).status !== 0) {
      throw new UserError(`"${[...aptGet, ...args].join(" ")}" failed. Run it yourself, as root, to see why.`);
    }
  }
}

async function install(missing: Requirement[]): Promise<void> {
  installPackages(packagesOf(missing));
  for (const requirement of missing) {
    await requirement.install?.(console.error).catch((error) => console.error(messageOf(error)));
  }
}

/** `luthier doctor`. False if something essential is missing, or something that it tried to install. */
export async function doctor(installMissing: boolean): Promise<boolean> {
  let requirements = await probeMachine();
  const installable = (): Requirement[] => requirements.filter(canInstall);
  if (installMissing && installable().length > 0) {
    await install(installable());
    requirements = await probeMachine();
  }
  print(requirements);

  const packages = packagesOf(installable());
  if (installable().length > 0) console.log("\nTo install what is missing, run: luthier doctor --install");
  if (packages.length > 0) console.log(`The Debian packages are: ${packages.join(" ")}`);
  const byHand = requirements.filter((each) => !each.found && each.remedy && !canInstall(each));
  if (byHand.length > 0) console.log(`\n${byHand.map(({ name, remedy }) => `${name}: ${remedy}.`).join("\n")}`);
  return (
    requirements.every(({ found, essential }) => found || !essential) && !(installMissing && installable().length > 0)
  );
}
