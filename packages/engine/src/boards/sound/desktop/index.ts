/** The desktop's own sound, on Windows, macOS or Linux. Its devices call us, so queues lie between. */
import { once } from "node:events";
import { setFlagsFromString } from "node:v8";
import { MessageChannel } from "node:worker_threads";
import { UserError } from "@luthier/protocol";
import type { SoundDeviceInfo } from "@luthier/protocol/messages/hardware";
import type { DeviceRequest } from "../agreement.ts";
import type { Connection, SoundBackEnd, StartJob } from "../back-end.ts";
import { QueueDuplex } from "./duplex.ts";
import { type FirstAnswer, type KeeperJob, type KeeperOrder, keep } from "./keeper.ts";
import { PACKAGE, webAudio } from "./library.ts";
import { DEFAULT_DEVICE, longestQueue } from "./open.ts";
import { makeQueueMemory } from "./queues.ts";

async function listDevices(): Promise<SoundDeviceInfo[]> {
  const uses = new Map<string, Set<string>>();
  for (const { label, kind } of await webAudio().mediaDevices.enumerateDevices()) {
    uses.set(label, (uses.get(label) ?? new Set<string>()).add(kind === "audioinput" ? "input" : "output"));
  }
  const devices = [...uses].map(([name, kinds]) => ({ name, description: `An ${[...kinds].sort().join(" and ")}` }));
  const usual = { name: DEFAULT_DEVICE, description: "As chosen in the system's settings" };
  return devices.length === 0 ? [] : [usual, ...devices.filter(({ name }) => name !== DEFAULT_DEVICE)];
}

async function open(request: DeviceRequest, startJob: StartJob): Promise<Connection> {
  // Node unloads a library with the last thread that has loaded it, even while the library's own threads still run.
  webAudio();
  // Otherwise V8 would stop the new thread twice in its first seconds, to tidy its heap.
  setFlagsFromString("--no-memory-reducer-for-small-heaps");
  const memory = makeQueueMemory(request, 2 * longestQueue(request));
  const { port1: keeper, port2: port } = new MessageChannel();
  void startJob({ request, memory, port } satisfies KeeperJob, [port]);
  const answer: FirstAnswer = (await once(keeper, "message"))[0];
  if ("problem" in answer) throw new UserError(answer.problem);
  const order = async (what: KeeperOrder): Promise<void> => {
    keeper.postMessage(what);
    await once(keeper, "message");
  };
  return { ...answer, memory, reopen: () => order("reopen"), close: () => order("close") };
}

export const desktopBackEnd: SoundBackEnd = {
  suitsSystem: true,
  survey: async () => ({ version: PACKAGE, devices: await listDevices() }),
  open,
  attach: (ends) => new QueueDuplex(ends),
  work: keep,
};
