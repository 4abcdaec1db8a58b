import { z } from "zod";
import { LANGUAGES } from "../languages/index.ts";
import { Empty, request } from "./define.ts";

/** The largest file that opens as text. */
export const MAX_TEXT_BYTES = 4 * 1024 * 1024;
/** The most that one upload or import may hold, after expansion. */
export const MAX_IMPORT_BYTES = 2 * 1024 ** 3;
/** The most files and folders in one upload or import, and in a project's listing. */
export const MAX_ENTRIES = 20_000;

const Name = z.string().max(4096);
/** A workspace folder's name, or an example's id. */
const project = Name;
const path = Name;
const InProject = z.object({ project });
const InFile = z.object({ project, path });
const Text = z.string().max(MAX_TEXT_BYTES);
/** A hash of a file's bytes; null when there is no such file. */
const Version = z.string().max(64).nullable();
const replace = z.boolean().default(false);
/** Names a set of uploads that are placed together. The page chooses it. */
export const BatchId = z.string().regex(/^[a-z0-9]{8,40}$/);
/** What is in the way. Unless it is empty, nothing was changed: ask the user, and repeat with `replace`. */
const existing = z.array(z.string());

export const ProjectInfo = z.object({
  id: z.string(),
  name: z.string(),
  language: z.enum(LANGUAGES).optional(),
  /** Why it cannot be opened. */
  problem: z.string().optional(),
});
export type ProjectInfo = z.infer<typeof ProjectInfo>;

export const ExampleInfo = ProjectInfo.extend({ topic: z.string(), title: z.string(), summary: z.string() });
export type ExampleInfo = z.infer<typeof ExampleInfo>;

export const FileEntry = z.object({
  path: z.string(),
  kind: z.enum(["file", "folder", "link"]),
  size: z.number(),
  /** Changes with every write, even one that puts the file's time back. */
  stamp: z.string(),
});
export type FileEntry = z.infer<typeof FileEntry>;

export const FileContent = z.object({
  version: Version,
  /** Null when the file is missing, binary or too large. */
  text: z.string().nullable(),
  encoding: z.string().optional(),
});
export type FileContent = z.infer<typeof FileContent>;

export const SaveResult = z.discriminatedUnion("saved", [
  z.object({ saved: z.literal(true), version: z.string(), encoding: z.string() }),
  z.object({ saved: z.literal(false), current: FileContent }),
]);
export type SaveResult = z.infer<typeof SaveResult>;

export const REVISION_REASONS = ["saved", "found", "refused"] as const;
/** "found" is a text that Luthier did not write; "refused" is the side of a conflict that was not saved. */
export const Revision = z.object({
  id: z.string(),
  timeMs: z.number(),
  reason: z.enum(REVISION_REASONS),
  version: z.string(),
  size: z.number(),
});
export type Revision = z.infer<typeof Revision>;

export const TrashItem = z.object({
  id: z.string(),
  project: z.string(),
  /** Empty for a whole project. */
  path: z.string(),
  reason: z.enum(["deleted", "replaced"]),
  timeMs: z.number(),
});
export type TrashItem = z.infer<typeof TrashItem>;

export const GitStatus = z.object({
  branch: z.string(),
  changes: z.array(z.object({ path: z.string(), kind: z.enum(["added", "modified", "deleted", "conflicted"]) })),
  log: z.array(z.object({ id: z.string(), author: z.string(), timeMs: z.number(), subject: z.string() })),
});
export type GitStatus = z.infer<typeof GitStatus>;

export const SearchQuery = z.object({
  text: z.string().min(1).max(1000),
  regex: z.boolean(),
  matchCase: z.boolean(),
  wholeWord: z.boolean(),
});
export type SearchQuery = z.infer<typeof SearchQuery>;

