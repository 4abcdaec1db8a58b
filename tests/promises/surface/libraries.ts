/** What sketches and Node programs are written against: the TypeScript exports and the C++ SDK. */
import { execFileSync } from "node:child_process";
import { parseDeclarations } from "../../../agent/src/editor/declarations.ts";
import { readLibrary } from "../../../agent/src/editor/library-files.ts";
import { readReference } from "../../../agent/src/editor/reference.ts";
import { GRAMMAR, readTypes } from "../../../agent/src/languages/ts/reference.ts";
import * as drivers from "../../../packages/drivers/src/index.ts";
import { SDK_ROOT } from "../../../packages/protocol/src/messages/editor.ts";
import * as runtime from "../../../packages/runtime/src/index.ts";
import { ROOT } from "../../support/luthier.ts";
import { demand } from "./facts.ts";

/** Headers that only the SDK's own include. */
const PLUMBING =
  /\/luthier\/|\/(Channel|DeviceFiles)\/|\/(DiskStream|PageCache|SoundFile|StreamSlot|WriteQueue|GuiLink|SharedFrame|TrillProtocol|Pinnacle\w+)\.h$/;

function withoutBrackets(text: string): string {
  const simpler = text.replace(/\([^()]*\)|\{[^{}]*\}|\[[^[\]]*\]|<[^<>]*>/g, "");
  return simpler === text ? text : withoutBrackets(simpler);
}

export function requiredArguments(signature: string) {
  const [parameters] = withoutBrackets(signature.slice(signature.indexOf("(") + 1).replaceAll("=>", "")).split(")");
  return parameters.split(",").filter((each) => /^\s*\w*:/.test(each)).length;
}

/** `overloads` are the declarations of one name. */
function factsOfName(name: string, overloads) {
  const counts = overloads.map(({ kind, signature }) => (kind === "function" ? requiredArguments(signature) : 0));
  const length = counts.length > 0 ? Math.min(...counts) : 0;
  return [name, ...Array.from({ length }, (_, index) => demand(name, `argument ${index + 1}`))];
}

function ancestryOf(value): string[] {
  return typeof value === "function" && value.name ? [value.name, ...ancestryOf(Object.getPrototypeOf(value))] : [];
}

function moduleFacts(module: string, values: object, typeNames: string[], declarations) {
  const declared = (owners, name: string) =>
    declarations.filter((each) => owners.includes(each.owner) && each.name === name);
  return [...Object.keys(values), ...typeNames].flatMap((name) => {
    const owners = [name, ...ancestryOf(values[name])];
    const members = declarations.filter(({ owner }) => owners.includes(owner)).map((each) => each.name);
    return [
      ...factsOfName(`${module} ${name}`, declared([undefined], name)),
      ...members.flatMap((member) => factsOfName(`${module} ${name}.${member}`, declared(owners, member))),
    ];
  });
}

export async function exportFacts() {
  // Only the published declarations say which members are private.
  execFileSync(process.execPath, ["--import", "tsx", "scripts/build.ts", "types"], { cwd: ROOT });
  const files = Object.entries(await readTypes());
  const declarationsIn = (folder: RegExp) =>
    files.flatMap(([path, source]) => (folder.test(path) ? parseDeclarations(source, GRAMMAR) : []));
  const documented = (await readReference()).flatMap(({ language, entries }) => (language === "ts" ? entries : []));
  const typeNames = documented.flatMap(({ owner, name }) => (owner ? [] : name));
  return [
    ...moduleFacts("luthier", runtime, typeNames, declarationsIn(/\/(runtime|drivers)\/src\//)),
    ...moduleFacts("luthier/drivers", drivers, [], declarationsIn(/\/drivers\/src\//)),
  ].filter((fact) => !/\.(sharedAcrossThreads|slots|link)\b/.test(fact));
}

export async function headerFacts() {
  const headers = await readLibrary(SDK_ROOT, /^(include|libraries)\/.*\.(h|hh|hpp)$/);
  return Object.keys(headers).flatMap((path) =>
    PLUMBING.test(path) ? [] : `#include <${path.slice(SDK_ROOT.length).replace(/^include\/(legacy\/)?/, "")}>`,
  );
}
