import { type Host, host, libraryTask, optionalHost } from "../../core/host.ts";
import { Common, type DiskStream } from "./disk-stream.ts";
import { PageCache } from "./page-cache.ts";
import { WriteQueue } from "./write-queue.ts";

const Kind = { READER: 0, WRITER: 1 } as const;
/** The head of a list of streams, each entry being an address plus one; and the task that serves them. */
const Root = { FIRST: 0, TASK: 1 } as const;
/** Below audio, and above the tasks of most sketches. */
const PRIORITY = 80;

let list: Int32Array | undefined;
const joined = new Map<number, DiskStream>();

function join(address: number): DiskStream {
  const place = { buffer: host().memory, offset: address };
  const reader = new PageCache(place);
  const stream = reader.fields[Common.KIND] === Kind.READER ? reader : new WriteQueue(place);
  joined.set(address, stream);
  return stream;
}

const serveStreams = libraryTask((rootAddress) => {
  let entry = Atomics.load(new Int32Array(host().memory, rootAddress, 1), Root.FIRST);
  while (entry !== 0) {
    const stream = joined.get(entry - 1) ?? join(entry - 1);
    stream.service();
    entry = stream.fields[Common.NEXT]!;
  }
});

/** The engine calls this on every thread before the sketch loads, so that all share one list. */
export function prepareDiskTask(): Int32Array {
  list ??= new Int32Array(host().memory, host().allocate(8), 2);
  return list;
}

function enrol(engine: Host, stream: DiskStream): Int32Array {
  const root = prepareDiskTask();
  if (engine.replaying) return root;
  stream.fields[Common.KIND] = stream instanceof PageCache ? Kind.READER : Kind.WRITER;
  let first: number;
  do {
    first = Atomics.load(root, Root.FIRST);
    stream.fields[Common.NEXT] = first;
  } while (Atomics.compareExchange(root, Root.FIRST, first, stream.address + 1) !== first);
  root[Root.TASK] ||= engine.createTask(engine.functionId(serveStreams), PRIORITY, root.byteOffset, false);
  return root;
}

/**
 * A stream's line to the one task that serves all of a sketch's streams. Offline there is none: nothing can be late, so
 * the stream's user goes to the disk itself, and every render is the same.
 */
export class DiskTask {
  readonly running: boolean;
  private readonly root: Int32Array | undefined;
  private pending = false;

  constructor(stream: DiskStream) {
    const engine = optionalHost();
    this.root = engine && !engine.offline ? enrol(engine, stream) : undefined;
    this.running = this.root !== undefined;
  }

  /** Call it in every block: a request that finds the task busy is repeated. */
  poke(workIsDue: boolean): void {
    if (this.root && (workIsDue || this.pending)) this.pending = !host().scheduleTask(this.root[Root.TASK]!);
  }
}
