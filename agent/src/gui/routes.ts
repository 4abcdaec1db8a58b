import { readFile, stat } from "node:fs/promises";
import { basename, extname, join } from "node:path";
import { UserError } from "@luthier/protocol";
import { baseName } from "@luthier/protocol/files/project-names";
import { decodeText } from "@luthier/protocol/files/text";
import { type Response, Router } from "express";
import { distDir, installDir } from "../paths.ts";
import { confine } from "../projects/confine.ts";
import { ifMissing } from "../projects/disk.ts";
import type { AgentContext } from "../server/feature.ts";
import { type Grant, PAGE_PATH, type PageAccess } from "./access.ts";
import { LOGO, pageDocument, pageFileOf, reroot } from "./document.ts";

const MAX_TEXT_BYTES = 16 << 20;
const HEADERS = {
  // Sandboxed even when it is opened by its address, outside the IDE's frame.
  "Content-Security-Policy":
    "sandbox allow-scripts allow-forms allow-modals allow-pointer-lock allow-downloads; frame-ancestors 'self'",
  "Access-Control-Allow-Origin": "*",
  "Access-Control-Allow-Headers": "*",
  "Referrer-Policy": "no-referrer",
  "Cache-Control": "no-cache",
};

async function fileIn(root: string, names: string[]): Promise<string | undefined> {
  const path = names.join("/");
  if (path === "" || /(^|\/)\./.test(path)) return undefined;
  const file = await confine(root, path);
  return (await stat(file).catch(ifMissing))?.isFile() ? file : undefined;
}

async function readText(file: string): Promise<string> {
  if ((await stat(file)).size > MAX_TEXT_BYTES) {
    throw new UserError(
      `A page's sketch.js, HTML or CSS can be ${MAX_TEXT_BYTES >> 20} MB. Move its data to other files.`,
    );
  }
  return decodeText(await readFile(file)).text;
}

/** The addresses that a page has on a Bela, under the root of its grant. */
export function pageRoutes({ runs, workspace }: AgentContext, access: PageAccess): Router {
  async function locate({ project }: Grant, [area, ...names]: string[]): Promise<string | undefined> {
    const folder = await runs.folderOf(project);
    const library = (path: string[]): Promise<string | undefined> => fileIn(join(distDir, "ide", "gui-page"), path);
    switch (area) {
      case "js":
        return library(names);
      case "libraries":
        return names.at(-1)?.endsWith(".js")
          ? fileIn(join(installDir, "packages/bela-sdk/libraries"), names)
          : undefined;
      case "gui":
        return (names[0] === "js" && (await library(names.slice(1)))) || fileIn(folder, names);
      case "projects": {
        // A project that was copied or renamed still spells its old name. Another project's files are never served.
        const [name = "", ...path] = names;
        const isOthers = name !== baseName(project) && (await workspace.list()).some((other) => other.name === name);
        return isOthers ? undefined : fileIn(folder, path);
      }
    }
    return undefined;
  }

  async function sendDocument(response: Response, { project, root }: Grant): Promise<void> {
    const folder = await runs.folderOf(project);
    const mainHtml = (await pageFileOf(folder)) === "main.html" ? await fileIn(folder, ["main.html"]) : undefined;
    response.type("html").send(pageDocument(root, baseName(project), mainHtml && (await readText(mainHtml))));
  }

  const routes = Router({ strict: true });
  routes.use(`${PAGE_PATH}/:key`, (request, response, next) => {
    response.set(HEADERS).locals.grant = access.find(request.params.key as string);
    if (!response.locals.grant) response.status(404).type("text").send("This page's sketch is not running.");
    else if (request.method === "OPTIONS") response.sendStatus(204);
    else if (request.method !== "GET" && request.method !== "HEAD") response.sendStatus(405);
    else next();
  });
  routes.get(`${PAGE_PATH}/:key/gui/`, (_request, response) => sendDocument(response, response.locals.grant));
  routes.get(`${PAGE_PATH}/:key/images/logo_bar14.png`, (_request, response) => void response.type("svg").send(LOGO));
  routes.get(`${PAGE_PATH}/:key/*path`, async (request, response) => {
    const grant: Grant = response.locals.grant;
    const file = await locate(grant, (request.params.path as string[]).filter(Boolean));
    if (!file) response.status(404).type("text").send("The project has no such file.");
    else if (/\.(html?|css)$/i.test(file)) response.type(extname(file)).send(reroot(await readText(file), grant.root));
    else if (basename(file) === "sketch.js") response.type("js").send(await readText(file));
    else response.sendFile(file, { dotfiles: "allow", cacheControl: false });
  });
  return routes;
}
