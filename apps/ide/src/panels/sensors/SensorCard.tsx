import { DEFAULT_FINGER_SIZE, formatAddress, placeOf, sensorTitle } from "@luthier/protocol/files/sensor-parts";
import { Pin, Settings2, Unplug } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useState } from "react";
import { Button, IconButton, Popover, Slider } from "../../ui/index.ts";
import { playSensor, setContacts, useHands } from "./hands.ts";
import { faceOf } from "./looks.ts";
import { type SensorEdits, SensorSettings } from "./SensorSettings.tsx";
import { brightness, Surface } from "./Surface.tsx";
import { MIN_SIZE, resizeLast } from "./use-touch.ts";
import "./sensors.css";

function Channels({ id, levels }: { id: string; levels: readonly number[] }): ReactNode {
  const bars = levels.map((level, channel) => `M${channel + 0.12} 1v${-Math.max(0.03, brightness(level))}h0.76V1Z`);
  const active = levels.flatMap((level, channel) => (level > 0 ? `${channel} at ${level.toFixed(2)}` : []));
  return (
    <svg
      className="sensor-channels"
      viewBox={`0 0 ${Math.max(1, levels.length)} 1`}
      preserveAspectRatio="none"
      role="img"
    >
      <title>{`Raw channels of ${id}: ${active.join(", ") || "all at rest"}`}</title>
      <path d={bars.join("")} />
    </svg>
  );
}

function PushButtons({ id, names, levels }: { id: string; names: string[]; levels: readonly number[] }): ReactNode {
  const press = (index: number, level: number): void => {
    if ((levels[index] ?? 0) === level) return;
    playSensor({ part: id, buttons: names.map((_, each) => (each === index ? level : (levels[each] ?? 0))) });
  };
  const isPush = ({ key }: KeyboardEvent): boolean => key === " " || key === "Enter";
  return (
    <div className="sensor-buttons">
      {names.map((name, index) => (
        <Button
          key={name}
          pressed={(levels[index] ?? 0) > 0}
          onPointerDown={({ currentTarget, pointerId }) => {
            currentTarget.setPointerCapture(pointerId);
            press(index, 1);
          }}
          onLostPointerCapture={() => press(index, 0)}
          onKeyDown={(event) => isPush(event) && press(index, 1)}
          onKeyUp={() => press(index, 0)}
        >
          {name}
        </Button>
      ))}
    </div>
  );
}

/** A sensor among the board's parts: its surface to play, its raw channels, and its cable. */
export function SensorCard(edits: SensorEdits): ReactNode {
  const { part } = edits;
  const { id } = part;
  const face = faceOf(part);
  const place = placeOf(part);
  const view = useHands(({ views }) => views.get(id));
  const played = useHands((state) => state.played.get(id));
  const contacts = useHands((state) => state.contacts.get(id));
  const [size, setOwnSize] = useState(DEFAULT_FINGER_SIZE);
  const [holds, setHolds] = useState(false);
  const setSize = (next: number): void => {
    setOwnSize(next);
    resizeLast(part, next);
  };

  const { touches = [], pads = [], buttons = [], connected = true } = view ?? { ...part, ...played };
  return (
    <section
      className="sensor"
      aria-label={`${sensorTitle(part)} ${id}`}
      data-round={face.width === face.height}
      data-connected={connected}
    >
      <header>
        <strong title={id}>{id}</strong>
        <span className="muted">{sensorTitle(part)}</span>
        <span className="readout">
          {place.kind === "spi" ? `SPI ${place.bus}.${place.select}` : formatAddress(place.address)}
        </span>
        <IconButton
          icon={Pin}
          label="Hold fingers (or Shift-click)"
          pressed={holds}
          onClick={() => {
            setHolds(!holds);
            if (holds) setContacts(part, []);
          }}
        />
        <IconButton
          icon={Unplug}
          label="Unplug"
          pressed={!connected}
          onClick={() => playSensor({ part: id, connected: !connected })}
        />
        <Popover label={`Wiring of ${id}`} align="end" trigger={<IconButton icon={Settings2} label="Wiring" />}>
          <SensorSettings {...edits} />
        </Popover>
      </header>
      <Surface
        part={part}
        fingers={contacts?.length && !face.padAt ? contacts : touches}
        levels={view?.channels ?? pads}
        size={size}
        setSize={setSize}
        holds={holds}
      />
      <div className="sensor-details">
        <Channels id={id} levels={view?.channels ?? face.electrodes.map(() => 0)} />
        <span className="sensor-summary muted">
          {view?.summary ?? (connected ? "Run the sketch to play it" : "Unplugged")}
        </span>
        <div className="sensor-size">
          <span className="muted">Finger</span>
          <Slider label={`Finger size on ${id}`} min={MIN_SIZE} value={size} onChange={setSize} />
          <span className="readout">{size.toFixed(2)}</span>
        </div>
        {face.buttons.length > 0 && <PushButtons id={id} names={face.buttons} levels={played?.buttons ?? buttons} />}
      </div>
    </section>
  );
}
