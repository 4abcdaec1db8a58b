/** Monaco starts its workers late, and again after idling, when the agent may be away. It never tries a second time. */
import EditorWorker from "monaco-editor/editor/editor.worker?worker&inline";
import jsonUrl from "monaco-editor/languages/features/json/json.worker?worker&url";
import { whenReachable } from "../when-reachable.ts";
import typeScriptUrl from "./ts.worker.ts?worker&url";

const URLS: Record<string, string> = { typescript: typeScriptUrl, javascript: typeScriptUrl, json: jsonUrl };
const copies = new Map<string, Promise<string>>();

async function copyOf(url: string): Promise<string> {
  return URL.createObjectURL(await (await fetch(url)).blob());
}

export function startWorker(label: string): Worker | Promise<Worker> {
  const url = URLS[label];
  if (url === undefined) return new EditorWorker();
  const copy = copies.get(url) ?? whenReachable(() => copyOf(url));
  copies.set(url, copy);
  return copy.then((address) => new Worker(address, { type: "module" }));
}
