import type { ReactNode } from "react";
import { loadColouring, type monaco } from "../../panels/editor/monaco/monaco.ts";
import type { EditorSupport } from "../../panels/editor/monaco/support.ts";
import { Button, Tooltip } from "../../ui/index.ts";
import "monaco-editor/languages/definitions/cpp/register";
import { useClangd } from "./clangd.ts";

function Status({ model }: { model: monaco.editor.ITextModel }): ReactNode {
  const lacksClangd = useClangd(({ available }) => available === false) && model.getLanguageId() === "cpp";
  if (!lacksClangd) return null;
  return (
    <Tooltip content="Completion covers only Bela's API. Install clangd for all of C++, and errors as you type.">
      <Button variant="ghost">No clangd</Button>
    </Tooltip>
  );
}

export const support: EditorSupport = { ready: loadColouring("cpp"), Status };
