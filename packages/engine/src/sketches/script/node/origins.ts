/** Finds a line of the sketch for the failures whose own stack has none. */
import { createHook, executionAsyncResource } from "node:async_hooks";
import { inspect } from "node:util";
import { parentPort } from "node:worker_threads";
import type { Exiting, TracedError } from "../../../interfaces/language.ts";

/** Where a request was made, and where the first of those was that led to it. */
interface Origin {
  own: Error;
  first: Error;
}

/** Promises are too many to trace, and the engine makes an Immediate for every turn. */
const UNTRACED = /^(?:PROMISE|Immediate|Timeout)$/;

export class Origins {
  private readonly requests = new WeakMap<object, Origin>();
  /** Of the request that Node last called back, in whose wake ticks and promises run. */
  private answering: Origin | undefined;
  private thrown: { value: unknown; at: Error } | undefined;

  constructor() {
    createHook({
      init: (_id, type, _trigger, request) => {
        if (UNTRACED.test(type)) return;
        const own = new Error();
        this.requests.set(request, { own, first: this.answering?.first ?? own });
      },
      before: () => {
        const request = executionAsyncResource();
        if (!(request instanceof Promise)) this.answering = this.requests.get(request);
      },
    }).enable();
    process.on("uncaughtException", (value) => {
      if (process.listenerCount("uncaughtException") === 1) throw this.trace(value);
    });
    process.on("unhandledRejection", (value) => {
      if (process.listenerCount("unhandledRejection") === 1)
        throw Object.assign(this.trace(value), { unhandled: true });
    });
    process.on("exit", () => parentPort!.postMessage({ type: "exiting", stack: new Error().stack! } satisfies Exiting));
  }

  /** The compiler passes through here whatever a sketch throws, unless that is plainly a new Error. */
  throwing<Value>(value: Value): Value {
    if (!(value instanceof Error)) this.thrown = { value, at: new Error() };
    return value;
  }

  private trace(value: unknown): TracedError {
    const { answering, thrown } = this;
    if (value instanceof Error) {
      if (answering) Reflect.set(value, "begunAt", `${answering.own.stack}\n${answering.first.stack}`);
      return value;
    }
    const at = thrown && Object.is(thrown.value, value) ? thrown.at : undefined;
    const remedy = at ? "" : ". Use new Error(...) to see the line.";
    return Object.assign(at ?? new Error(), { name: "the value", message: inspect(value) + remedy });
  }
}
