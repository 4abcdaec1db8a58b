/** Names of npm packages, as a user types them and as a sketch imports them. */

const NAME = /^(?:@[a-z0-9][\w.-]*\/)?[a-z0-9][\w.-]*$/i;
const VERSION = /^[\w^~<>=*][\w.^~<>=*|+ -]*$/;
/** npm takes these for files. */
const ARCHIVE = /\.(tgz|tar|tar.gz)$/i;
const MAX_LENGTH = 214;

export function isPackageName(name: string): boolean {
  return name.length <= MAX_LENGTH && NAME.test(name);
}

/** "tonal@6" names "tonal". */
export function nameInSpec(spec: string): string {
  return spec.replace(/(?<=.)@.*/s, "");
}

/** Why `spec` is not a package of the registry, with or without a version. */
export function packageSpecProblem(spec: string): string | undefined {
  const name = nameInSpec(spec);
  if (name === "luthier") return "Luthier is always there. Import it without adding it.";
  if (name.startsWith("node:")) return `${name} is part of Node. Import it without adding it.`;
  if (ARCHIVE.test(spec) || /^[./~]|:/.test(spec)) {
    return "Only packages of the registry can be added here. For a folder, a file or a URL, run npm install in the terminal.";
  }
  if (!isPackageName(name)) return "That is not a package's name. Type one name, such as tonal or @tonejs/midi.";
  if (spec !== name && (spec.length > 2 * MAX_LENGTH || !VERSION.test(spec.slice(name.length + 1)))) {
    return `That is not a version. Write it as in ${name}@1.2.3, or leave it out for the latest.`;
  }
  return undefined;
}

/** The package that an import names: "tonal" for "tonal/scale". Undefined for a path, for Luthier and for "node:fs". */
export function packageOfImport(specifier: string): string | undefined {
  const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  return isPackageName(name) && name !== "luthier" ? name : undefined;
}

/** Where DefinitelyTyped keeps the declarations of a package that has none. */
export function typesPackageOf(name: string): string {
  return `@types/${name.replace(/^@(.*)\//, "$1__")}`;
}
