/** Node's declarations, by their paths in the editor. At 2 MB, they are loaded only for a sketch that needs them. */
import { TYPES_ROOT } from "@luthier/protocol/messages/editor";

const files = import.meta.glob<string>(
  [
    "../../../../../node_modules/@types/node/**/*.d.ts",
    // Those of `fetch`, which the others import.
    "../../../../../node_modules/.pnpm/node_modules/undici-types/*.d.ts",
    "!**/ts5.*/**",
  ],
  { query: "?raw", import: "default", eager: true, exhaustive: true },
);

export const nodeTypes: Record<string, string> = Object.fromEntries(
  Object.entries(files).map(([path, text]) => [
    TYPES_ROOT +
      path.replace(/^.*@types\/node\//, "node/").replace(/^.*\/undici-types\//, "node_modules/undici-types/"),
    text,
  ]),
);
