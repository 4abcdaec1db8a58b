import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, STATUS_CODES } from "node:http";
import { createServer as createSecureServer } from "node:https";
import type { AddressInfo } from "node:net";
import type { Duplex } from "node:stream";
import { codeOf, messageOf, UserError } from "@luthier/protocol";
import { AUDIO_SOCKET_PATH, MAX_MESSAGE_BYTES, RELAY_PREFIX, SOCKET_PATH } from "@luthier/protocol/messages/envelope";
import { WebSocketServer } from "ws";
import { Boards } from "../boards/boards.ts";
import type { LocalChoice } from "../boards/choice.ts";
import { boardsFeature } from "../boards/feature.ts";
import { Workspace } from "../projects/workspace.ts";
import { foreignHostRefusal, foreignPageRefusal, isLoopback } from "./access/origin.ts";
import { randomSecret, storedSecret } from "./access/secrets.ts";
import { type Refusal, TokenGate } from "./access/token-gate.ts";
import type { AgentContext, Feature, RequestHandlers } from "./feature.ts";
import { features as allFeatures } from "./features.ts";
import { createHttpApp } from "./http-app.ts";
import { runFeature } from "./runs/feature.ts";
import { isAboutMachine } from "./runs/run-control.ts";
import { type SessionHost, serveListener, serveSession } from "./session.ts";
import { Viewers } from "./viewers.ts";

/** A page has one, and another while it plays sound. */
export const MAX_SOCKETS = 200;
const SOCKETS = new Map([
  [SOCKET_PATH, serveSession],
  [AUDIO_SOCKET_PATH, serveListener],
]);
const DROP_REPORT_MS = 1000;

export interface ServerOptions {
  host: string;
  port: number;
  workspaceDir: string;
  /** Beyond loopback, the stored token is required if none is given. */
  token?: string;
  /** Paths of PEM files. */
  tls?: { cert: string; key: string };
  /** Overrides the stored choice of where this machine's sketches play. */
  local?: LocalChoice;
}

export interface AgentServer {
  readonly url: string;
  /** The token that is required, if one is. */
  readonly token?: string;
  /** An address that signs one browser in. */
  invitation(): string;
  /** Stops the sketch and ends every connection. */
  close(): Promise<void>;
}

async function createWebServer({ tls }: ServerOptions): Promise<Server> {
  // No limit on a request's time, because a large upload may be slow.
  const limits = { requestTimeout: 0, headersTimeout: 60_000, keepAlive: true, keepAliveInitialDelay: 10_000 };
  if (!tls) return createServer(limits);
  try {
    return createSecureServer({ ...limits, cert: await readFile(tls.cert), key: await readFile(tls.key) });
  } catch (error) {
    throw new UserError(
      `The certificate or its key cannot be used (${messageOf(error)}). Give two PEM files that belong together.`,
    );
  }
}

function upgradeRefusal(request: IncomingMessage, gate: TokenGate | undefined): Refusal | undefined {
  const reason = (gate ? undefined : foreignHostRefusal(request)) ?? foreignPageRefusal(request);
  return reason ? { status: 403, reason } : gate?.refusalOf(request);
}

/** Another agent's pages can set up this machine's hardware. */
function hardwareRequestsOf(features: Feature[]): RequestHandlers {
  const all = features.flatMap(({ requests = {} }) => Object.entries(requests));
  return Object.fromEntries(all.filter(([type]) => isAboutMachine(type)));
}

/** The address by which this machine reaches its own server. */
function urlOf(server: Server, { host, tls }: ServerOptions): string {
  const name = { "0.0.0.0": "127.0.0.1", "::": "::1" }[host] ?? host;
  const { port } = server.address() as AddressInfo;
  return `${tls ? "https" : "http"}://${name.includes(":") ? `[${name}]` : name}:${port}/`;
}

async function listen(server: Server, { host, port }: ServerOptions): Promise<void> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    if (["EADDRNOTAVAIL", "ENOTFOUND"].includes(codeOf(error) ?? "")) {
      throw new UserError(`${host} is not an address of this machine. Use --host 0.0.0.0 to listen on all of them.`);
    }
    const cause =
      codeOf(error) === "EADDRINUSE"
        ? `Port ${port} is taken, perhaps by another Luthier`
        : `Cannot listen on ${host} port ${port} (${messageOf(error)})`;
    throw new UserError(`${cause}. Choose another with --port, or --port 0 for any free one.`);
  }
}

function refuseUpgrade(socket: Duplex, status: number, reason: string): void {
  socket.on("error", () => socket.destroy());
  const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\nContent-Type: text/plain`;
  socket.end(`${head}\r\n\r\n${reason}`, () => socket.destroy());
}

export async function startServer(options: ServerOptions): Promise<AgentServer> {
  const server = await createWebServer(options);
  const token = options.token ?? (isLoopback(options.host) ? undefined : await storedSecret("token"));
  // Where the key cannot be stored, cookies last only until the agent ends.
  const gate =
    token === undefined ? undefined : new TokenGate(token, await storedSecret("cookie-key").catch(randomSecret));
  let warnPages = (_message: string): void => {};
  const workspace = await Workspace.open(options.workspaceDir, (message) => {
    console.error(message);
    warnPages(message);
  });
  const viewers = new Viewers();
  const relays = new Viewers();
  const boards = await Boards.open(workspace, { pages: viewers, relays }, options.local);
  warnPages = (message) => boards.machine.runs.warn(message);
  const { emit, sendFrame } = viewers;
  const agent: AgentContext = {
    workspace,
    runs: boards.runs,
    emit,
    sendFrame,
  };
  const features = [boardsFeature(boards), ...(await Promise.all(allFeatures.map((create) => create(agent))))];
  const forPages: SessionHost = { agent, features, viewers };
  const relayed = { ...agent, runs: boards.machine.runs };
  const forRelays: SessionHost = {
    agent: relayed,
    features: [runFeature(relayed), { requests: hardwareRequestsOf(features) }],
    viewers: relays,
  };
  const closeFeatures = (): Promise<unknown> => Promise.all(features.map((feature) => feature.close?.()));

  server.on("request", createHttpApp(features, gate));
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  server.on("upgrade", (request, socket, head) => {
    const refusal = upgradeRefusal(request, gate);
    const { url = "" } = request;
    const host = url.startsWith(RELAY_PREFIX) ? forRelays : forPages;
    const serve = SOCKETS.get(host === forRelays ? url.slice(RELAY_PREFIX.length) : url);
    if (refusal) refuseUpgrade(socket, refusal.status, refusal.reason);
    else if (!serve) refuseUpgrade(socket, 404, `The socket is at ${SOCKET_PATH}.`);
    else if (host.viewers.socketCount >= MAX_SOCKETS)
      refuseUpgrade(socket, 503, "Too many pages are open. Close some.");
    else sockets.handleUpgrade(request, socket, head, (page) => serve(host, page));
  });

  try {
    await listen(server, options);
  } catch (error) {
    await closeFeatures();
    throw error;
  }
  // Only now, so that a second agent whose port is taken disturbs nothing.
  await boards.begin();
  const dropReporter = setInterval(() => viewers.reportDrops(), DROP_REPORT_MS);
  const url = urlOf(server, options);
  return {
    url,
    token,
    invitation: () => (gate ? `${url}?token=${gate.issueTicket()}` : url),
    async close() {
      clearInterval(dropReporter);
      server.close();
      server.closeAllConnections();
      for (const page of sockets.clients) page.terminate();
      await closeFeatures();
    },
  };
}
