import { writeSync } from "node:fs";
import { ConsoleKind, codeOf, Region } from "@luthier/protocol";
import { readPrintfRecord } from "@luthier/protocol/shared/printf-record";
import type { Service } from "../../interfaces/service.ts";
import { monotonicSeconds, sleepMicroseconds } from "../../system/time.ts";
import { formatPrintf } from "./printf.ts";

const REPORT_SECONDS = 1;

/** Straight to the descriptor: Node's streams would make it non-blocking, and C's `printf` shares it. */
export function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      // Anything else means that nobody is reading, which is no reason to stop the music.
      if (codeOf(error) !== "EAGAIN") return;
      sleepMicroseconds(1000);
    }
  }
}

function decode(record: Uint8Array): { descriptor: number; bytes: Uint8Array } {
  if (record[0] !== ConsoleKind.PRINTF)
    return { descriptor: record[0] === ConsoleKind.STDERR ? 2 : 1, bytes: record.subarray(1) };
  const { stream, format, args } = readPrintfRecord(record);
  return { descriptor: stream === ConsoleKind.STDERR ? 2 : 1, bytes: Buffer.from(formatPrintf(format, args)) };
}

/** Writes out what sketches print through the console's ring. */
export const consoleService: Service = {
  rings: { [Region.CONSOLE]: 1 << 20 },
  start(engine) {
    const ring = engine.ring(Region.CONSOLE);
    let reportedAt = 0;

    function reportDropped(): void {
      reportedAt = monotonicSeconds();
      const dropped = ring.takeDropped();
      if (dropped > 0)
        engine.notice("warning", `The sketch prints too much to keep up with: ${dropped} messages were skipped.`);
    }

    return {
      poll() {
        let descriptor = 1;
        const pending: Uint8Array[] = [];
        const flush = (): void => writeAll(descriptor, Buffer.concat(pending.splice(0)));
        ring.drain((record) => {
          const piece = decode(record);
          if (piece.descriptor !== descriptor) flush();
          descriptor = piece.descriptor;
          pending.push(piece.bytes);
        });
        if (pending.length > 0) flush();
        if (monotonicSeconds() - reportedAt > REPORT_SECONDS) reportDropped();
      },
      close: reportDropped,
    };
  },
};
