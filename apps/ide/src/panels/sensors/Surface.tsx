import { DEFAULT_FINGER_SIZE, type Finger, type SensorPart } from "@luthier/protocol/files/sensor-parts";
import { type ReactNode, useEffect, useId, useRef } from "react";
import { contactsOn } from "./hands.ts";
import { faceOf } from "./looks.ts";
import { steppedSize, type TouchOptions, useTouch } from "./use-touch.ts";

const KEYS_HELP =
  "Arrows move a finger, Space lifts or lowers it, Enter adds one, plus and minus size it, Escape lifts all.";

/** Most readings are small, so the glow follows their root. */
export function brightness(level: number): number {
  return Math.min(1, Math.sqrt(2 * level));
}

interface SurfaceProps extends TouchOptions {
  part: SensorPart;
  fingers: readonly Finger[];
  /** For each electrode, from 0 to 1. */
  levels: readonly number[];
}

/** A sensor in its own shape, with its electrodes lit by what they sense. */
export function Surface({ part, fingers, levels, ...options }: SurfaceProps): ReactNode {
  const face = faceOf(part);
  const clip = useId();
  const element = useRef<HTMLDivElement>(null);
  const handlers = useTouch(part, options);
  const { size, setSize } = options;

  // React's own wheel listener is passive, and could not stop the panel from scrolling.
  useEffect(() => {
    const listening = new AbortController();
    const resize = (event: WheelEvent): void => {
      if (contactsOn(part.id).length === 0) return;
      event.preventDefault();
      setSize(steppedSize(size, -Math.sign(event.deltaY || event.deltaX)));
    };
    element.current?.addEventListener("wheel", resize, { passive: false, signal: listening.signal });
    return () => listening.abort();
  }, [part.id, size, setSize]);

  const spoken = face.padAt
    ? levels.flatMap((level, pad) => (level > 0 ? `pad ${pad}` : []))
    : fingers.map(({ x, y = 0.5 }) => (face.axes === 2 ? `x ${x.toFixed(2)}, y ${y.toFixed(2)}` : x.toFixed(2)));
  return (
    <div
      ref={element}
      className="sensor-surface"
      role="slider"
      tabIndex={0}
      aria-label={part.id}
      aria-description={KEYS_HELP}
      aria-valuemin={0}
      aria-valuemax={1}
      aria-valuenow={fingers.at(-1)?.x ?? 0}
      aria-valuetext={spoken.join("; ") || "untouched"}
      {...handlers}
    >
      <svg viewBox={`0 0 ${face.width} ${face.height}`} aria-hidden="true">
        <clipPath id={clip}>
          <path d={face.outline} clipRule="evenodd" />
        </clipPath>
        <path className="sensor-board" d={face.outline} />
        <g clipPath={`url(#${clip})`}>
          <path className="sensor-copper" d={face.electrodes.join("")} />
          {face.electrodes.map(
            (shape, channel) =>
              (levels[channel] ?? 0) > 0 && (
                <path key={shape} className="sensor-glow" d={shape} opacity={brightness(levels[channel]!)} />
              ),
          )}
        </g>
        <path className="sensor-edge" d={face.outline} />
        {face.labels?.map(({ x, y }, pad) => (
          <text key={`${x} ${y}`} x={x} y={y} data-lit={(levels[pad] ?? 0) > 0.1}>
            {pad}
          </text>
        ))}
        {fingers.map(({ x, y = 0.5, size = DEFAULT_FINGER_SIZE }, index) => {
          const centre = face.draw({ x, y });
          return (
            // biome-ignore lint/suspicious/noArrayIndexKey: a sensor's fingers have no identity
            <circle key={index} className="sensor-finger" cx={centre.x} cy={centre.y} r={5 + 15 * Math.sqrt(size)} />
          );
        })}
      </svg>
    </div>
  );
}
