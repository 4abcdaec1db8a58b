/**
 * `npm run sysroot [-- FOLDER]`: rebuilds the portable toolchain's C and C++ libraries, and their licences, from
 * Debian's sources. With a folder to work in, parts that are finished there are not built again.
 */
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { brotliCompressSync, constants } from "node:zlib";
import { createTar } from "nanotar";
import { SYSROOT_ARCHIVE } from "../../packages/compiler/src/portable/target.ts";
import { fetchSource } from "../../packages/compiler/src/source-package.ts";
import { installTestPackages } from "../test-packages.ts";
import { BUILD_PACKAGES, RECIPES } from "./recipes.ts";

const destination = fileURLToPath(new URL("../../packages/bela-sdk/portable", import.meta.url));
const kept = process.argv[2];
const work = kept ? resolve(kept) : mkdtempSync(join(tmpdir(), "luthier-sysroot-"));
const sysroot = join(work, "sysroot");

installTestPackages(BUILD_PACKAGES);
const notices: string[] = [];
for (const { name, suite, licences, build } of RECIPES) {
  const folder = join(work, suite);
  const source = join(folder, name);
  const scratch = join(work, `build-${name}`);
  if (!existsSync(join(scratch, "finished"))) {
    console.log(`Building ${name}`);
    rmSync(scratch, { recursive: true, force: true });
    mkdirSync(scratch, { recursive: true });
    if (!existsSync(join(source, licences[0]!))) await fetchSource(name, folder, { suite });
    build({ source, sysroot, scratch });
    writeFileSync(join(scratch, "finished"), "");
  }
  const version = readdirSync(folder).flatMap(
    (file) => new RegExp(`^${name}_(.*)\\.orig\\.tar\\.\\w+$`).exec(file)?.[1] ?? [],
  );
  const texts = licences.map((file) => readFileSync(join(source, file), "utf8").trim());
  notices.push([`== ${name} ${version[0]}, from Debian ${suite}`, ...texts].join("\n\n"));
}

// The same sources give the same bytes: the files are in order, and have no dates.
const files = readdirSync(sysroot, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => relative(sysroot, join(entry.parentPath, entry.name)))
  .sort()
  .map((name) => ({ name, data: readFileSync(join(sysroot, name)) }));
const params = { [constants.BROTLI_PARAM_QUALITY]: 10, [constants.BROTLI_PARAM_LGWIN]: 24 };
writeFileSync(
  join(destination, SYSROOT_ARCHIVE),
  brotliCompressSync(createTar(files, { attrs: { mtime: 0 } }), { params }),
);
const heading = `${SYSROOT_ARCHIVE} holds the following, built unchanged by \`npm run sysroot\`.`;
writeFileSync(join(destination, "LICENCES.txt"), `${[heading, ...notices].join("\n\n\n")}\n`);
if (!kept) rmSync(work, { recursive: true });
