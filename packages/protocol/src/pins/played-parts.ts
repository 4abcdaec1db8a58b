/** Where hands have left the parts, as opposed to where wiring.json starts them. By part id. */
import { type PinAction, type PinPart, partKind } from "../files/pin-parts.ts";

export type PlayedParts = ReadonlyMap<string, PinAction>;

function pick(action: PinAction, keep: (key: keyof PinAction) => boolean): PinAction {
  return Object.fromEntries(Object.entries(action).filter(([key]) => keep(key as keyof PinAction)));
}

/** The keys of `action` that mean something to `part`. */
export function actionFor(part: PinPart, action: PinAction): PinAction {
  return pick(action, (key) => partKind(part.type).actions.includes(key));
}

/** Springs back when it is let go. */
export function isMomentary({ type }: PinPart): boolean {
  return partKind(type).isMomentary === true;
}

/** A strike or a turn is over once it has happened; anything else lasts. */
export function afterPlay(played: PlayedParts, part: PinPart, action: PinAction): PlayedParts {
  const lasting = pick(actionFor(part, action), (key) => !partKind(part.type).fleeting?.includes(key));
  return new Map(played).set(part.id, { ...played.get(part.id), ...lasting });
}

/** An edit to a key in the file takes over from the hand; the part's other keys stay as they were played. */
export function afterRewire(played: PlayedParts, before: readonly PinPart[], after: readonly PinPart[]): PlayedParts {
  const kept = new Map<string, PinAction>();
  for (const part of after) {
    const action = played.get(part.id);
    const old = before.find(({ id, type }) => id === part.id && type === part.type);
    if (action && old)
      kept.set(
        part.id,
        pick(action, (key) => old[key] === part[key]),
      );
  }
  return kept;
}
