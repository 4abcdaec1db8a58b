/** Downloads Debian's source packages, with a private sources list and state, so that the system's are left alone. */
import { existsSync } from "node:fs";
import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { UserError } from "@luthier/protocol";
import { runTool } from "./tool.ts";

const APT = "/etc/apt";

async function systemSourceFiles(): Promise<string[]> {
  const parts = await readdir(join(APT, "sources.list.d")).catch(() => []);
  const paths = [join(APT, "sources.list"), ...parts.map((name) => join(APT, "sources.list.d", name))];
  return paths.filter((path) => /\.(list|sources)$/.test(path) && existsSync(path));
}

/** The entries for the distribution's own release, turned into source entries for `suite`. Either of apt's formats. */
export function sourceEntries(text: string, isDeb822: boolean, release: string, suite = release): string {
  const isOurs = (words: string[]): boolean =>
    words.includes(release) && words.some((word) => /^(main|universe)$/.test(word));
  const lines = text.split("\n").filter((line) => !line.trimStart().startsWith("#"));
  if (!isDeb822) {
    return lines
      .filter((line) => /^\s*deb\s/.test(line) && isOurs(line.split(/\s+/)))
      .map((line) => line.replace("deb", "deb-src").replace(new RegExp(`\\s${release}\\s`), ` ${suite} `))
      .join("\n");
  }
  const stanzas = lines
    .join("\n")
    .split(/\n\s*\n/)
    .filter((stanza) => isOurs(stanza.split(/\s+/)));
  return stanzas
    .map((stanza) => stanza.replace(/^Types:.*/m, "Types: deb-src").replace(/^Suites:.*/m, `Suites: ${suite}`))
    .join("\n\n");
}

export async function runOrExplain(what: string, command: string[], cwd: string, signal?: AbortSignal): Promise<void> {
  const { ok, output } = await runTool(command, { cwd, signal });
  if (!ok) throw new UserError(`Could not ${what}: ${output.trim().split("\n").slice(-3).join(" ")}`);
}

/** Unpacks the authors' own source as `folder`/`name`. It is that of the system's release, unless `suite` names another. */
export async function fetchSource(
  name: string,
  folder: string,
  { suite, signal }: { suite?: string; signal?: AbortSignal } = {},
): Promise<string> {
  const release = /^VERSION_CODENAME="?(\w+)/m.exec(await readFile("/etc/os-release", "utf8").catch(() => ""))?.[1];
  const files = await systemSourceFiles();
  if (!release || files.length === 0) throw new UserError(`This system has no apt, from which to get ${name}'s source`);

  for (const each of ["sources", "lists/partial", "cache", name]) await mkdir(join(folder, each), { recursive: true });
  for (const [index, path] of files.entries()) {
    const isDeb822 = path.endsWith(".sources");
    const entries = sourceEntries(await readFile(path, "utf8"), isDeb822, release, suite);
    await writeFile(join(folder, "sources", `${index}.${isDeb822 ? "sources" : "list"}`), `${entries}\n`);
  }
  const options = [
    "Dir::Etc::SourceList=/dev/null",
    `Dir::Etc::SourceParts=${join(folder, "sources")}`,
    `Dir::State::Lists=${join(folder, "lists")}`,
    `Dir::Cache=${join(folder, "cache")}`,
    "Acquire::Languages=none",
  ];
  const aptGet = ["apt-get", "-qq", ...options.flatMap((option) => ["-o", option])];
  await runOrExplain("list the system's source packages", [...aptGet, "update"], folder, signal);
  await runOrExplain(`download ${name}'s source`, [...aptGet, "source", "--download-only", name], folder, signal);

  const archive = (await readdir(folder)).find((file) => file.startsWith(`${name}_`) && /\.orig\.tar\.\w+$/.test(file));
  if (!archive) throw new UserError(`The ${name} source package has no archive of its authors' own source`);
  await runOrExplain(
    `unpack ${name}'s source`,
    ["tar", "-xf", archive, "-C", name, "--strip-components=1", "--no-same-owner"],
    folder,
    signal,
  );
  return join(folder, name);
}
