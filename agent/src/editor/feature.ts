import type { ApiLibrary } from "@luthier/protocol/messages/editor";
import type { Feature } from "../server/feature.ts";
import { readLibraryFile } from "./library-files.ts";
import { readReference } from "./reference.ts";

export function editorFeature(): Feature {
  let reference: Promise<ApiLibrary[]> | undefined;
  return {
    requests: {
      "editor.libraryFile": async ({ path }) => ({ text: await readLibraryFile(path) }),
      "editor.reference": () => (reference ??= readReference()),
    },
  };
}
