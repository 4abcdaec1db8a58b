import { readFileSync } from "node:fs";
import { join } from "node:path";

/** The script behind a package's command, for Node to run. What is in node_modules/.bin needs a shell on Windows. */
export function binOf(workspace: string, name: string, command: string): string {
  const folder = join(workspace, "node_modules", name);
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return join(folder, typeof bin === "string" ? bin : bin[command]);
}
