import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { messageOf, UserError } from "@luthier/protocol";
import { Inventory } from "@luthier/protocol/messages/hardware";
import { distDir } from "../paths.ts";
import { readProfile, storedProfilePath } from "./profile-store.ts";

const PROBE_MILLISECONDS = 15_000;

/** In a process of its own, since it loads drivers' libraries, and any of them may hang or crash. */
export async function takeInventory(): Promise<Inventory> {
  const profile = await readProfile(storedProfilePath()).catch(() => undefined);
  const args = [join(distDir, "hardware-probe.js"), profile?.audio.backEnd ?? ""];
  try {
    const { stdout } = await promisify(execFile)(process.execPath, args, {
      timeout: PROBE_MILLISECONDS,
      killSignal: "SIGKILL",
    });
    // A library may have printed something first.
    return Inventory.parse(JSON.parse(stdout.slice(stdout.lastIndexOf("\n") + 1)));
  } catch (error) {
    throw new UserError(`This machine's devices could not be listed: ${messageOf(error).split("\n")[0]}`);
  }
}
