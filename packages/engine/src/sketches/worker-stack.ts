/**
 * The stack of the first of this process's JavaScript threads that `isWanted` and whose stack is `accepted`; or nothing,
 * once `signal` aborts. V8 interrupts a thread to answer, also in WebAssembly.
 */
export async function sampleWorkerStack(
  signal: AbortSignal,
  isWanted: (workerId: number, name: string) => boolean,
  accepted: (stack: string) => boolean = () => true,
): Promise<string> {
  // Node can be built without its inspector.
  const session = new (await import("node:inspector")).Session();
  session.connect();
  return new Promise<string>((resolve) => {
    signal.addEventListener("abort", () => resolve(""));
    session.on("NodeWorker.attachedToWorker", ({ params: { sessionId, workerInfo } }) => {
      const [, id, name = ""] = /^\[worker (\d+)\] ?(.*)/.exec(workerInfo.title) ?? [];
      if (!isWanted(Number(id), name)) return;
      const params = { expression: "Error.stackTraceLimit = 64, new Error().stack" };
      const message = JSON.stringify({ id: 1, method: "Runtime.evaluate", params });
      session.post("NodeWorker.sendMessageToWorker", { sessionId, message });
    });
    session.on("NodeWorker.receivedMessageFromWorker", ({ params }) => {
      const stack = String(JSON.parse(params.message).result?.result?.value);
      if (accepted(stack)) resolve(stack);
    });
    session.post("NodeWorker.enable", { waitForDebuggerOnStart: false });
    // The run may go on, and every later thread would be attached to.
  }).finally(() => session.disconnect());
}
