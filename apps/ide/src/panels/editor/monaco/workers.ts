/** Monaco starts its workers late, and again after idling, when the agent may be away. It never tries a second time. */
import EditorWorker from "monaco-editor/editor/editor.worker?worker&inline";
import jsonUrl from "monaco-editor/languages/features/json/json.worker?worker&url";
import { whenReachable } from "../when-reachable.ts";

const URLS: Record<string, string> = { json: jsonUrl };
const copies = new Map<string, Promise<string>>();

async function copyOf(url: string): Promise<string> {
  return URL.createObjectURL(await (await fetch(url)).blob());
}

export function addWorker(languages: string[], url: string): void {
  for (const language of languages) URLS[language] = url;
}

export const hasWorker = (language: string): boolean => Object.hasOwn(URLS, language);

export function startWorker(label: string): Worker | Promise<Worker> {
  const url = URLS[label];
  if (url === undefined) return new EditorWorker();
  const copy = copies.get(url) ?? whenReachable(() => copyOf(url));
  copies.set(url, copy);
  return copy.then((address) => new Worker(address, { type: "module" }));
}
