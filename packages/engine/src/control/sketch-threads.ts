import { EventEmitter } from "node:events";
import { type MessagePort, Worker } from "node:worker_threads";
import { UserError } from "@luthier/protocol";
import type { Exiting } from "../interfaces/language.ts";
import type { FromAudioThread, Order, Venue } from "./thread-link.ts";

const RESOURCE_LIMITS = { maxOldGenerationSizeMb: 1024, stackSizeMb: 4 };

interface Events {
  message: [Exclude<FromAudioThread, { type: "spawn" }>];
  failed: [error: unknown, thread: "audio" | "task"];
}

/** The JavaScript threads of one loaded sketch. The audio thread starts at once, to be warm when a build is ready. */
export class SketchThreads extends EventEmitter<Events> {
  private readonly workers: Worker[] = [];
  private readonly audio = this.start("audio-thread.js", "audio");
  private knowsVenue = false;

  constructor() {
    super();
    this.audio.on("message", (message: FromAudioThread | Exiting) => {
      if (message.type === "spawn") this.start(message.entry, "task", message);
      else if (message.type !== "exiting") this.emit("message", message);
    });
  }

  get audioWorkerId(): number {
    return this.audio.threadId;
  }

  /** Only the first time, since a second copy would give its objects other shapes than V8 has optimised for. */
  showVenue(venue: Venue): void {
    if (!this.knowsVenue) this.order(venue);
    this.knowsVenue = true;
  }

  order(order: Order): void {
    this.audio.postMessage(order);
  }

  /** Resolves once the audio thread has finished, or died. Nothing else is reported from here on. */
  ended(): Promise<void> {
    this.removeAllListeners();
    return new Promise((resolve) => {
      this.on("message", ({ type }) => type === "done" && resolve());
      this.on("failed", (_, thread) => thread === "audio" && resolve());
    });
  }

  async terminate(): Promise<void> {
    this.removeAllListeners();
    await Promise.all(this.workers.splice(0).map((worker) => worker.terminate()));
  }

  private start(entry: string, thread: "audio" | "task", link?: { data: unknown; port: MessagePort }): Worker {
    const worker = new Worker(new URL(entry, import.meta.url), {
      workerData: link,
      transferList: link && [link.port],
      resourceLimits: RESOURCE_LIMITS,
      // Otherwise Node opens this process's stdout as a stream, and makes it non-blocking under C's printf.
      stdout: true,
      stderr: true,
    });
    // An error can overtake the messages that its thread posted before it; they all arrive before its exit.
    let failure: { error: unknown } | undefined;
    worker.on("error", (error) => {
      failure = { error };
    });
    const exit = new UserError("The sketch called process.exit. To end a run, call Bela_requestStop().");
    worker.on("message", (message: FromAudioThread | Exiting) => {
      if (message.type === "exiting") exit.stack = message.stack;
    });
    worker.on("exit", (status) => {
      if (!failure && status === 0 && thread === "task") return;
      this.emit("failed", failure ? failure.error : exit, thread);
    });
    this.workers.push(worker);
    return worker;
  }
}
