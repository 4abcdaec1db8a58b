import { sensorsOf } from "@luthier/protocol/files/sensor-parts";
import type { Hazard } from "@luthier/protocol/pins/hazards";
import { Plus, Save } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect, useRef, useState } from "react";
import { attempt, Button, EmptyState, Popover } from "../../ui/index.ts";
import { SENSOR_CATALOG, SensorCard } from "../sensors/index.ts";
import { attachPart } from "./attach-part.ts";
import { useBench } from "./bench.ts";
import { freeId } from "./catalog.ts";
import { addPart, removePart, replacePart, savePositions, unsavedPositions } from "./edits.ts";
import { PART_LOOKS, PART_TYPES } from "./parts/looks.ts";
import { PartCard } from "./parts/PartCard.tsx";

export function AddPartMenu({ trigger }: { trigger: ReactElement }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const choice = (label: string, add: () => unknown): ReactNode => (
    <Button
      key={label}
      onClick={() => {
        setOpen(false);
        void attempt(add);
      }}
    >
      {label}
    </Button>
  );
  const addSensor = ({ id, create }: (typeof SENSOR_CATALOG)[number]): void => {
    const { parts } = useBench.getState();
    addPart(create(freeId(id, parts), parts));
  };
  return (
    <Popover label="Parts to add" align="end" trigger={trigger} open={isOpen} onOpenChange={setOpen}>
      <div className="board-catalog">
        <fieldset className="board-attach">
          <legend className="legend">On the first free pin</legend>
          {PART_TYPES.map((type) => choice(PART_LOOKS[type].label, () => attachPart(type)))}
        </fieldset>
        <fieldset className="board-attach">
          <legend className="legend">Touch sensors</legend>
          {SENSOR_CATALOG.map((entry) => choice(entry.label, () => addSensor(entry)))}
        </fieldset>
      </div>
    </Popover>
  );
}

function SavePositions(): ReactNode {
  const hasMoved = useBench(({ pinParts, played }) => unsavedPositions(pinParts, played).length > 0);
  return (
    hasMoved && (
      <li className="board-save">
        <Button variant="ghost" icon={Save} onClick={() => attempt(savePositions)}>
          Start from these positions
        </Button>
      </li>
    )
  );
}

/** The wired parts, in the order of the file but with the touch sensors first. */
export function PartsShelf({ hazards }: { hazards: readonly Hazard[] }): ReactNode {
  const parts = useBench((bench) => bench.parts);
  const pinParts = useBench((bench) => bench.pinParts);
  const isLoading = useBench(({ text }) => text === undefined);
  const shelf = useRef<HTMLUListElement>(null);
  const before = useRef(parts);
  useEffect(() => {
    // Another project may happen to have one part more.
    const keepsAll = before.current.every(({ id }, index) => parts[index]?.id === id);
    const added = keepsAll && parts.length === before.current.length + 1 ? parts.at(-1) : undefined;
    before.current = parts;
    if (added)
      shelf.current?.querySelector(`[data-part="${CSS.escape(added.id)}"]`)?.scrollIntoView({ block: "nearest" });
  }, [parts]);

  if (isLoading) return null;
  if (parts.length === 0) {
    return (
      <EmptyState
        title="Nothing is plugged in"
        action={<AddPartMenu trigger={<Button icon={Plus}>Choose a part</Button>} />}
      >
        Click a pin to attach a knob, a button, an LED or a sensor.
      </EmptyState>
    );
  }
  return (
    <ul ref={shelf} className="board-parts" aria-label="Parts">
      {sensorsOf(parts).map((part) => (
        <li key={part.id} className="board-sensor" data-part={part.id}>
          <SensorCard
            part={part}
            onChange={(changed) => replacePart(part, changed)}
            onRemove={() => attempt(() => removePart(part))}
          />
        </li>
      ))}
      {pinParts.map((part) => (
        <PartCard key={part.id} part={part} isHazard={hazards.some((hazard) => hazard.part === part.id)} />
      ))}
      <SavePositions />
    </ul>
  );
}
