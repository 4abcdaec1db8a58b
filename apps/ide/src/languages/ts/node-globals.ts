/** Gives TypeScript Node's declarations, which are large, once a source has a use for them. */
import { TYPES_ROOT } from "@luthier/protocol/messages/editor";
import type { monaco } from "../../panels/editor/monaco/monaco.ts";
import { whenReachable } from "../../panels/editor/when-reachable.ts";
import { declareTypes } from "./declarations.ts";

const VALUES = `process Buffer global performance structuredClone queueMicrotask setTimeout clearTimeout setInterval
  clearInterval setImmediate clearImmediate fetch crypto atob btoa require`.split(/\s+/);
const CLASSES = `TextEncoder TextDecoder URL URLSearchParams AbortController AbortSignal Event EventTarget Blob Request
  Response Headers FormData MessageChannel BroadcastChannel ReadableStream WritableStream TransformStream
  DOMException`.split(/\s+/);
/** Stands in until the real ones have come, so that no error shows meanwhile. */
const STAND_IN = `
declare const console: Record<"log" | "info" | "warn" | "error" | "debug", (...values: unknown[]) => void>;
declare const ${[...VALUES, ...CLASSES].map((name) => `${name}: any`).join(", ")};
${["Buffer", ...CLASSES].map((name) => `type ${name} = any;`).join("\n")}
interface ImportMeta { url: string; dirname: string; filename: string }
declare module "node:*";
`;
const SIGNS = [
  // Any module but the project's own and Luthier's: a package's declarations may build on Node's.
  /\b(?:from|import)[\s(]*["'](?![./]|luthier["'/])/,
  new RegExp(`(?<![.\\w])(?:${[...VALUES, ...CLASSES].join("|")})[.(),;]`),
  /\bimport\.meta\b|\bNodeJS\.|\bconsole\.(?!log|info|warn|error|debug)\w/,
];

let hasNodeTypes = false;

declareTypes("node", { [`${TYPES_ROOT}node/stand-in.d.ts`]: STAND_IN });

export async function loadNodeTypesFor(model: monaco.editor.ITextModel): Promise<void> {
  if (hasNodeTypes || model.getLanguageId() !== "typescript") return;
  const text = model.getValue();
  if (!SIGNS.some((sign) => sign.test(text))) return;
  hasNodeTypes = true;
  declareTypes("node", (await whenReachable(() => import("./node-types.ts"))).nodeTypes);
}
