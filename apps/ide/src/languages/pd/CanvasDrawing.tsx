// biome-ignore-all lint/suspicious/noArrayIndexKey: a patch knows its boxes, cords and ports only by their order
import type { PdArray, PdBox, PdGraph } from "@luthier/protocol/languages/pd/patch";
import type { ReactNode } from "react";
import { type Font, type Layout, layOut, type PlacedBox, PORT_WIDTH, portX } from "./layout.ts";
import { WidgetShape } from "./WidgetShape.tsx";

export interface DrawingProps {
  layout: Layout;
  /** Classes that Pd could not create. */
  missing: ReadonlySet<string>;
  onEnter(box: PdBox): void;
}

/** JetBrains Mono's advance, as a share of its size. */
const ADVANCE = 0.6;

function outline({ box, width, height }: PlacedBox): string {
  const corner = Math.min(height / 4, 5);
  if (box.kind === "msg")
    return `M0 0H${width + corner}l${-corner} ${corner}V${height - corner}l${corner} ${corner}H0Z`;
  if (box.kind === "obj") return `M0 0H${width}V${height}H0Z`;
  return `M0 0H${width - corner}l${corner} ${corner}V${height}H0Z`;
}

function ArrayTrace({ array: { name, size, values }, graph }: { array: PdArray; graph: PdGraph }): ReactNode {
  const count = Math.max(2, Math.min(size, graph.width, 2000));
  const points = Array.from({ length: count }, (_, point) => {
    const value = values[Math.floor((point * size) / count)] ?? 0;
    return `${(point * graph.width) / (count - 1)},${(graph.height * (graph.top - value)) / (graph.top - graph.bottom || 1)}`;
  });
  return (
    <>
      <polyline className="patch-array" points={points.join(" ")} />
      <text y={-4}>{name}</text>
    </>
  );
}

/** What a graph-on-parent shows of its canvas: arrays, and the controls that lie inside its window. */
function GraphContents({ placed: { inner }, font }: { placed: PlacedBox; font: Font }): ReactNode {
  if (!inner?.graph) return null;
  const { graph } = inner;
  return layOut(inner, () => undefined).boxes.map((each, index) => {
    if (each.box.array) return <ArrayTrace key={index} array={each.box.array} graph={graph} />;
    const [x, y] = [each.box.x - graph.x, each.box.y - graph.y];
    const inside = x >= 0 && y >= 0 && x + each.width <= graph.width && y + each.height <= graph.height;
    const isControl = each.widget || each.box.kind === "text" || each.box.kind.endsWith("atom");
    return (
      inside &&
      isControl && (
        <g key={index} transform={`translate(${x} ${y})`}>
          <BoxFace placed={each} font={font} />
        </g>
      )
    );
  });
}

function BoxFace({ placed, font }: { placed: PlacedBox; font: Font }): ReactNode {
  if (placed.widget) return <WidgetShape widget={placed.widget} />;
  const isComment = placed.box.kind === "text";
  return (
    <>
      {!isComment && <path className="patch-frame" d={outline(placed)} />}
      <GraphContents placed={placed} font={font} />
      {placed.lines.map((line, index) => (
        <text
          key={index}
          className={isComment ? "patch-comment" : undefined}
          x={2}
          y={2.5 + (index + 0.5) * font.height}
          dominantBaseline="central"
        >
          {line}
        </text>
      ))}
    </>
  );
}

function PortRow({ ports, width, y }: { ports: boolean[]; width: number; y: number }): ReactNode {
  return ports.map((signal, index) => (
    <rect
      key={index}
      className={signal ? "patch-solid" : "patch-port"}
      x={portX(width, index, ports.length)}
      y={y}
      width={PORT_WIDTH}
      height={2}
    />
  ));
}

function Box({
  placed,
  font,
  missing,
  onEnter,
}: Omit<DrawingProps, "layout"> & { placed: PlacedBox; font: Font }): ReactNode {
  const { box, inner, width, height } = placed;
  if (box.kind === "array" || box.kind === "scalar") return null;
  const text = box.atoms.join(" ");
  const failed = box.kind === "obj" && missing.has(box.atoms[0] ?? "");
  const behaviour = inner && {
    role: "button",
    tabIndex: 0,
    "aria-label": `Open ${text}`,
    onClick: () => onEnter(box),
    onKeyDown: ({ key }: { key: string }) => (key === "Enter" || key === " ") && onEnter(box),
  };
  return (
    <g className={failed ? "patch-missing" : undefined} transform={`translate(${box.x} ${box.y})`} {...behaviour}>
      {failed && <title>{`Pd could not create ${text}`}</title>}
      <BoxFace placed={placed} font={font} />
      <PortRow ports={placed.inlets} width={width} y={0} />
      <PortRow ports={placed.outlets} width={width} y={height - 2} />
    </g>
  );
}

/** A canvas, in Pd's own coordinates. */
export function CanvasDrawing({ layout: { boxes, cords, font }, ...rest }: DrawingProps): ReactNode {
  return (
    <g fontSize={font.width / ADVANCE}>
      {boxes.map((placed, index) => (
        <Box key={index} placed={placed} font={font} {...rest} />
      ))}
      {cords.map(({ signal, ...ends }, index) => (
        <line key={index} className={signal ? "patch-signal" : "patch-cord"} {...ends} />
      ))}
    </g>
  );
}
