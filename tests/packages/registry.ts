import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A package registry on loopback, for the real npm. It never answers for the package "slow". */
export class Registry {
  private readonly dir = mkdtempSync(join(tmpdir(), "luthier-registry-"));
  private readonly answers = new Map<string, string | Buffer>();
  readonly asked: string[] = [];
  private readonly server = createServer((request, response) => {
    const path = decodeURIComponent(request.url!.slice(1));
    this.asked.push(path);
    if (path === "slow") return;
    const answer = this.answers.get(path);
    response.writeHead(answer ? 200 : 404, { "content-type": "application/json" }).end(answer ?? "{}");
  });
  url = "";

  async start() {
    await once(this.server.listen(0, "127.0.0.1"), "listening");
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/`;
  }

  /** Makes npm use this registry and a cache of its own, and none of the machine's settings. */
  get env() {
    return {
      npm_config_registry: this.url,
      npm_config_cache: join(this.dir, "cache"),
      npm_config_userconfig: join(this.dir, "user-settings"),
      npm_config_globalconfig: join(this.dir, "global-settings"),
      npm_config_noproxy: "127.0.0.1",
    };
  }

  publish(name: string, fields: object, files: Record<string, string>) {
    const manifest = { name, version: "1.2.3", ...fields };
    const folder = mkdtempSync(join(this.dir, "package-"));
    mkdirSync(join(folder, "package"));
    for (const [file, text] of Object.entries({ ...files, "package.json": JSON.stringify(manifest) })) {
      writeFileSync(join(folder, "package", file), text);
    }
    const archive = execFileSync("tar", ["-cz", "-C", folder, "package"]);
    const path = `${name}/-/${name.replace(/.*\//, "")}-${manifest.version}.tgz`;
    const dist = {
      tarball: this.url + path,
      integrity: `sha512-${createHash("sha512").update(archive).digest("base64")}`,
    };
    const versions = { [manifest.version]: { ...manifest, dist } };
    this.answers
      .set(path, archive)
      .set(name, JSON.stringify({ name, "dist-tags": { latest: manifest.version }, versions }));
  }

  stop() {
    this.server.close();
    this.server.closeAllConnections();
    rmSync(this.dir, { recursive: true, force: true });
  }
}
