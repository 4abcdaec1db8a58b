import { z } from "zod";
import { LANGUAGES_WITH_REFERENCE } from "../languages/index.ts";
import { Empty, request } from "./define.ts";
import { MAX_TEXT_BYTES } from "./projects.ts";

/** Where Luthier's own read-only files appear in the editor. A project's paths never start with a slash. */
export const TYPES_ROOT = "/luthier/";
export const SDK_ROOT = "/bela/";
export const TYPES_ENTRY = `${TYPES_ROOT}runtime/src/index.d.ts`;

export const ApiEntry = z.object({
  name: z.string(),
  /** The class or structure that it is a member of. */
  owner: z.string().optional(),
  kind: z.enum(["function", "class", "value", "type"]),
  signature: z.string(),
  doc: z.string(),
  path: z.string(),
  line: z.number(),
});
export type ApiEntry = z.infer<typeof ApiEntry>;

export const ApiLibrary = z.object({
  name: z.string(),
  language: z.enum(LANGUAGES_WITH_REFERENCE),
  summary: z.string(),
  /** The line that brings it into a sketch. */
  usage: z.string(),
  entries: z.array(ApiEntry),
});
export type ApiLibrary = z.infer<typeof ApiLibrary>;

/** What a page may ask clangd, by the Language Server Protocol's names under `textDocument/`. */
export const CLANGD_METHODS = [
  "completion",
  "hover",
  "signatureHelp",
  "definition",
  "references",
  "formatting",
] as const;
export type ClangdMethod = (typeof CLANGD_METHODS)[number];

const SourceFile = z.object({ project: z.string(), path: z.string(), text: z.string().max(MAX_TEXT_BYTES) });
const Position = z.object({ line: z.number().int().nonnegative(), character: z.number().int().nonnegative() });

export const editorMessages = {
  requests: {
    /** The declarations of the `luthier` module, by path. */
    "editor.types": request(Empty, z.record(z.string(), z.string())),
    "editor.libraryFile": request(z.object({ path: z.string() }), z.object({ text: z.string() })),
    "editor.reference": request(Empty, z.array(ApiLibrary)),
    /** Has clangd check a file. Its findings follow as `clangd.diagnostics`. */
    "clangd.check": request(SourceFile, z.object({ available: z.boolean() })),
    /** The result is the protocol's, with the editor's paths in place of URIs. */
    "clangd.ask": request(
      SourceFile.extend({
        method: z.enum(CLANGD_METHODS),
        position: Position.optional(),
        trigger: z.string().max(1).optional(),
      }),
      z.object({ available: z.boolean(), result: z.unknown() }),
    ),
  },
  commands: {},
  events: {
    "clangd.diagnostics": z.object({
      project: z.string(),
      path: z.string(),
      diagnostics: z.array(
        z.object({
          range: z.object({ start: Position, end: Position }),
          severity: z.number().optional(),
          message: z.string(),
        }),
      ),
    }),
  },
};
