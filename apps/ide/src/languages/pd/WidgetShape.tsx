import type { ReactNode } from "react";
import type { Widget } from "./widgets.ts";

function Face({ type, width, height, value, cells }: Widget): ReactNode {
  switch (type) {
    case "bng":
      return <circle cx={width / 2} cy={height / 2} r={width / 2 - 1} />;
    case "tgl":
      return value !== 0 && <path d={`M2 2L${width - 2} ${height - 2}M2 ${height - 2}L${width - 2} 2`} />;
    case "hsl":
      return <path className="patch-thumb" d={`M${value + 3} 1V${height - 1}`} />;
    case "vsl":
      return <path className="patch-thumb" d={`M1 ${height - value - 3}H${width - 1}`} />;
    case "nbx":
      return (
        <>
          <path d={`M0 0L${height / 2} ${height / 2}L0 ${height}`} />
          <text x={height / 2 + 2} y={height / 2} dominantBaseline="central">
            {value}
          </text>
        </>
      );
    case "hradio":
    case "vradio": {
      const across = type === "hradio";
      const size = across ? height : width;
      const dividers = Array.from({ length: cells - 1 }, (_, cell) => (cell + 1) * size);
      const [along, inset] = [value * size + size / 4, size / 4];
      return (
        <>
          <path d={dividers.map((at) => (across ? `M${at} 0v${size}` : `M0 ${at}h${size}`)).join("")} />
          <rect
            className="patch-solid"
            x={across ? along : inset}
            y={across ? inset : along}
            width={size / 2}
            height={size / 2}
          />
        </>
      );
    }
    default:
      return null;
  }
}

export function WidgetShape({ widget }: { widget: Widget }): ReactNode {
  const { type, width, height, label, colour } = widget;
  return (
    <>
      <rect
        className={type === "cnv" ? "patch-backdrop" : "patch-frame"}
        width={width}
        height={height}
        style={{ fill: colour }}
      />
      <Face {...widget} />
      {label && (
        <text x={label.x} y={label.y} fontSize={label.size} dominantBaseline="central">
          {label.text}
        </text>
      )}
    </>
  );
}
