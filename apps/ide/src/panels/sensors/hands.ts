/** What this page's hands do to the sensors, and what the engine says of them. */
import { type SensorAction, type SensorPart, sensorsOf } from "@luthier/protocol/files/sensor-parts";
import type { SensorPlay, SensorView } from "@luthier/protocol/messages/sensors";
import { create } from "zustand";
import { command, onEvent } from "../../agent/connection.ts";
import { Listeners } from "../../state/listeners.ts";
import { onEngine, useRun } from "../../state/run.ts";
import { isPlayingHere, useBench } from "../board/bench.ts";
import { faceOf } from "./looks.ts";

/** A finger that this page has on a sensor. */
export type Contact = {
  x: number;
  y: number;
  key: number;
  size: number;
};

interface HandsState {
  /** By part. Empty unless the open project is playing. */
  views: ReadonlyMap<string, SensorView>;
  contacts: ReadonlyMap<string, readonly Contact[]>;
  /** Everything done to each part, merged: a finger stays where it was left from one run to the next. */
  played: ReadonlyMap<string, SensorAction>;
}

const NO_HANDS: HandsState = { views: new Map(), contacts: new Map(), played: new Map() };

export const useHands = create<HandsState>(() => NO_HANDS);
export const sensorPlays = new Listeners<[SensorPlay]>();

export function playSensor(play: SensorPlay): void {
  const { part, over: _, ...action } = play;
  useHands.setState(({ played }) => ({ played: new Map(played).set(part, { ...played.get(part), ...action }) }));
  if (isPlayingHere()) command("sensors.play", play);
  sensorPlays.call(play);
}

const rounded = (value: number): number => Math.round(value * 1000) / 1000;

export function actionFor(part: SensorPart, contacts: readonly Contact[]): SensorAction {
  const { axes, electrodes, padAt } = faceOf(part);
  if (!padAt) {
    return {
      touches: contacts.map(({ x, y, size }) => ({
        x: rounded(x),
        ...(axes === 2 && { y: rounded(y) }),
        size: rounded(size),
      })),
    };
  }
  const pads = electrodes.map((_, pad) => rounded(contacts.find((contact) => padAt(contact) === pad)?.size ?? 0));
  return { touches: [], pads: pads.slice(0, pads.findLastIndex((level) => level > 0) + 1) };
}

export function contactsOn(id: string): readonly Contact[] {
  return useHands.getState().contacts.get(id) ?? [];
}

export function setContacts(part: SensorPart, contacts: readonly Contact[]): void {
  useHands.setState((state) => ({ contacts: new Map(state.contacts).set(part.id, contacts) }));
  playSensor({ part: part.id, ...actionFor(part, contacts) });
}

onEvent("sensors.state", ({ sensors }) => {
  if (isPlayingHere()) useHands.setState({ views: new Map(sensors.map((view) => [view.id, view])) });
});
useRun.subscribe(({ engine }, before) => engine !== before.engine && useHands.setState({ views: new Map() }));
onEngine(() => {
  if (!isPlayingHere()) return;
  for (const [part, action] of useHands.getState().played) command("sensors.play", { part, ...action });
});
useBench.subscribe(({ session, parts }, before) => {
  if (session !== before.session) useHands.setState(NO_HANDS);
  if (parts === before.parts) return;
  const ids = new Set(sensorsOf(parts).map(({ id }) => id));
  const stillWired = <Value>(map: ReadonlyMap<string, Value>): Map<string, Value> =>
    new Map([...map].filter(([id]) => ids.has(id)));
  useHands.setState(({ contacts, played }) => ({ contacts: stillWired(contacts), played: stillWired(played) }));
});
