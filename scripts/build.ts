/** Builds whatever in dist/ is older than its sources. Arguments name the parts to build: node, types, ide, notices. */
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "esbuild";
import { thirdPartyNotices } from "./notices.ts";
import { binOf } from "./package-bin.ts";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");

interface Part {
  sources: string[];
  build(): void | Promise<void>;
}

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === "node_modules" || /\.test\.tsx?$/.test(entry.name)) return [];
    return entry.isDirectory() ? filesUnder(join(folder, entry.name)) : [join(folder, entry.name)];
  });
}

/** zod's messages in fifty other languages would be half of what every command has to load. */
const englishOnly: Plugin = {
  name: "english-only",
  setup(hooks) {
    hooks.onLoad({ filter: /zod[\\/]v4[\\/]locales[\\/]index\.js$/ }, () => ({
      contents: 'export { default as en } from "./en.js";',
    }));
  },
};

async function buildNode(): Promise<void> {
  const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  for (const name of readdirSync(dist)) if (/\.js(\.map)?$/.test(name)) rmSync(join(dist, name));
  await build({
    absWorkingDir: root,
    entryPoints: {
      luthier: "agent/src/main.ts",
      engine: "packages/engine/src/main.ts",
      "audio-thread": "packages/engine/src/audio-thread/main.ts",
      "task-thread": "packages/engine/src/sketches/script/tasks/thread.ts",
      "pd-sensor-thread": "packages/engine/src/sketches/pd/sensor-thread.ts",
      "hardware-thread": "packages/engine/src/boards/hardware/thread.ts",
      "hardware-probe": "packages/engine/src/probe-main.ts",
      "safe-state": "packages/engine/src/boards/hardware/safe-state-main.ts",
      llvm: "packages/compiler/src/portable/llvm-main.ts",
      "wasm-keeper": "packages/engine/src/sketches/wasm/keeper-thread.ts",
      "wasm-thread": "packages/engine/src/sketches/wasm/thread.ts",
      runtime: "packages/runtime/src/index.ts",
      drivers: "packages/drivers/src/index.ts",
    },
    // Chunks lie beside the entries, so that `import.meta.url` locates dist/ from any module.
    outdir: dist,
    chunkNames: "chunk-[name]-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    mainFields: ["module", "main"],
    external: Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }),
    banner: {
      js: 'import { createRequire as $require } from "node:module"; const require = $require(import.meta.url);',
    },
    plugins: [englishOnly],
    logLevel: "warning",
  });
}

/** Declarations for `luthier` and `luthier/drivers`, with workspace imports made relative so that they stand alone. */
function buildTypes(): void {
  const types = join(dist, "types");
  rmSync(types, { recursive: true, force: true });
  execFileSync(process.execPath, [binOf(root, "typescript", "tsc"), "-p", "tsconfig.types.json"], {
    cwd: root,
    stdio: "inherit",
  });
  for (const file of filesUnder(types)) {
    const text = readFileSync(file, "utf8")
      .replace(/"@luthier\/([\w-]+)(?:\/([\w/-]+))?"/g, (_, name: string, path = "index") => {
        return `"./${relative(dirname(file), join(types, name, "src", path)).replaceAll(sep, "/")}.js"`;
      })
      .replace(/("\.[^"]*)\.ts"/g, '$1.js"');
    writeFileSync(file, text);
  }
}

function buildIde(): void {
  const cwd = join(root, "apps/ide");
  execFileSync(process.execPath, [binOf(cwd, "vite", "vite"), "build", "--logLevel", "warn"], {
    cwd,
    stdio: "inherit",
  });
}

function buildNotices(): void {
  const workspaces = ["agent", "apps/ide", "packages/engine"].map((folder) => join(root, folder));
  writeFileSync(join(dist, "THIRD-PARTY-NOTICES.txt"), thirdPartyNotices(workspaces));
}

const sourcesOf = (...names: string[]): string[] => names.map((name) => `packages/${name}/src`);
const parts: Record<string, Part> = {
  node: {
    sources: [
      "agent/src",
      ...sourcesOf("protocol", "drivers", "scope", "virtual-board", "runtime", "wasi", "compiler", "engine"),
    ],
    build: buildNode,
  },
  types: { sources: sourcesOf("protocol", "drivers", "runtime"), build: buildTypes },
  ide: { sources: ["apps/ide", ...sourcesOf("protocol", "scope")], build: buildIde },
  notices: { sources: [], build: buildNotices },
};

mkdirSync(dist, { recursive: true });
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
for (const name of wanted) {
  const part = parts[name];
  if (!part) throw new Error(`There is no part "${name}" to build. Choose from: ${Object.keys(parts).join(", ")}.`);
  const hash = createHash("sha256");
  const files = part.sources.flatMap((folder) => filesUnder(join(root, folder)));
  for (const file of [...files, join(root, "pnpm-lock.yaml"), fileURLToPath(import.meta.url)]) {
    hash.update(relative(root, file)).update(readFileSync(file));
  }
  const digest = hash.digest("hex");
  const stamp = join(dist, `${name}.stamp`);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) continue;
  console.error(`Building ${name}...`);
  rmSync(stamp, { force: true });
  await part.build();
  writeFileSync(stamp, digest);
}
