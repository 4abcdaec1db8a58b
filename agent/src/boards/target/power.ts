import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { codeOf, messageOf, UserError } from "@luthier/protocol";
import type { PowerAction } from "@luthier/protocol/messages/remote";
import { system } from "../../system/index.ts";

const TIMEOUT_MS = 10_000;

/** Tried in turn. A board's user may commonly use sudo with no password, and not every system has systemd. */
function commandsFor(action: PowerAction): [string, ...string[]][] {
  const verb = action === "reboot" ? "reboot" : "poweroff";
  return [
    ["systemctl", "--no-ask-password", verb],
    ["sudo", "-n", "systemctl", verb],
    ["shutdown", action === "reboot" ? "-r" : "-h", "now"],
  ];
}

export async function changePower(action: PowerAction): Promise<void> {
  if (!system.canBeBoard) throw new UserError(`That machine runs ${system.name}. Use its own menu to do this.`);
  let cause: string | undefined;
  for (const [program, ...args] of commandsFor(action)) {
    try {
      await promisify(execFile)(program, args, { timeout: TIMEOUT_MS });
      return;
    } catch (error) {
      if (codeOf(error) !== "ENOENT") cause ??= (error as { stderr?: string }).stderr?.trim() || messageOf(error);
    }
  }
  if (cause === undefined) throw new UserError("The board has neither systemctl nor shutdown. Use its own command.");
  throw new UserError(
    `The board would not ${action === "reboot" ? "reboot" : "shut down"} (${cause}). Let the agent's user run \`sudo systemctl\` with no password.`,
  );
}
