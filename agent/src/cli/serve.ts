import { networkInterfaces } from "node:os";
import { setFlagsFromString } from "node:v8";
import type { Command } from "commander";
import { defaultWorkspace } from "../paths.ts";
import type { AgentServer } from "../server/server.ts";
import { system } from "../system/index.ts";
import { addServeFlags, checkToken, type ServeFlags, tokenOption } from "./serve-flags.ts";

/** Time for a save that was under way. */
const LAST_WORK_MS = 3000;

async function openBrowser(url: string): Promise<void> {
  const explain = (): void => console.error("No browser could be opened. Open the address above yourself.");
  const { default: open } = await import("open");
  await open(url).then((child) => child.once("error", explain), explain);
}

function explainAccess({ url, token }: AgentServer, { host }: ServeFlags, isTokenGiven: boolean): void {
  if (token === undefined) return;
  if (host === "0.0.0.0" || host === "::") {
    const { protocol, port } = new URL(url);
    for (const each of Object.values(networkInterfaces()).flat()) {
      if (each?.family !== "IPv4" || each.internal) continue;
      console.error(`From other machines: ${protocol}//${each.address}:${port}/`);
    }
  }
  // A log, such as systemd's journal, may be read by others.
  if (isTokenGiven) console.error("The token is required.");
  else if (process.stderr.isTTY) console.error(`The token is ${token}`);
  else console.error("A token is required: `luthier token` prints it.");
}

async function serve(flags: ServeFlags & { token?: string; open: boolean }, command: Command): Promise<void> {
  const { port, host, workspace = defaultWorkspace(), token, tlsCert, tlsKey, board, device, profile } = flags;
  checkToken(command, token);
  // Sketches and terminals inherit the environment.
  delete process.env.LUTHIER_TOKEN;
  // Relaying sound makes steady, short-lived garbage, for which V8 would set aside 32 MB that a small board needs.
  setFlagsFromString("--semi-space-growth-factor=1");
  // Loaded here, so that the other commands start without express.
  const { startServer } = await import("../server/server.ts");
  const tls = tlsCert !== undefined && tlsKey !== undefined ? { cert: tlsCert, key: tlsKey } : undefined;
  const local = board && { board, device, profile };
  const server = await startServer({ host, port, workspaceDir: workspace, token, tls, local });
  const interrupted = new Promise((resolve) => {
    for (const signal of system.stopSignals) process.once(signal, resolve);
  });
  console.log(server.url);
  explainAccess(server, flags, token !== undefined);
  console.error(`Luthier is serving the projects in ${workspace}. Press Ctrl+C to stop.`);
  if (flags.open) void openBrowser(server.invitation());
  await interrupted;
  await server.close();
  // On Windows, node-pty leaves a thread running for each shell that has ended by itself.
  setTimeout(() => process.exit(), LAST_WORK_MS).unref();
}

export function addServeCommand(program: Command): void {
  addServeFlags(program.command("serve", { isDefault: true }), { host: "127.0.0.1", board: "as last chosen" })
    .description("serve the IDE, and print its address")
    .addOption(tokenOption("require this token, even on loopback"))
    .option("--no-open", "do not open a browser")
    .action(serve);

  program
    .command("token")
    .description("print the token that this machine's agent requires beyond loopback")
    .option("--new", "replace it; once the agent has restarted, every browser must sign in again")
    .action(async (flags: { new?: boolean }) => {
      const { renewSecret, storedSecret } = await import("../server/access/secrets.ts");
      console.log(await (flags.new ? renewSecret : storedSecret)("token"));
    });
}