export const SearchResult = z.object({
  files: z.array(
    z.object({
      path: z.string(),
      version: z.string(),
      /** `before` and `after` are the rest of the line, shortened. */
      matches: z.array(
        z.object({ line: z.number(), column: z.number(), before: z.string(), text: z.string(), after: z.string() }),
      ),
    }),
  ),
  truncated: z.boolean(),
});
export type SearchResult = z.infer<typeof SearchResult>;

const CommitId = z.string().regex(/^[0-9a-f]{40,64}$/);

export const projectsMessages = {
  requests: {
    "projects.list": request(Empty, z.object({ projects: z.array(ProjectInfo), examples: z.array(ExampleInfo) })),
    "projects.create": request(z.object({ name: Name, language: z.enum(LANGUAGES) }), ProjectInfo),
    /** Without a name, the copy takes the first free one. */
    "projects.duplicate": request(z.object({ project, name: Name.optional() }), ProjectInfo),
    "projects.rename": request(z.object({ project, name: Name, replace }), z.object({ existing })),
    "projects.delete": request(InProject, TrashItem),
    /** A download cannot report a problem, so the page asks first. Without a project, for all of them. */
    "projects.checkExport": request(
      InProject.partial(),
      z.object({ warnings: z.array(z.string()), notes: z.array(z.string()).default([]) }),
    ),
    /** Starts `files.changed` events for this project, in place of the last one. */
    "projects.watch": request(InProject, Empty),

    "files.list": request(InProject, z.object({ entries: z.array(FileEntry), truncated: z.boolean() })),
    "files.read": request(InFile, FileContent),
    "files.save": request(InFile.extend({ text: Text, base: Version }), SaveResult),
    "files.makeFolder": request(InFile, Empty),
    "files.move": request(InFile.extend({ to: path, replace }), z.object({ existing })),
    "files.delete": request(InFile, TrashItem),
    "files.search": request(InProject.extend({ query: SearchQuery }), SearchResult),
    /** `skipped` are the files that have changed since the search. */
    "files.replace": request(
      InProject.extend({
        query: SearchQuery,
        replacement: Name,
        files: z.array(z.object({ path, version: z.string() })).max(MAX_ENTRIES),
      }),
      z.object({ skipped: z.array(z.string()) }),
    ),

    "uploads.place": request(z.object({ batch: BatchId, project, folder: path, replace }), z.object({ existing })),
    /** The batch holds one zip, or the files of a folder. */
    "uploads.import": request(
      z.object({ batch: BatchId, name: Name.optional(), replace }),
      z.object({ existing, projects: z.array(z.string()) }),
    ),
    "uploads.discard": request(z.object({ batch: BatchId }), Empty),

    "history.list": request(InFile, z.array(Revision)),
    "history.read": request(InFile.extend({ id: Name }), z.object({ text: z.string() })),
    /** Keeps a text that the user is about to give up. */
    "history.keep": request(InFile.extend({ text: Text }), Empty),
    "trash.list": request(Empty, z.array(TrashItem)),
    "trash.restore": request(z.object({ id: Name, replace }), z.object({ existing })),
    "trash.empty": request(z.object({ ids: z.array(Name).max(MAX_ENTRIES) }), Empty),

    /** Null when the project is not a repository. */
    "git.status": request(InProject, GitStatus.nullable()),
    "git.init": request(InProject, Empty),
    /** The file as last committed; empty if it is new. */
    "git.committed": request(InFile, z.object({ text: z.string() })),
    "git.show": request(InProject.extend({ commit: CommitId }), z.object({ text: z.string() })),
    "git.commit": request(
      InProject.extend({ message: z.string().min(1).max(10_000), paths: z.array(path).min(1).max(MAX_ENTRIES) }),
      Empty,
    ),
  },
  commands: {},
  events: {
    "projects.changed": Empty,
    /** A project (empty `path`) or something in it was renamed through this agent. */
    "projects.moved": z.object({ project, path, to: Name }),
    "files.changed": InProject,
  },
};
