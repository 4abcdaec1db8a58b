import { execFile } from "node:child_process";
import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { userInfo } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { codeOf, messageOf, UserError } from "@luthier/protocol";
import { ifMissing } from "../../projects/disk.ts";
import { system } from "../../system/index.ts";
import { UNIT_MARK, UNIT_NAME } from "./unit.ts";

/** Root installs for the system's manager, and anyone else for their own. */
export const isSystemWide = (): boolean => process.getuid?.() === 0;

function unitPath(unitDir: string | undefined): string {
  if (!system.canBeBoard) {
    throw new UserError(
      `The service is for Linux. Have ${system.name} run \`luthier serve --no-open\` when you log in.`,
    );
  }
  const usersOwn = join(process.env.XDG_CONFIG_HOME || system.configHome(), "systemd", "user");
  return resolve(unitDir ?? (isSystemWide() ? "/etc/systemd/system" : usersOwn), UNIT_NAME);
}

async function systemctl(...args: string[]): Promise<void> {
  const all = [...(isSystemWide() ? [] : ["--user"]), ...args];
  try {
    await promisify(execFile)("systemctl", all);
  } catch (error) {
    if (codeOf(error) === "ENOENT") {
      throw new UserError("This machine has no systemd. Have its own init system run `luthier serve --no-open`.");
    }
    const cause = (error as { stderr?: string }).stderr?.trim() || messageOf(error);
    throw new UserError(`\`systemctl ${all.join(" ")}\` failed (${cause}). Run it again once that is mended.`);
  }
}

/** False if there is none. */
async function hasOwnUnit(path: string): Promise<boolean> {
  const text = await readFile(path, "utf8").catch(ifMissing);
  if (text === undefined || text.startsWith(UNIT_MARK)) return text !== undefined;
  throw new UserError(`${path} was not written by Luthier, so it is left alone. Move it away first.`);
}

export async function installService(text: string, unitDir: string | undefined, enable: boolean): Promise<void> {
  const path = unitPath(unitDir);
  try {
    await hasOwnUnit(path);
    await mkdir(join(path, ".."), { recursive: true });
    await writeFile(path, text, { flush: true });
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(`Cannot write ${path} (${messageOf(error)}). Use sudo, or name a folder with --unit-dir.`);
  }
  console.log(path);
  if (!enable) return;
  await systemctl("daemon-reload");
  await systemctl("enable", unitDir === undefined ? UNIT_NAME : path);
  await systemctl("restart", UNIT_NAME);
  console.error("The agent is started, and will start at boot. `luthier token` prints its token.");
  if (isSystemWide()) return;
  console.error(
    `It runs only while you are logged in, until you run \`sudo loginctl enable-linger ${userInfo().username}\`. For real-time priority, install it with sudo instead.`,
  );
}

export async function uninstallService(unitDir: string | undefined): Promise<void> {
  const path = unitPath(unitDir);
  if (!(await hasOwnUnit(path))) throw new UserError(`There is no ${path}. If it was installed with sudo, use sudo.`);
  await systemctl("disable", "--now", UNIT_NAME);
  await rm(path, { force: true });
  await systemctl("daemon-reload");
  console.error("The service is removed. Its projects, and the files that they made, are where they were.");
}
