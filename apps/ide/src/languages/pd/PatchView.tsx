import type { PdBox, PdCanvas } from "@luthier/protocol/languages/pd/patch";
import { ChevronRight, Maximize, ZoomIn, ZoomOut } from "lucide-react";
import { type ReactNode, useMemo, useRef, useState } from "react";
import type { ViewerProps } from "../../panels/editor/viewers/viewer.ts";
import { openFile } from "../../panels/projects/api.ts";
import { Button, IconButton } from "../../ui/index.ts";
import { CanvasDrawing } from "./CanvasDrawing.tsx";
import { boundsOf, layOut } from "./layout.ts";
import { useAbstractions, useMissingClasses, usePatch } from "./use-patch.ts";
import "./patch.css";

const MARGIN = 20;
const ZOOM_STEP = 1.25;

/** The subpatches that `steps` lead through, for as long as they still exist. */
function follow(patch: PdCanvas | undefined, steps: number[]): PdBox[] {
  const trail: PdBox[] = [];
  for (const step of steps) {
    const box = (trail.at(-1)?.subpatch ?? patch)?.boxes[step];
    if (!box?.subpatch) break;
    trail.push(box);
  }
  return trail;
}

function Patch({ path }: ViewerProps): ReactNode {
  const { patch, problem } = usePatch(path);
  const abstractions = useAbstractions(path, patch);
  const missing = useMissingClasses();
  const [steps, setSteps] = useState<number[]>([]);
  /** Undefined shrinks the patch to the panel's width. */
  const [zoom, setZoom] = useState<number>();
  const drawing = useRef<SVGSVGElement>(null);
  const trail = follow(patch, steps);
  const canvas = trail.at(-1)?.subpatch ?? patch;
  const layout = useMemo(
    () => canvas && layOut(canvas, (name) => abstractions.get(name)?.canvas),
    [canvas, abstractions],
  );
  if (problem)
    return (
      <p className="patch-problem" role="alert">
        {problem}
      </p>
    );
  if (!canvas || !layout) return null;

  const { x, y, width, height } = boundsOf(layout, MARGIN);
  const scaleBy = (factor: number): void =>
    setZoom(Math.max(0.2, Math.min((factor * (drawing.current?.clientWidth ?? width)) / width, 4)));
  const enter = (box: PdBox): void => {
    if (box.subpatch) setSteps([...steps.slice(0, trail.length), canvas.boxes.indexOf(box)]);
    else openFile(abstractions.get(box.atoms[0]!)!.path);
  };
  return (
    <>
      <nav className="toolbar patch-trail" aria-label="Subpatches">
        {[path, ...trail.map(({ atoms }) => atoms.join(" "))].map((name, depth) => (
          <span key={steps.slice(0, depth).join()}>
            {depth > 0 && <ChevronRight size={12} aria-hidden />}
            <Button variant="ghost" onClick={() => setSteps(steps.slice(0, depth))}>
              {name}
            </Button>
          </span>
        ))}
        <span className="spacer" />
        <IconButton icon={ZoomOut} label="Zoom out" onClick={() => scaleBy(1 / ZOOM_STEP)} />
        <IconButton icon={ZoomIn} label="Zoom in" onClick={() => scaleBy(ZOOM_STEP)} />
        <IconButton icon={Maximize} label="Fit the patch" onClick={() => setZoom(undefined)} />
      </nav>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <section className="patch-scroller" aria-label="Patch" tabIndex={0}>
        {/* biome-ignore lint/a11y/noSvgWithoutTitle: its section is labelled, and a title would show as a tooltip everywhere */}
        <svg
          ref={drawing}
          className="patch"
          viewBox={`${x} ${y} ${width} ${height}`}
          style={{ width: width * (zoom ?? 1), maxWidth: zoom ? "none" : "100%" }}
        >
          <CanvasDrawing layout={layout} missing={missing} onEnter={enter} />
        </svg>
      </section>
    </>
  );
}

/** A Pure Data patch, drawn as Pd draws it. It is edited in Pd, or as text. */
export function PatchView({ path }: ViewerProps): ReactNode {
  return <Patch key={path} path={path} />;
}
