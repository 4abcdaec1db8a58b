import type { ChipLook } from "../look.ts";
import { box, circle, type Face, grid, MIDDLE, onCircle, pads, polygon, SIDE, times, unit } from "../shapes.ts";

function slider(channels: number, outline: string, left: number): Face {
  const [width, height] = [400, 64];
  const length = width - 20 - left;
  const pitch = length / (channels - 1);
  const chevron = (centre: number): string => {
    const side = (x: number): number[][] => [
      [x - 3, 9],
      [x + 3, height / 2],
      [x - 3, height - 9],
    ];
    return polygon([...side(centre - pitch / 2 + 1), ...side(centre + pitch / 2 - 1).reverse()]);
  };
  return {
    width,
    height,
    outline,
    electrodes: times(channels, (channel) => chevron(left + channel * pitch)),
    axes: 1,
    step: 0.02,
    buttons: [],
    locate: ({ x }) => ({ x: unit((x - left) / length), y: 0.5 }),
    draw: ({ x }) => ({ x: left + x * length, y: height / 2 }),
  };
}

function ring(): Face {
  const segments = 28;
  const segment = (index: number): string => {
    const side = (at: number): number[][] => [
      onCircle(at / segments, 58),
      onCircle((at + 0.25) / segments, 75),
      onCircle(at / segments, 92),
    ];
    return polygon([...side(index - 0.55), ...side(index + 0.3).reverse()]);
  };
  return {
    width: SIDE,
    height: SIDE,
    outline: circle(MIDDLE, 99) + circle(MIDDLE, 51),
    electrodes: times(segments, segment),
    axes: 1,
    step: 0.02,
    circular: true,
    buttons: ["Button 0", "Button 1"],
    locate: ({ x, y }) => ({ x: (Math.atan2(x - MIDDLE, MIDDLE - y) / (2 * Math.PI) + 1) % 1, y: 0.5 }),
    draw: (finger) => {
      const [x = 0, y = 0] = onCircle(finger.x, 75);
      return { x, y };
    },
  };
}

const FACES = {
  bar: slider(26, box(1, 1, 398, 62, 7), 20),
  flex: slider(
    30,
    polygon([
      [1, 22],
      [24, 22],
      [34, 3],
      [399, 3],
      [399, 61],
      [34, 61],
      [24, 42],
      [1, 42],
    ]),
    50,
  ),
  square: grid(15, 15, box(1, 1, SIDE - 2, SIDE - 2, 9), { x: 14, y: 14 }),
  hex: grid(14, 16, polygon(times(6, (corner) => onCircle(corner / 6, 99))), { x: 22, y: 12 }),
  ring: ring(),
  craft: pads(15, 2),
};

export const trill: ChipLook<"trill"> = {
  face: ({ model }) => FACES[model],
  choices: [{ key: "firmware", label: "Firmware", values: [2, 3], fallback: 3 }],
};
