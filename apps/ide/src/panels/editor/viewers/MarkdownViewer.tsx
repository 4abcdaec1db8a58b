import { parentOf } from "@luthier/protocol/files/project-names";
import type { ReactNode } from "react";
import Markdown, { type Components } from "react-markdown";
import remarkGfm from "remark-gfm";
import { openFile, projectFileUrl, useProjectFile } from "../../projects/api.ts";
import type { ViewerProps } from "./viewer.ts";

/** The project's file that a link in the document at `from` names, if it names one. */
function linkedPath(from: string, href = ""): string | undefined {
  if (href === "" || /^([a-z][\w+.-]*:|\/|#)/i.test(href)) return undefined;
  try {
    const folder = parentOf(from).split("/").map(encodeURIComponent).join("/");
    return decodeURIComponent(new URL(href, `file:///${folder && `${folder}/`}`).pathname.slice(1));
  } catch {
    return undefined;
  }
}

function componentsFor(path: string): Components {
  return {
    a({ href = "", children }) {
      const file = linkedPath(path, href);
      if (file !== undefined) {
        return (
          <button type="button" className="editor-link" onClick={() => openFile(file)}>
            {children}
          </button>
        );
      }
      if (!/^(https?:\/\/|mailto:)/i.test(href)) return children;
      return (
        <a href={href} target="_blank" rel="noreferrer">
          {children}
        </a>
      );
    },
    // Opening a project fetches nothing from elsewhere.
    img({ src, alt = "" }) {
      const file = linkedPath(path, src);
      return file === undefined ? <em>{alt}</em> : <img src={projectFileUrl(file)} alt={alt} />;
    },
    input: ({ checked }) => (checked ? "☑" : "☐"),
  };
}

/** HTML in the document is shown as the text that it is. */
export function MarkdownViewer({ path }: ViewerProps): ReactNode {
  const text = useProjectFile(path);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <article className="editor-markdown" aria-label={path} tabIndex={0}>
      <Markdown remarkPlugins={[remarkGfm]} components={componentsFor(path)}>
        {text}
      </Markdown>
    </article>
  );
}
