/** The thread that holds the library's objects for a whole run, since a dying device can block any call. */
import { on } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import type { MessagePort } from "node:worker_threads";
import { messageOf } from "@luthier/protocol";
import type { Agreement, DeviceRequest } from "../agreement.ts";
import { REOPEN_MILLISECONDS, TERMS_HAVE_CHANGED } from "../back-end.ts";
import { type OpenDevice, type Opened, openDevice } from "./open.ts";

export interface KeeperJob {
  request: DeviceRequest;
  memory: SharedArrayBuffer;
  /** It sends a `FirstAnswer`, and then answers each `KeeperOrder` when that is done. */
  port: MessagePort;
}

export type FirstAnswer = Opened | { problem: string };
export type KeeperOrder = "reopen" | "close";

async function reopen(
  { request, memory }: KeeperJob,
  agreement: Agreement,
  warn: (message: string) => void,
): Promise<OpenDevice> {
  const same = { ...request, capture: agreement.capture && request.capture };
  for (;;) {
    await delay(REOPEN_MILLISECONDS);
    const device = await openDevice(same, memory).catch(() => undefined);
    if (!device) continue;
    if (isDeepStrictEqual(device.agreement, agreement)) return device;
    void device.close();
    if (!device.captureProblem) warn(TERMS_HAVE_CHANGED);
  }
}

export async function keep(job: KeeperJob, warn: (message: string) => void): Promise<void> {
  const { port } = job;
  let device = await openDevice(job.request, job.memory).catch((error) => {
    port.postMessage({ problem: messageOf(error) } satisfies FirstAnswer);
  });
  if (!device) return;
  const { close, ...opened } = device;
  port.postMessage(opened satisfies FirstAnswer);
  for await (const [order] of on(port, "message") as AsyncIterable<[KeeperOrder]>) {
    const closed = device.close();
    if (order === "reopen") device = await reopen(job, opened.agreement, warn);
    else await closed;
    port.postMessage("done");
  }
}
