/** Describes the packages that a project's package.json names. */
import { join } from "node:path";
import { messageOf } from "@luthier/protocol";
import { typesPackageOf } from "@luthier/protocol/files/package-names";
import type { PackageInfo, PackageList } from "@luthier/protocol/messages/packages";
import { statOf } from "../projects/disk.ts";
import { packagesStamp } from "./changes.ts";
import { type DeclarationsPlan, planDeclarations } from "./declarations.ts";
import { type InstalledPackage, InstalledPackages } from "./installed.ts";
import { declaredIn, readManifest } from "./manifest.ts";

const MAX_DESCRIPTION_LENGTH = 300;

type Types = NonNullable<PackageInfo["installed"]>["types"];

async function hasInstallScript({ dir, manifest: { scripts } }: InstalledPackage): Promise<boolean> {
  // npm takes a binding.gyp for a script that compiles it.
  return Boolean(
    scripts.preinstall || scripts.install || scripts.postinstall || (await statOf(join(dir, "binding.gyp"))),
  );
}

function typesOf(own: InstalledPackage, installed: InstalledPackages, plan: DeclarationsPlan): Types {
  const separate = installed.roots.get(typesPackageOf(own.name));
  if (plan.tooLarge.has(own)) return "tooLarge";
  // Only those that the editor has built in are left out of the plan.
  if (plan.files.get(own)?.length !== 0) return "own";
  if (!separate) return "none";
  return plan.tooLarge.has(separate) ? "tooLarge" : "separate";
}

export async function describePackages(projectDir: string): Promise<PackageInfo[]> {
  const declared = declaredIn(await readManifest(projectDir));
  if (declared.size === 0) return [];
  const installed = await InstalledPackages.of(projectDir);
  const plan = await planDeclarations(installed);
  const packages: PackageInfo[] = [];
  for (const [name, wanted] of declared) {
    const own = installed.roots.get(name);
    if (!own) {
      packages.push({ name, wanted });
      continue;
    }
    const scripted = new Set<string>();
    for (const each of installed.withDependencies(own)) if (await hasInstallScript(each)) scripted.add(each.name);
    const description = own.manifest.description.slice(0, MAX_DESCRIPTION_LENGTH);
    const types = typesOf(own, installed, plan);
    packages.push({
      name,
      wanted,
      installed: { version: own.manifest.version, description, types, scripted: [...scripted] },
    });
  }
  return packages.sort((a, b) => a.name.replace("@", "").localeCompare(b.name.replace("@", ""), "en"));
}

/** A page asks after every change to a project's files, and nearly always nothing has happened to its packages. */
let latest: PackageList | undefined;

export async function listPackages(projectDir: string): Promise<PackageList> {
  const stamp = await packagesStamp(projectDir);
  if (latest?.stamp === stamp) return latest;
  latest = await describePackages(projectDir).then(
    (packages) => ({ packages, stamp }),
    (error) => ({ packages: [], stamp, problem: messageOf(error) }),
  );
  return latest;
}
