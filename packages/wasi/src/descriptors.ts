/** A program's open files, in memory that all its threads share. */
import { closeSync } from "node:fs";
import { threadId } from "node:worker_threads";
import { fail } from "./errno.ts";

export const Kind = { FREE: 0, CLAIMED: 1, FILE: 2, STREAM: 3, FOLDER: 4, CLOSING: 5 } as const;
/** The root of the tree. The standard streams come before it. */
export const ROOT = 3;

const COUNT = 1024;
const PATH_BYTES = 1024;
const Word = { KIND: 0, HOST: 1, FLAGS: 2, OPENER: 3, PATH_LENGTH: 4 } as const;
const WORDS = 8;
const POSITIONS_AT = 4 * WORDS * COUNT;
const PATHS_AT = POSITIONS_AT + 8 * COUNT;

export class Descriptors {
  /** For a `FILE`. Node has no `lseek`, so each read and write names its place. */
  readonly positions: Float64Array;
  private readonly words: Int32Array;
  private readonly paths: Buffer;

  /** Without `memory`, those of a new program. */
  constructor(readonly memory = new SharedArrayBuffer(PATHS_AT + PATH_BYTES * COUNT)) {
    this.words = new Int32Array(memory, 0, WORDS * COUNT);
    this.positions = new Float64Array(memory, POSITIONS_AT, COUNT);
    this.paths = Buffer.from(memory, PATHS_AT);
    if (this.word(ROOT, Word.KIND) !== Kind.FREE) return;
    for (let stream = 0; stream < ROOT; stream++) this.add(Kind.STREAM, stream, 0, "");
    this.add(Kind.FOLDER, -1, 0, "");
  }

  /** Only a folder needs its `path`, and only a file or stream its `host` descriptor. */
  add(kind: number, host: number, flags: number, path: string): number {
    this.closeWhere((file) => this.word(file, Word.KIND) === Kind.CLOSING && this.word(file, Word.OPENER) === threadId);
    if (Buffer.byteLength(path) > PATH_BYTES) fail("ENAMETOOLONG");
    for (let file = 0; file < COUNT; file++) {
      if (Atomics.compareExchange(this.words, WORDS * file, Kind.FREE, Kind.CLAIMED) !== Kind.FREE) continue;
      this.words.set([host, flags, threadId, this.paths.write(path, PATH_BYTES * file)], WORDS * file + Word.HOST);
      this.positions[file] = 0;
      Atomics.store(this.words, WORDS * file, kind);
      return file;
    }
    if (host >= 0) closeSync(host);
    return fail("EMFILE");
  }

  kind(file: number): number {
    const kind = file >= 0 && file < COUNT ? this.word(file, Word.KIND) : Kind.FREE;
    return kind >= Kind.FILE && kind <= Kind.FOLDER ? kind : fail("EBADF");
  }

  host(file: number): number {
    return this.kind(file) === Kind.FOLDER ? fail("EISDIR") : this.word(file, Word.HOST);
  }

  flags(file: number): number {
    return this.word(file, Word.FLAGS);
  }

  setFlags(file: number, flags: number): void {
    this.words[WORDS * file + Word.FLAGS] = flags;
  }

  /** As the program names it, with no slash at its end. */
  folder(file: number): string {
    if (this.kind(file) !== Kind.FOLDER) fail("ENOTDIR");
    return this.paths.toString("utf8", PATH_BYTES * file, PATH_BYTES * file + this.word(file, Word.PATH_LENGTH));
  }

  /** Node closes what a thread opened when that ends, even if another has closed it. So another leaves it to that one. */
  close(file: number): void {
    this.kind(file);
    if (file <= ROOT) return;
    if (this.word(file, Word.OPENER) === threadId || this.word(file, Word.HOST) < 0) this.release(file);
    else Atomics.store(this.words, WORDS * file, Kind.CLOSING);
  }

  /** Closes what the calling thread opened. */
  closeOwn(): void {
    this.closeWhere((file) => this.word(file, Word.OPENER) === threadId);
  }

  /** For a thread that is about to be ended, with its files. Their numbers are not used again. */
  disown(thread: number): void {
    for (let file = ROOT + 1; file < COUNT; file++) {
      if (this.word(file, Word.KIND) !== Kind.FREE && this.word(file, Word.OPENER) === thread) {
        Atomics.store(this.words, WORDS * file, Kind.CLAIMED);
      }
    }
  }

  private closeWhere(wanted: (file: number) => boolean): void {
    for (let file = ROOT + 1; file < COUNT; file++) {
      if (this.word(file, Word.KIND) > Kind.CLAIMED && wanted(file)) this.release(file);
    }
  }

  private release(file: number): void {
    const host = this.word(file, Word.HOST);
    Atomics.store(this.words, WORDS * file, Kind.FREE);
    if (host >= 0) closeSync(host);
  }

  private word(file: number, which: number): number {
    return Atomics.load(this.words, WORDS * file + which);
  }
}
