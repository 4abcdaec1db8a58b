import { type ChildProcessByStdio, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdir, writeFile } from "node:fs/promises";
import { setPriority } from "node:os";
import { join } from "node:path";
import type { Readable, Writable } from "node:stream";
import { fileURLToPath, pathToFileURL } from "node:url";
import { SDK_ROOT } from "@luthier/protocol/messages/editor";
import type { EventData, RequestParams } from "@luthier/protocol/messages/index";
import {
  createMessageConnection,
  type MessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-jsonrpc/node";
import { sdkDir } from "../../editor/library-files.ts";
import { cacheDir } from "../../paths.ts";
import { confine } from "../../projects/confine.ts";
import { hashOf, rename, uniqueId } from "../../projects/disk.ts";
import { pathWithin } from "../../projects/local-paths.ts";
import { requireTool } from "../../system/tools.ts";
import { type CompileCommand, compileCommands } from "./compile-commands.ts";

type Diagnostics = Omit<EventData<"clangd.diagnostics">, "project">;

/** Each open file holds its parsed headers in memory. */
const MAX_OPEN_FILES = 4;
/** The sound, and then builds, come first. */
const NICENESS = 10;
/** `--enable-config=false` keeps a project's .clangd from choosing flags; with no `--query-driver`, no compiler is run. */
const ARGUMENTS = [
  "--enable-config=false",
  "--clang-tidy=false",
  "--header-insertion=never",
  "--log=error",
  "-j=2",
  "--fallback-style=WebKit",
];
const CAPABILITIES = {
  textDocument: {
    hover: { contentFormat: ["markdown"] },
    completion: { completionItem: { documentationFormat: ["markdown"] } },
    signatureHelp: { signatureInformation: { parameterInformation: { labelOffsetSupport: true } } },
    // Or a diagnostic's notes would come as diagnostics of their own.
    publishDiagnostics: { relatedInformation: true },
  },
};

/** A clangd for one page's view of one project. */
export class Clangd {
  private readonly connection: MessageConnection;
  /** The text that clangd has of each file, the least recently used first. */
  private readonly texts = new Map<string, string>();
  private commandsJson = "";
  /** Messages about files must reach clangd in the order that the page sent them. */
  private queue: Promise<unknown> = Promise.resolve();
  private version = 0;
  isAlive = true;

  private constructor(
    readonly projectDir: string,
    private readonly databaseDir: string,
    private readonly child: ChildProcessByStdio<Writable, Readable, null>,
    onDiagnostics: (diagnostics: Diagnostics) => void,
  ) {
    this.connection = createMessageConnection(
      new StreamMessageReader(child.stdout),
      new StreamMessageWriter(child.stdin),
    );
    this.connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => {
      const path = this.editorPath(uri);
      if (path !== undefined && this.texts.has(path)) onDiagnostics({ path, diagnostics });
    });
    this.connection.listen();
    child.stdin.on("error", () => {});
    child.on("exit", () => this.stop());
  }

  /** Rejects if there is no clangd. */
  static async start(projectDir: string, onDiagnostics: (diagnostics: Diagnostics) => void): Promise<Clangd> {
    // With a database of our own, clangd reads none from the project, and keeps its index out of it.
    const databaseDir = join(cacheDir(), "clangd", hashOf(projectDir));
    await mkdir(databaseDir, { recursive: true });
    const [program, ...first] = requireTool("clangd");
    const child = spawn(program, [...first, ...ARGUMENTS, `--compile-commands-dir=${databaseDir}`], {
      cwd: databaseDir,
      stdio: ["pipe", "pipe", "ignore"],
    });
    await once(child, "spawn");
    const clangd = new Clangd(projectDir, databaseDir, child, onDiagnostics);
    try {
      setPriority(child.pid!, NICENESS);
    } catch {
      // It is already nicer than that.
    }
    try {
      const rootUri = pathToFileURL(projectDir).href;
      await clangd.connection.sendRequest("initialize", {
        processId: process.pid,
        rootUri,
        capabilities: CAPABILITIES,
      });
      await clangd.connection.sendNotification("initialized", {});
      return clangd;
    } catch (error) {
      clangd.stop();
      throw error;
    }
  }

  /** Diagnostics follow if the text, a header or a flag has changed. */
  check(path: string, text: string): Promise<void> {
    return this.inTurn(async () => {
      await this.updateCommands(path);
      const uri = await this.send(path, text);
      await this.connection.sendNotification("textDocument/didSave", { textDocument: { uri } });
    });
  }

  async ask({ path, text, method, position, trigger }: RequestParams<"clangd.ask">): Promise<unknown> {
    const uri = await this.inTurn(async () => {
      if (!this.texts.has(path)) await this.updateCommands(path);
      return this.send(path, text);
    });
    const context = { triggerKind: trigger ? 2 : 1, triggerCharacter: trigger, includeDeclaration: true };
    const params = { textDocument: { uri }, position, context, options: { tabSize: 4, insertSpaces: false } };
    // clangd answers with an error where it has nothing to say, or a later edit has overtaken the question.
    const result = await this.connection.sendRequest(`textDocument/${method}`, params).catch(() => null);
    if (method !== "definition" && method !== "references") return result;
    return ((result ?? []) as { uri: string }[]).flatMap((place) => {
      const found = this.editorPath(place.uri);
      return found === undefined ? [] : { ...place, uri: found };
    });
  }

  stop(): void {
    this.isAlive = false;
    this.connection.dispose();
    this.child.kill("SIGKILL");
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => {});
    return result;
  }

  /** Undefined for a file that the editor does not show, such as a system header. */
  private editorPath(uri: string): string | undefined {
    const file = fileURLToPath(uri);
    const inSdk = pathWithin(sdkDir, file);
    return pathWithin(this.projectDir, file) ?? (inSdk && SDK_ROOT + inSdk);
  }

  private uriOf(path: string): string {
    return pathToFileURL(join(this.projectDir, path)).href;
  }

  private async send(path: string, text: string): Promise<string> {
    const known = this.texts.get(path);
    if (known === undefined) await confine(this.projectDir, path);
    const textDocument = { uri: this.uriOf(path), version: ++this.version };
    this.texts.delete(path);
    this.texts.set(path, text);
    if (known === undefined) {
      await this.connection.sendNotification("textDocument/didOpen", {
        textDocument: { ...textDocument, languageId: "cpp", text },
      });
    } else if (known !== text) {
      await this.connection.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
    }
    for (const old of [...this.texts.keys()].slice(0, -MAX_OPEN_FILES)) {
      this.texts.delete(old);
      await this.connection.sendNotification("textDocument/didClose", { textDocument: { uri: this.uriOf(old) } });
    }
    return textDocument.uri;
  }

  /** The file on disk feeds the index, which finds definitions in other sources. The message takes effect at once. */
  private async updateCommands(path: string): Promise<void> {
    const commands = await compileCommands(this.projectDir, [path, ...this.texts.keys()]);
    const json = JSON.stringify(commands);
    if (json === this.commandsJson) return;
    this.commandsJson = json;
    const staged = join(this.databaseDir, uniqueId());
    await writeFile(staged, json);
    await rename(staged, join(this.databaseDir, "compile_commands.json"));
    const change = ({ file, directory, arguments: args }: CompileCommand): [string, object] => [
      file,
      { workingDirectory: directory, compilationCommand: args },
    ];
    const settings = { compilationDatabaseChanges: Object.fromEntries(commands.map(change)) };
    await this.connection.sendNotification("workspace/didChangeConfiguration", { settings });
  }
}
