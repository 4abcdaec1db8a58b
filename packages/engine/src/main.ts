/** The entry of the engine's process. The agent starts one for each run, and speaks to it over Node's IPC channel. */
import { setFlagsFromString } from "node:v8";
import type { ToEngine } from "@luthier/protocol";
import { exitNow, sendToAgent } from "./control/agent-link.ts";
import { Engine } from "./control/engine.ts";
import { SketchThreads } from "./control/sketch-threads.ts";
import { wantsRealTime } from "./control/stage.ts";
import { system } from "./system/index.ts";
import { raiseHelpers } from "./system/thread.ts";

// Offline, many seconds of board time would pass in slow code while V8 compiled the fast code on the side. Only
// threads that start from here on obey this, so the main thread never stalls for its compiler.
if (process.argv.includes("offline")) setFlagsFromString("--no-concurrent-recompilation");

// The first audio thread starts up while the agent is still building.
const firstThreads = new SketchThreads();
let engine: Engine | undefined;

function stop(): void {
  if (engine) engine.stop();
  else void exitNow(0);
}

process.on("message", (message: ToEngine) => {
  if (message.type === "start") {
    if (wantsRealTime(message.plan)) {
      raiseHelpers();
      system.holdFreedMemory();
    }
    engine = new Engine(message.plan, firstThreads);
  } else if (message.type === "stop") stop();
  else engine?.receive(message);
});
// With the agent gone nobody could stop the sketch, so it must not play on.
process.on("disconnect", stop);
// It may have gone while this module was still loading.
if (!process.connected) stop();
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) process.on(signal, stop);

process.on("uncaughtException", (error) => {
  if (engine) return engine.fail(error);
  sendToAgent({
    type: "notice",
    diagnostic: { severity: "error", message: `The engine could not start: ${error.message}` },
  });
  void exitNow(1);
});
