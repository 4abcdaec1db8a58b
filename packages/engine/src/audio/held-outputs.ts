/** Which of the board's held outputs a new build takes from the one before it, and which its own `setup` decides. */
import type { SketchBlock } from "../interfaces/block.ts";
import { type BlockRules, copyLasting, type Lasting, makeLasting } from "./block-rules.ts";
import { bitsOf, shapeOf } from "./transfer.ts";

const PINS = 16;
/** As a float this is so small that it reads as 0, and no sketch writes it. */
const UNWRITTEN_BITS = 1;
/** Every pin a high output: the opposite, in each bit, of how the other frames start. */
const UNWRITTEN_WORD = ~0xffff;

/** What a `setup` wrote, with a gap for whatever it left alone. */
export interface SetupWrites {
  analog: (number | undefined)[];
  /** For each bit of the digital word, its value in every frame, as text. */
  digital: (string | undefined)[];
}

/** A write lasts to the end of the block, and the last frame is what is held; so the one before it can carry a mark. */
const markedFrame = ({ digital }: SketchBlock): number => digital.length - 2;

/** Before `setup`: marks the outputs, so that even a write of 0, `LOW` or `INPUT` shows. */
export function markOutputs(block: SketchBlock): void {
  bitsOf(block.analogOut).fill(UNWRITTEN_BITS);
  if (markedFrame(block) > 0) block.digital[markedFrame(block)] = UNWRITTEN_WORD;
}

function analogPlaces({ format }: SketchBlock, channel: number): number[] {
  const shape = shapeOf(format.analogFrames, format.analogOutChannels, format.interleave);
  return Array.from({ length: shape.frames }, (_, frame) => frame * shape.frame + channel * shape.channel);
}

/** After `setup`: finds what it wrote, and takes the marks away. */
export function takeSetupWrites(block: SketchBlock): SetupWrites {
  const bits = bitsOf(block.analogOut);
  const analog = Array.from({ length: block.format.analogOutChannels }, (_, channel) => {
    const last = analogPlaces(block, channel).at(-1);
    return last === undefined || bits[last] === UNWRITTEN_BITS ? undefined : block.analogOut[last];
  });
  bits.set(bits.map((sample) => (sample === UNWRITTEN_BITS ? 0 : sample)));

  const marked = markedFrame(block);
  const digital = Array.from({ length: 2 * PINS }, (_, bit) => {
    const initial = bit < PINS ? 1 : 0;
    const frames = Array.from(block.digital, (word) => (word >> bit) & 1);
    const markWiped = marked > 0 && frames[marked] === initial;
    // A write that agrees with the mark has reached the last frame too.
    if (marked > 0 && !markWiped && frames.at(-1) === initial) {
      frames[marked] = initial;
      block.digital[marked]! ^= 1 << bit;
    }
    return markWiped || frames.some((value) => value !== initial) ? frames.join("") : undefined;
  });
  return { analog, digital };
}

/**
 * Gives the new build the board's state as it was at the fork, except where its `setup` has the last word. One that
 * continues has `earlier`, the writes of the `setup` before it: a write that both make has been made once already.
 */
export function takeHeldOutputs(rules: BlockRules, held: Lasting, writes: SetupWrites, earlier?: SetupWrites): void {
  const { sketch, lasting } = rules;
  const own = makeLasting(sketch.format);
  copyLasting(lasting, own);
  copyLasting(held, lasting);

  writes.analog.forEach((value, channel) => {
    if (value === undefined || Object.is(value, earlier?.analog[channel])) return;
    for (const at of analogPlaces(sketch, channel)) sketch.analogOut[at] = own.analogOut[at]!;
  });
  let ownBits = 0;
  writes.digital.forEach((frames, bit) => {
    if (frames !== undefined && frames !== earlier?.digital[bit]) ownBits |= 1 << bit;
  });
  // What an input last read is no level to drive it at.
  ownBits |= (held.digital.at(-1) ?? 0) << PINS;
  sketch.digital.set(sketch.digital.map((word, frame) => (word & ~ownBits) | (own.digital[frame]! & ownBits)));
}

/** The pins that the earlier `setup` made outputs, that still are, and that this one does not mention. */
export function forgottenPins(block: SketchBlock, writes: SetupWrites, earlier: SetupWrites): number[] {
  const inputs = block.digital.at(-1) ?? 0;
  return Array.from({ length: PINS }, (_, pin) => pin).filter(
    (pin) => earlier.digital[pin]?.endsWith("0") && writes.digital[pin] === undefined && ((inputs >> pin) & 1) === 0,
  );
}
