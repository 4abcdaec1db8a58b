import { UserError } from "@luthier/protocol";
import { linkOf, type PinPart, pinsOf } from "@luthier/protocol/files/pin-parts";
import type { Hazard } from "@luthier/protocol/pins/hazards";
import { type BoardModel, PINOUTS } from "@luthier/protocol/pins/pinouts";
import { Popover } from "radix-ui";
import { type KeyboardEvent, type ReactNode, type Ref, useId, useImperativeHandle, useRef, useState } from "react";
import { useProbedPins } from "../../scope/probe.ts";
import { useBench } from "../bench.ts";
import { keysToMove } from "../catalog.ts";
import { takesPart } from "../drag.ts";
import { changePart } from "../edits.ts";
import { isPressKey } from "../parts/gestures.ts";
import { Artwork } from "./Artwork.tsx";
import { withoutAddress } from "./highlight.ts";
import { LAYOUTS, nextPin, type UsedPin } from "./layouts.ts";
import { LABELS_WIDTH, Pad } from "./Pad.tsx";
import { PinDetails } from "./PinDetails.tsx";

const MARGIN = 3;
const DIRECTIONS: Readonly<Record<string, [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export interface DiagramHandle {
  open(pin: UsedPin): void;
}

interface PinDiagramProps {
  model: BoardModel;
  pins: readonly UsedPin[];
  /** Those that the search and the filter leave. */
  found: readonly UsedPin[];
  hazards: readonly Hazard[];
  hasLabels: boolean;
  ref: Ref<DiagramHandle>;
}

function Wires({
  parts,
  pins,
  middle,
}: {
  parts: readonly PinPart[];
  pins: readonly UsedPin[];
  middle: number;
}): ReactNode {
  return parts.map((part) => {
    const [from, to] = pinsOf(part).map((name) => pins.find(({ use }) => use.pin === withoutAddress(name)));
    if (!linkOf(part) || !from || !to) return null;
    // Bowed across the board, so that a wire does not hide behind the pins of its own headers.
    const sideways = (Math.sign(middle - (from.x + to.x) / 2) * Math.abs(to.y - from.y)) / 3;
    const bow = `${(from.x + to.x) / 2 + sideways} ${(from.y + to.y) / 2 - Math.abs(to.x - from.x) / 8}`;
    return <path key={part.id} className="board-wire" d={`M${from.x} ${from.y}Q${bow} ${to.x} ${to.y}`} />;
  });
}

function plugInto({ use }: UsedPin, id: string): void {
  const part = useBench.getState().pinParts.find((each) => each.id === id);
  if (!use.pin) throw new UserError(`${use.title} is not a channel. Drop the part on an audio, analog or digital pin.`);
  if (part) changePart(id, keysToMove(part, use.pin));
}

export function PinDiagram({ model, pins, found, hazards, hasLabels, ref }: PinDiagramProps): ReactNode {
  const parts = useBench(({ pinParts }) => pinParts);
  const probed = useProbedPins();
  const svg = useRef<SVGSVGElement>(null);
  const tipId = useId();
  const [pointed, setPointed] = useState<UsedPin>();
  const [opened, setOpened] = useState<UsedPin>();
  /** The diagram is one stop for Tab, and arrow keys move within it. */
  const [current, setCurrent] = useState(pins.find(({ use }) => use.pin));
  const focus = (pin: UsedPin | undefined): void =>
    svg.current?.querySelector<SVGElement>(`[data-key="${pin?.key}"]`)?.focus();
  const open = (pin: UsedPin): void => {
    setCurrent(pin);
    setOpened(pin);
    setPointed(undefined);
  };
  useImperativeHandle(ref, () => ({ open }));

  const onKeyDown = (event: KeyboardEvent, pin: UsedPin): void => {
    const direction = DIRECTIONS[event.key];
    if (direction) focus(nextPin(pins, pin, direction));
    else if (isPressKey(event)) open(pin);
    else return;
    event.preventDefault();
  };
  const wired = new Set(parts.flatMap(pinsOf).map(withoutAddress));
  const hazardsAt = ({ use }: UsedPin): Hazard[] =>
    hazards.filter((hazard) => hazard.pins.map(withoutAddress).includes(use.pin ?? ""));
  const { width, height, headers } = LAYOUTS[model];
  const room = (side: string): number =>
    MARGIN + (hasLabels && Object.values(headers).some(({ labels }) => labels === side) ? LABELS_WIDTH : 0);
  const box = [-room("left"), -MARGIN, width + room("left") + room("right"), height + 2 * MARGIN];
  const shown = opened ?? pointed;

  return (
    <Popover.Root
      open={shown !== undefined}
      onOpenChange={() => (opened ? setOpened(undefined) : setPointed(undefined))}
    >
      <Popover.Anchor className="board-diagram" style={{ aspectRatio: `${box[2]} / ${box[3]}` }}>
        {/* biome-ignore lint/a11y/useSemanticElements: a fieldset cannot be drawn on */}
        <svg ref={svg} viewBox={box.join(" ")} role="group" aria-label={`${PINOUTS[model].name} pins`}>
          <Artwork model={model} />
          <Wires parts={parts} pins={pins} middle={width / 2} />
          {pins.map((pin) => (
            <Pad
              key={pin.key}
              pin={pin}
              hasLabel={hasLabels}
              isDimmed={!found.includes(pin)}
              isWired={wired.has(pin.use.pin ?? "")}
              isHazard={hazardsAt(pin).length > 0}
              probeColor={probed.get(pin.use.pin ?? "")}
              tabIndex={pin === current ? 0 : -1}
              aria-expanded={pin === opened}
              aria-describedby={pin === shown && !opened ? tipId : undefined}
              onPointerEnter={() => setPointed(pin)}
              onPointerLeave={() => setPointed(undefined)}
              onFocus={({ target }) => {
                setCurrent(pin);
                if (target.matches(":focus-visible")) setPointed(pin);
              }}
              onBlur={() => setPointed(undefined)}
              onClick={() => open(pin)}
              onKeyDown={(event) => onKeyDown(event, pin)}
              {...takesPart((id) => plugInto(pin, id))}
            />
          ))}
        </svg>
      </Popover.Anchor>
      {shown && (
        <Popover.Portal>
          <Popover.Content
            key={opened?.key ?? "tip"}
            id={tipId}
            className="floating popover board-pin-card"
            role={opened ? "dialog" : "tooltip"}
            aria-label={opened?.use.title}
            side="left"
            align="center"
            sideOffset={6}
            collisionPadding={8}
            onOpenAutoFocus={(event) => opened || event.preventDefault()}
            onFocusOutside={(event) => opened || event.preventDefault()}
            onCloseAutoFocus={(event) => {
              event.preventDefault();
              if (opened && document.activeElement === document.body) focus(opened);
            }}
          >
            <PinDetails pin={shown} hazards={hazardsAt(shown)} close={opened && (() => setOpened(undefined))} />
          </Popover.Content>
        </Popover.Portal>
      )}
    </Popover.Root>
  );
}
