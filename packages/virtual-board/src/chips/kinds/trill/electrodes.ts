/** From fingers to the capacitance of a Trill's electrodes, in the counts that the driver's default settings give. */
import { DEFAULT_MULTIPLIER_BITS } from "@luthier/drivers/trill/centroids";
import { specOf, TrillDevice, type TrillSpec } from "@luthier/drivers/trill/protocol";
import type { Pose } from "../../hand.ts";

export const STEPS_PER_CHANNEL = 1 << DEFAULT_MULTIPLIER_BITS;
/** A Craft reports sizes in plain counts, so its scale says nothing of a finger. */
const CRAFT_FIRM_FINGER = 4000;
/** A pad or button touched at level 1. */
const FIRM_PAD = 2000;
/** A finger of this many counts covers four electrodes; a lighter one, down to two. */
const BROAD_FINGER = 2400;
const RING_CHANNELS = 28;

/** A run of electrodes along which a finger has a position. */
export interface Axis {
  readonly first: number;
  readonly channels: number;
  /** The position word that the driver reads as 1. */
  readonly span: number;
  readonly coordinate: "x" | "y";
  readonly circular: boolean;
}

/** In the order of the centroid payload: the vertical axis comes first. */
export function axesOf(device: number): Axis[] {
  const spec = specOf(device)!;
  if (!spec.horizontal) {
    const circular = device === TrillDevice.RING;
    return [
      { first: 0, channels: circular ? RING_CHANNELS : spec.channels, span: spec.position, coordinate: "x", circular },
    ];
  }
  const across = spec.horizontal / STEPS_PER_CHANNEL + 1;
  return [
    { first: across, channels: spec.channels - across, span: spec.position, coordinate: "y", circular: false },
    { first: 0, channels: across, span: spec.horizontal, coordinate: "x", circular: false },
  ];
}

/** An untouched electrode. Tracks differ in length, so no two neighbours are alike. */
export function idleCounts(channel: number): number {
  return 900 + ((channel * 37) % 11) * 14;
}

/** Triangles whose half-width is a whole number of electrodes keep both the sum and the centre exact. */
function triangle(distance: number, halfWidth: number): number {
  return Math.max(0, halfWidth - Math.abs(distance)) / (halfWidth * halfWidth);
}

function addFinger(counts: Float64Array, axis: Axis, position: number, total: number): void {
  const last = axis.channels - 1;
  const wanted = (position * axis.span) / STEPS_PER_CHANNEL;
  const centre = axis.circular ? wanted : Math.min(wanted, last);
  // At an end the finger narrows, or its missing side would pull the centroid inwards.
  const room = axis.circular ? 1 : Math.min(1, Math.floor(Math.min(centre, last - centre)));
  const breadth = room * Math.min(1, (total / BROAD_FINGER) ** 2);
  for (let step = Math.floor(centre) - 1; step <= Math.floor(centre) + 2; step++) {
    const channel = axis.circular ? (step + axis.channels) % axis.channels : step;
    const share = (1 - breadth) * triangle(step - centre, 1) + breadth * triangle(step - centre, 2);
    if (channel >= 0 && channel <= last) counts[axis.first + channel]! += total * share;
  }
}

/** What `pose` adds to each electrode. */
export function touchCounts(spec: TrillSpec, axes: readonly Axis[], pose: Pose): Float64Array {
  const counts = new Float64Array(spec.channels);
  const firm = spec.size === 1 ? CRAFT_FIRM_FINGER : spec.size;
  for (const touch of pose.touches) {
    for (const axis of axes) addFinger(counts, axis, touch[axis.coordinate], touch.size * firm);
  }
  for (let channel = 0; channel < spec.channels; channel++) {
    const button = spec.buttons > 0 ? (pose.buttons[channel - RING_CHANNELS] ?? 0) : 0;
    counts[channel]! += FIRM_PAD * ((pose.pads[channel] ?? 0) + button);
  }
  return counts;
}
