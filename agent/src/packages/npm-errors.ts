/** Turns npm's account of a failure into a cause and a remedy. */
import { UserError } from "@luthier/protocol";
import { z } from "zod";

const MAX_QUOTED_LENGTH = 300;
const Report = z.object({
  error: z.object({ code: z.coerce.string().catch(""), summary: z.string().catch(""), detail: z.string().catch("") }),
});
type Failure = z.infer<typeof Report>["error"];

function readFailure(report: string, log: string): Failure {
  try {
    return Report.parse(JSON.parse(report)).error;
  } catch {
    const lines = log.split("\n").map((line) => line.replace(/^npm (error|ERR!) ?/, ""));
    const summary = lines.find((line) => line.trim() !== "" && !/^(code|npm warn) /i.test(line));
    return { code: /^npm \S+ code (\w+)/m.exec(log)?.[1] ?? "", summary: summary ?? "it gave no reason", detail: log };
  }
}

function explain({ code, summary, detail }: Failure): string {
  const quoted = summary.split("\n")[0]!.slice(0, MAX_QUOTED_LENGTH).replace(/\.$/, "");
  if (code === "E404") {
    const name = /'(@?[^@']+)@[^']*'/.exec(detail)?.[1];
    return `The registry has no ${name ? `package named ${name}` : "such package"}. Check its spelling.`;
  }
  if (code === "ETARGET") {
    const spec = /found for (.*)/.exec(quoted)?.[1] ?? "such version";
    return `The registry has no ${spec}. Ask for another version, or leave it out for the latest.`;
  }
  if (/^(ENOTFOUND|EAI_|ECONN|ENET|EHOST|ERR_SOCKET|ENOTCACHED|E5\d\d)|TIME(D?)OUT|FETCH_ERROR/.test(code)) {
    return `The package registry cannot be reached (${code}). Check the network of the machine that runs Luthier, and try again.`;
  }
  if (/CERT|SIGNATURE/.test(code)) {
    return `The registry's certificate was refused (${code}). Check this machine's date, and npm's cafile setting.`;
  }
  if (/^(E401|E403|ENEEDAUTH)$/.test(code)) {
    return "The registry refused to give that package. If it is private, run npm login in the terminal.";
  }
  if (code === "EJSONPARSE") {
    return "npm cannot read package.json. Save it as UTF-8, with no comments or trailing commas.";
  }
  if (code === "ENOSPC") return "The disk is full. Make room, and try again.";
  if (/^(EACCES|EPERM|EROFS)$/.test(code))
    return `npm may not write there (${quoted}). Check the folder's owner and mode.`;
  if (code === "ENOTDIR" ? summary.includes("spawn") : /^(ENOGIT|EALLOWGIT)$/.test(code)) {
    return "A dependency comes from git, and installing it may run its code. If you trust it, run npm install in the terminal.";
  }
  return `npm failed: ${quoted}. For its whole report, run npm install in the terminal.`;
}

export class NpmError extends UserError {
  /** npm's own, such as "E404". */
  npmCode = "";

  /** From what npm wrote to its standard output and its standard error. */
  static from(report: string, log: string): NpmError {
    const failure = readFailure(report, log);
    return Object.assign(new NpmError(explain(failure)), { npmCode: failure.code });
  }
}
