import { Session } from "node:inspector";

/** The stack of one of this process's JavaScript threads, by its `Worker.threadId`. V8 interrupts it to answer. */
export function sampleScriptStack(workerId: number, signal: AbortSignal): Promise<string> {
  const session = new Session();
  session.connect();
  return new Promise<string>((resolve) => {
    signal.addEventListener("abort", () => resolve(""));
    session.on("NodeWorker.attachedToWorker", ({ params: { sessionId, workerInfo } }) => {
      if (!workerInfo.title.startsWith(`[worker ${workerId}]`)) return;
      const params = { expression: "Error.stackTraceLimit = 50, new Error().stack" };
      const message = JSON.stringify({ id: 1, method: "Runtime.evaluate", params });
      session.post("NodeWorker.sendMessageToWorker", { sessionId, message });
    });
    session.on("NodeWorker.receivedMessageFromWorker", ({ params }) => {
      resolve(String(JSON.parse(params.message).result?.result?.value));
    });
    session.post("NodeWorker.enable", { waitForDebuggerOnStart: false });
    // The run may go on, and every later thread would be attached to.
  }).finally(() => session.disconnect());
}
