/** Watches what a thread asks of Node, to know when its event loop has work. One that asks nothing never pays for it. */
import { createHook } from "node:async_hooks";

/** These are done with at the loop's next turn, or when Node's list of requests no longer shows them. */
const BRIEF = /^(?:PROMISE|TickObject|Microtask|Immediate|FSREQ|FILEHANDLE|DIRHANDLE|INSPECTOR)/;
/** These may call back for as long as the thread lives. */
const HANDLE = /^(?:TCP|UDP|PIPE|PROCESS|WORKER|MESSAGEPORT|FSEVENT|STATWATCHER|TTY|SIGNAL|Timeout)/;
/** Anything else is a job, such as unzipping, whose end cannot be seen. It is looked for during this many turns. */
const JOB_TURNS = 2000;

export class Activity {
  /** Something has been begun, or a promise has moved, since this was last cleared. */
  stirred = true;
  /** Told of each socket, process or other handle that is opened. */
  onHandle: ((type: string) => void) | undefined;
  private hasHandles = false;
  private jobTurns = 0;
  private compilations = 0;
  private ownWork = false;

  constructor() {
    const stir = (): void => {
      this.stirred = true;
    };
    createHook({ init: (_, type) => this.note(type), promiseResolve: stir }).enable();
    for (const name of ["compile", "instantiate"] as const) this.count(name);
  }

  private note(type: string): void {
    this.stirred = true;
    if (this.ownWork || BRIEF.test(type)) return;
    if (!HANDLE.test(type)) this.jobTurns = JOB_TURNS;
    else {
      this.hasHandles = true;
      this.onHandle?.(type);
    }
  }

  /** V8 does these on threads of its own, which Node knows nothing of. */
  private count(name: "compile" | "instantiate"): void {
    const { WebAssembly } = globalThis as unknown as {
      WebAssembly: Record<string, (...args: unknown[]) => Promise<unknown>>;
    };
    const real = WebAssembly[name]!;
    WebAssembly[name] = (...args) => {
      this.compilations++;
      return real(...args).finally(() => this.compilations--);
    };
  }

  /** For what the engine itself does on this thread. */
  unnoticed<Result>(work: () => Result): Result {
    this.ownWork = true;
    try {
      return work();
    } finally {
      this.ownWork = false;
    }
  }

  /** Whether a file is being read or written, or WebAssembly compiled: work that is sure to end. Allocates. */
  get hasRequests(): boolean {
    return this.compilations > 0 || process.getActiveResourcesInfo().some((type) => /Req/.test(type));
  }

  /** Whether the loop should be given another turn before long. Ask once after each; it allocates. */
  expectsMore(): boolean {
    if (this.jobTurns > 0) this.jobTurns--;
    return this.isListening || this.hasRequests || process.getActiveResourcesInfo().includes("Immediate");
  }

  /** Whether the outside world may call at any time. */
  get isListening(): boolean {
    return this.hasHandles || this.jobTurns > 0;
  }
}
