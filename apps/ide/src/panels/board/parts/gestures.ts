/** Mouse, touch and keyboard for the parts. Each pointer is followed by itself, so several fingers can play at once. */

import { type DOMAttributes, type KeyboardEvent, type PointerEvent, useRef } from "react";
import { clamp, tidy } from "./face.ts";

const PIXELS_FOR_FULL_TRAVEL = 160;
const FINE = 0.1;
const KEY_STEPS: Readonly<Record<string, number>> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageUp: 10,
  PageDown: -10,
};

interface DragHandlers {
  start?(event: PointerEvent): void;
  /** `pixels` is how far the pointer went right and up since the last call. */
  move?(event: PointerEvent, pixels: number): void;
  end?(): void;
}

export function useDrag({ start, move, end }: DragHandlers): DOMAttributes<Element> {
  const last = useRef<{ pointer: number; place: number }>(undefined);
  return {
    onPointerDown(event) {
      if (event.button !== 0 || last.current) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      last.current = { pointer: event.pointerId, place: event.clientX - event.clientY };
      start?.(event);
    },
    onPointerMove(event) {
      if (last.current?.pointer !== event.pointerId) return;
      const place = event.clientX - event.clientY;
      move?.(event, place - last.current.place);
      last.current.place = place;
    },
    onLostPointerCapture(event) {
      if (last.current?.pointer !== event.pointerId) return;
      last.current = undefined;
      end?.();
    },
  };
}

/** Where the pointer is on its element, from -1 to 1 on each axis. */
export function placeOn({ currentTarget, clientX, clientY }: PointerEvent): { x: number; y: number } {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  return { x: (2 * (clientX - left)) / width - 1, y: (2 * (clientY - top)) / height - 1 };
}

/** The steps that an arrow or page key asks for, or 0. */
export function stepsOf(event: KeyboardEvent): number {
  const steps = KEY_STEPS[event.key] ?? 0;
  if (steps !== 0) event.preventDefault();
  return steps;
}

/** Arrow, page, Home and End keys on a value from 0 to 1. Shift is finer. */
export function stepByKey(event: KeyboardEvent, value: number, onChange: (value: number) => void): void {
  const steps = stepsOf(event);
  if (steps !== 0) onChange(clamp(value + 0.01 * steps * (event.shiftKey ? FINE : 1)));
  else if (event.key === "Home" || event.key === "End") {
    event.preventDefault();
    onChange(event.key === "End" ? 1 : 0);
  }
}

/** Drag up or right for more, on a value from 0 to 1. */
export function useTravel(value: number, onChange: (value: number) => void): DOMAttributes<Element> {
  // Kept apart from `value`, which is rounded and would swallow the smallest moves.
  const exact = useRef(value);
  const drag = useDrag({
    start: () => (exact.current = value),
    move({ shiftKey }, pixels) {
      exact.current = clamp(exact.current + (pixels / PIXELS_FOR_FULL_TRAVEL) * (shiftKey ? FINE : 1));
      onChange(exact.current);
    },
  });
  return { ...drag, onKeyDown: (event) => stepByKey(event, value, onChange) };
}

export const isPressKey = ({ key }: KeyboardEvent): boolean => key === " " || key === "Enter";

/** Down for as long as a pointer, Space or Enter is. With Shift it stays down, which frees the mouse. */
export function useHold(isDown: boolean, setDown: (isDown: boolean) => void): DOMAttributes<Element> {
  const holder = useRef<"pointer" | "key">(undefined);
  const press = (by: "pointer" | "key", latch: boolean): void => {
    holder.current = latch ? undefined : by;
    setDown(!(latch && isDown));
  };
  const release = (by: "pointer" | "key"): void => {
    if (holder.current !== by) return;
    holder.current = undefined;
    setDown(false);
  };
  return {
    ...useDrag({ start: ({ shiftKey }) => press("pointer", shiftKey), end: () => release("pointer") }),
    onKeyDown(event) {
      if (!isPressKey(event)) return;
      event.preventDefault();
      if (!event.repeat) press("key", event.shiftKey);
    },
    onKeyUp(event) {
      if (!isPressKey(event)) return;
      // Or Firefox would follow it with a click, and so a second press.
      event.preventDefault();
      release("key");
    },
    onBlur: () => release("key"),
    // A screen reader clicks with no pointer and no key.
    onClick({ detail }) {
      if (detail > 0 || holder.current) return;
      setDown(true);
      setDown(false);
    },
  };
}

/** Of a press or a strike that is made with a key. */
export const KEYBOARD_STRENGTH = 0.8;

/** Hardest in the middle of the disc. */
export function strengthAt(event: PointerEvent): number {
  const { x, y } = placeOn(event);
  return tidy(clamp(1.15 - Math.hypot(x, y), 0.05));
}
