import { MAX_FINGERS, type SensorPart } from "@luthier/protocol/files/sensor-parts";
import { type DOMAttributes, type KeyboardEvent, type MouseEvent, type PointerEvent, useRef } from "react";
import { type Contact, contactsOn, setContacts } from "./hands.ts";
import { faceOf } from "./looks.ts";
import { type Point, unit } from "./shapes.ts";

export const MIN_SIZE = 0.05;
const SIZE_STEP = 0.05;
/** In the drawing's units: a press this near a held finger takes it, and one that moves less is a click. */
const GRAB_DISTANCE = 12;
const CLICK_DISTANCE = 3;
const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

export interface TouchOptions {
  /** Of a new finger. */
  size: number;
  setSize(size: number): void;
  /** Fingers stay when the pointer lifts. */
  holds: boolean;
}

interface Drag {
  key: number;
  from: Point;
  wasHeld: boolean;
  moved: boolean;
}

let lastKey = 0;

const distance = (one: Point, other: Point): number => Math.hypot(one.x - other.x, one.y - other.y);

/** Sets the size of the finger that was placed or moved last. */
export function resizeLast(part: SensorPart, size: number): void {
  const contacts = contactsOn(part.id);
  if (contacts.length > 0) setContacts(part, contacts.with(-1, { ...contacts.at(-1)!, size }));
}

export function steppedSize(size: number, steps: number): number {
  return Math.max(MIN_SIZE, unit(size + steps * SIZE_STEP));
}

/** The handlers that make a sensor's drawing playable by mouse, pen, several fingers and keyboard. */
export function useTouch(part: SensorPart, { size, setSize, holds }: TouchOptions): DOMAttributes<Element> {
  const face = faceOf(part);
  const drags = useRef(new Map<number, Drag>());
  const cursor = useRef<Point>({ x: face.padAt ? face.step / 2 : 0.5, y: face.padAt ? 0.75 : 0.5 });

  const without = (key: number): Contact[] => contactsOn(part.id).filter((contact) => contact.key !== key);
  const place = (contact: Contact): void => setContacts(part, [...without(contact.key), contact].slice(-MAX_FINGERS));
  const pointOf = ({ clientX, clientY, currentTarget }: MouseEvent): Point => {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    return { x: ((clientX - left) / width) * face.width, y: ((clientY - top) / height) * face.height };
  };
  const sizeOf = ({ pointerType, pressure }: PointerEvent, otherwise: number): number =>
    pointerType === "pen" && pressure > 0 ? Math.max(MIN_SIZE, pressure) : otherwise;

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    const from = pointOf(event);
    const busy = [...drags.current.values()].map(({ key }) => key);
    const held = contactsOn(part.id).find(
      (contact) => !busy.includes(contact.key) && distance(face.draw(contact), from) < GRAB_DISTANCE,
    );
    const key = held?.key ?? ++lastKey;
    event.currentTarget.setPointerCapture(event.pointerId);
    drags.current.set(event.pointerId, { key, from, wasHeld: held !== undefined, moved: false });
    if (!held) place({ key, ...face.locate(from), size: sizeOf(event, size) });
  }

  function onPointerMove(event: PointerEvent): void {
    const drag = drags.current.get(event.pointerId);
    const contact = contactsOn(part.id).find(({ key }) => key === drag?.key);
    if (!drag || !contact) return;
    drag.moved ||= distance(pointOf(event), drag.from) > CLICK_DISTANCE;
    if (drag.moved || !drag.wasHeld)
      place({ ...contact, ...face.locate(pointOf(event)), size: sizeOf(event, contact.size) });
  }

  function onPointerUp(event: PointerEvent): void {
    const drag = drags.current.get(event.pointerId);
    if (!drag) return;
    drags.current.delete(event.pointerId);
    const stays = drag.wasHeld ? drag.moved : holds || event.shiftKey;
    if (!stays) setContacts(part, without(drag.key));
  }

  function moveBy(arrow: Point, last: Contact | undefined): void {
    const from = last ?? cursor.current;
    const x = from.x + face.step * (face.axes === 1 ? arrow.x + arrow.y : arrow.x);
    const y = face.axes === 1 ? from.y : from.y + arrow.y * (face.padAt ? 0.5 : face.step);
    cursor.current = { x: face.circular ? (x + 1) % 1 : unit(x), y: unit(y) };
    place({ key: last?.key ?? ++lastKey, size: last?.size ?? size, ...cursor.current });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const last = contactsOn(part.id).at(-1);
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (ARROWS[key]) moveBy(ARROWS[key], last);
    else if (key === "Home" || key === "End")
      place({ key: ++lastKey, size, ...cursor.current, ...last, x: key === "End" ? 1 : 0 });
    else if (key === " " && last) setContacts(part, without(last.key));
    else if (key === " " || key === "Enter") place({ key: ++lastKey, size, ...cursor.current });
    else if (key === "Escape") setContacts(part, []);
    else if (key === "+" || key === "=" || key === "-") setSize(steppedSize(size, key === "-" ? -1 : 1));
    else return;
    event.preventDefault();
  }

  return { onPointerDown, onPointerMove, onPointerUp, onPointerCancel: onPointerUp, onKeyDown };
}
