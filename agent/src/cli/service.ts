import { existsSync } from "node:fs";
import { userInfo } from "node:os";
import { join, resolve } from "node:path";
import type { Command } from "commander";
import { distDir } from "../paths.ts";
import { addServeFlags, type ServeFlags } from "./serve-flags.ts";

/** Passed on to the service, if they are set. */
const VARIABLES = ["LUTHIER_WORKSPACE", "LUTHIER_CACHE", "LUTHIER_CONFIG"];

interface InstallFlags extends ServeFlags {
  user?: string;
  unitDir?: string;
  enable: boolean;
  print?: boolean;
}

/** Paths are made absolute, since the service starts in another folder. */
function serveCommand({ host, port, board = "hardware", device, profile, ...paths }: ServeFlags): string[] {
  const values = {
    host,
    port: String(port),
    board,
    device,
    profile: profile !== undefined && existsSync(profile) ? resolve(profile) : profile,
    workspace: paths.workspace && resolve(paths.workspace),
    "tls-cert": paths.tlsCert && resolve(paths.tlsCert),
    "tls-key": paths.tlsKey && resolve(paths.tlsKey),
  };
  const flags = Object.entries(values).flatMap(([name, value]) => (value ? [`--${name}`, value] : []));
  return [process.execPath, join(distDir, "luthier.js"), "serve", "--no-open", ...flags];
}

async function install(flags: InstallFlags, command: Command): Promise<void> {
  const { installService, isSystemWide } = await import("../boards/service/install.ts");
  const { unitText } = await import("../boards/service/unit.ts");
  if (flags.user !== undefined && !isSystemWide()) command.error("error: --user needs sudo.");
  const { env } = process;
  const text = unitText({
    command: serveCommand(flags),
    user: isSystemWide() ? (flags.user ?? (env.SUDO_USER || userInfo().username)) : undefined,
    environment: Object.fromEntries(VARIABLES.flatMap((name) => (env[name] ? [[name, resolve(env[name])]] : []))),
  });
  if (flags.print) process.stdout.write(text);
  else await installService(text, flags.unitDir, flags.enable);
}

export function addServiceCommand(program: Command): void {
  const service = program.command("service").description("start the agent at boot, with systemd");
  const unitDir = ["--unit-dir <dir>", "the folder for the unit (default: systemd's own)"] as const;
  addServeFlags(service.command("install"), { host: "0.0.0.0", board: "hardware" })
    .description("write the systemd unit, enable it and start it")
    .option("--user <name>", "whose rights the agent has (default: whoever ran sudo)")
    .option(...unitDir)
    .option("--no-enable", "only write the unit")
    .option("--print", "only print the unit")
    .action(install);
  service
    .command("uninstall")
    .description("stop the service and remove its unit")
    .option(...unitDir)
    .action(async (flags: { unitDir?: string }) => {
      const { uninstallService } = await import("../boards/service/install.ts");
      await uninstallService(flags.unitDir);
    });
}
