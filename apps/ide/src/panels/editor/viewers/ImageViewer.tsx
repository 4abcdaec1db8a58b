import { ImageOff } from "lucide-react";
import { type ReactNode, useState } from "react";
import { EmptyState } from "../../../ui/index.ts";
import { useFileUrl } from "./file-url.ts";
import type { ViewerProps } from "./viewer.ts";

export function ImageViewer({ path }: ViewerProps): ReactNode {
  const url = useFileUrl(path);
  const [size, setSize] = useState("");
  const [brokenUrl, setBrokenUrl] = useState<string>();
  if (url === brokenUrl) {
    return (
      <EmptyState icon={ImageOff} title={`${path} cannot be shown`}>
        It is missing, damaged, or not an image.
      </EmptyState>
    );
  }
  return (
    <figure className="editor-image">
      <img
        src={url}
        alt={path}
        onLoad={({ currentTarget }) => setSize(`${currentTarget.naturalWidth} × ${currentTarget.naturalHeight}`)}
        onError={() => setBrokenUrl(url)}
      />
      <figcaption className="readout muted">{size}</figcaption>
    </figure>
  );
}
