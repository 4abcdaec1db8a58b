import { isExampleId, isWithin } from "@luthier/protocol/files/project-names";
import { create } from "zustand";
import { request, useConnection } from "../../../agent/connection.ts";
import { Listeners } from "../../../state/listeners.ts";
import { toast } from "../../../ui/toasts.ts";
import { DraftSlot } from "./drafts.ts";
import { type DocumentStore, TextDocument } from "./text-document.ts";

/** The open project's, and those of others that still have edits to save. */
export const sessions = new Set<ProjectSession>();
export const projectMoved = new Listeners<[from: string, to: string]>();
/** Every document with an unconfirmed edit, in any project. */
export const useUnsaved = create<{ unsaved: { session: ProjectSession; document: TextDocument }[] }>(() => ({
  unsaved: [],
}));

let nextNumber = 1;

function publishUnsaved(): void {
  const unsaved = [...sessions].flatMap((session) =>
    session.documents.filter(({ isDirty }) => isDirty).map((document) => ({ session, document })),
  );
  if (unsaved.length + useUnsaved.getState().unsaved.length > 0) useUnsaved.setState({ unsaved });
}

/** The path that `path` has after `from` is moved to `to`. */
export function movedPath(path: string, from: string, to: string): string {
  return isWithin(path, from) ? to + path.slice(from.length) : path;
}

/** A project's documents. It stays the same when the project is renamed, or turns from an example into a copy. */
export class ProjectSession {
  readonly number = nextNumber++;
  private readonly workspace = useConnection.getState().workspace ?? "";
  private readonly byPath = new Map<string, TextDocument>();
  private readonly slots: DraftSlot[] = [];
  private copying: Promise<void> | undefined;

  private constructor(public id: string) {}

  static of(id: string): ProjectSession {
    const session = [...sessions].find((each) => each.id === id) ?? new ProjectSession(id);
    sessions.add(session);
    return session;
  }

  get documents(): TextDocument[] {
    return [...this.byPath.values()];
  }

  /** False if closing the page now would lose an edit. */
  get isSafe(): boolean {
    return this.slots.every((slot) => slot.isSafe);
  }

  find(path: string): TextDocument | undefined {
    return this.byPath.get(path);
  }

  /** The one document of a file, which starts loading when it is first asked for. */
  document(path: string): TextDocument {
    const known = this.byPath.get(path);
    if (known) return known;
    const document = new TextDocument(path, this.storeForDocument());
    this.byPath.set(path, document);
    document.changed.add(publishUnsaved);
    void document.refresh();
    return document;
  }

  /** The id under which the project can be changed. An example is copied to the workspace first. */
  async own(): Promise<string> {
    if (isExampleId(this.id)) {
      this.copying ??= this.copyExample().finally(() => {
        this.copying = undefined;
      });
      await this.copying;
    }
    return this.id;
  }

  async saveAll(within = ""): Promise<void> {
    await Promise.all(this.documents.filter(({ path }) => isWithin(path, within)).map((document) => document.save()));
  }

  renamed(to: string): void {
    const from = this.id;
    this.id = to;
    for (const document of this.documents) document.keepDraft();
    projectMoved.call(from, to);
  }

  fileMoved(from: string, to: string): void {
    for (const document of this.documents.filter(({ path }) => isWithin(path, from))) {
      const path = movedPath(document.path, from, to);
      // A file that was replaced keeps its document, which finds the new text or a conflict as after any change.
      if (this.byPath.has(path) && (!document.isDirty || this.byPath.get(path)!.isDirty)) continue;
      this.byPath.delete(document.path);
      this.byPath.set(path, document);
      document.path = path;
      document.keepDraft();
      // News of the old path's going may have come first.
      void document.refresh();
    }
  }

  private async copyExample(): Promise<void> {
    const { id } = await request("projects.duplicate", { project: this.id });
    this.renamed(id);
    toast(`The example is now your own project, "${id}".`);
  }

  private storeForDocument(): DocumentStore {
    const slot = new DraftSlot();
    this.slots.push(slot);
    return {
      read: (path) => request("files.read", { project: this.id, path }),
      save: async (path, text, base) => {
        if (useConnection.getState().workspace !== this.workspace)
          throw new Error("The agent serves another workspace.");
        return request("files.save", { project: await this.own(), path, text, base });
      },
      keepDraft: (path, edit) => {
        const { workspace } = this;
        if (edit) slot.write({ version: 1, workspace, project: this.id, path, timeMs: Date.now(), ...edit });
        else slot.clear();
      },
    };
  }
}
