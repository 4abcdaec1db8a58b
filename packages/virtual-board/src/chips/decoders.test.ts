import type { SensorPart } from "@luthier/protocol/files/sensor-parts";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decoderFor } from "./index.ts";

const BAR: SensorPart = { id: "bar", type: "trill", model: "bar" };
const PAD: SensorPart = { id: "pad", type: "pinnacle" };
const KEYS: SensorPart = { id: "keys", type: "mpr121" };

/** Each transfer is "sent/received" in hexadecimal. */
function meanings(part: SensorPart, ...transfers: string[]) {
  const decode = decoderFor(part);
  return transfers.map((transfer) => {
    const [sent, received] = transfer.split("/").map((digits) => Buffer.from(digits, "hex"));
    return decode(sent!, received!).meaning;
  });
}

describe("decoding transfers", () => {
  it("follows a Trill's pointer and mode", () => {
    expect(meanings(BAR, "00ff/", "/fe0103", "04/", `/0320${"ff".repeat(18)}`, "000103/", "03/850000")).toEqual([
      "Identify",
      "Trill Bar, firmware 3",
      "Point at payload",
      "Touch at 800",
      "Set mode: Diff",
      "Scan 5. Diff frame, 2 bytes",
    ]);
  });

  it("unpacks a Pinnacle's packets on either bus", () => {
    expect(meanings(PAD, "8403/", "b2/", "/0100e8bc2314").at(-1)).toBe("X 1000, Y 700, Z 20");
    expect(meanings({ ...PAD, spi: "0.0" }, "b2fcfcfcfcfc/fbfbfb19ec21")).toEqual(["Moved -20, 33; buttons 1"]);
  });

  it("names an MPR121's registers", () => {
    expect(meanings(KEYS, "430c/", "06/bc02")).toEqual(["Set touch threshold 1: 0x0C", "Read electrode 1: 700"]);
  });

  it("has words for any bytes", () => {
    const bytes = fc.uint8Array({ maxLength: 8 });
    fc.assert(
      fc.property(fc.constantFrom(BAR, PAD, KEYS, undefined), fc.array(fc.tuple(bytes, bytes)), (part, transfers) => {
        const decode = decoderFor(part);
        for (const [sent, received] of transfers)
          expect(decode(sent, received).meaning).not.toMatch(/^$|NaN|undefined/);
      }),
      { seed: 4, numRuns: 300 },
    );
  });
});
