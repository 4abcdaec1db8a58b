/** Our numbers for the kernel's and ALSA's interfaces, put to compilers that have the real headers. */
import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import * as gpio from "../../packages/engine/src/boards/pins/gpio-abi.ts";
import { FORMAT_CODES, SND_PCM } from "../../packages/engine/src/boards/sound/alsa/library.ts";
import * as spi from "../../packages/engine/src/services/sensors/spidev.ts";

const named = (prefix: string, values: object) => Object.entries(values).map(([name, value]) => [prefix + name, value]);

function layout(struct: string, members: object) {
  return Object.entries(members).map(([member, value]) => [
    member === "BYTES" ? `sizeof(struct ${struct})` : `offsetof(struct ${struct}, ${member})`,
    value,
  ]);
}

const { TX, RX, LENGTH, SPEED_HZ, BITS_PER_WORD, BYTES } = spi.SpiTransferField;
const FACTS = [
  ...named("", gpio.GpioRequest),
  ...named("GPIO_V2_LINE_FLAG_", gpio.LineFlag),
  ...named("GPIO_V2_LINE_ATTR_ID_", gpio.AttributeId),
  ["GPIO_MAX_NAME_SIZE", gpio.GPIO_MAX_NAME_SIZE],
  ...Object.entries(gpio.GPIO_STRUCTS).flatMap(([struct, members]) => layout(struct, members)),
  ["SPI_IOC_WR_MODE", spi.SPI_IOC_WR_MODE],
  ["SPI_IOC_MESSAGE(1)", spi.SPI_IOC_MESSAGE_1],
  ...layout("spi_ioc_transfer", {
    tx_buf: TX,
    rx_buf: RX,
    len: LENGTH,
    speed_hz: SPEED_HZ,
    bits_per_word: BITS_PER_WORD,
    BYTES,
  }),
  ...named("SND_PCM_", SND_PCM),
  ...Object.entries(FORMAT_CODES).map(([name, code]) => [`SND_PCM_FORMAT_${name}`, code]),
  // Sizes and offsets alone would not notice a word's bytes in the other order.
  ["__BYTE_ORDER__", "__ORDER_LITTLE_ENDIAN__"],
];

function failuresOf(compiler: string, facts: unknown[][]) {
  const headers = ["stddef.h", "linux/gpio.h", "linux/spi/spidev.h", "alsa/asoundlib.h"];
  const input = [
    ...headers.map((header) => `#include <${header}>`),
    ...facts.map(([name, value]) => `_Static_assert(${name} == ${value}, "${name} is not ${value}");`),
  ].join("\n");
  const { error, stderr } = spawnSync(compiler, ["-fsyntax-only", "-xc", "-"], { input, encoding: "utf8" });
  if (error) throw error;
  return stderr.split("\n").filter((line) => line.includes("error"));
}

describe.each([
  ["gcc", undefined],
  ["arm-linux-gnueabihf-gcc", 4],
  ["aarch64-linux-gnu-gcc", 8],
])("the headers of %s", (compiler, pointerBytes) => {
  it("agree with every request number, flag, size and offset", () => {
    const width = pointerBytes ? [["sizeof(void *)", pointerBytes]] : [];
    const wrong = ["sizeof(struct gpio_v2_line_values)", 1];
    expect(failuresOf(compiler, [...FACTS, ...width, wrong])).toEqual([
      expect.stringContaining(`${wrong[0]} is not 1`),
    ]);
  });
});
