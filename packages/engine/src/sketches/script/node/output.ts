/** A thread that is rendering has no event loop to carry Node's own output, so it goes the way of `rt_printf`. */
import { Console } from "node:console";
import { Writable } from "node:stream";
import { StringDecoder } from "node:string_decoder";
import { formatDiagnostic } from "@luthier/protocol";
import type { SourcePlace } from "@luthier/protocol/languages/ts/artefact";
import { rt_fprintf, stderr, stdout } from "@luthier/runtime";

/** A record must fit well within the console's ring. */
const PIECE_BYTES = 1 << 16;

function streamTo(fd: typeof stdout | typeof stderr): Writable {
  const decoder = new StringDecoder();
  const stream = new Writable({
    write(chunk: Buffer, _, done) {
      for (let at = 0; at < chunk.length; at += PIECE_BYTES) {
        rt_fprintf(fd, "%s", decoder.write(chunk.subarray(at, at + PIECE_BYTES)));
      }
      done();
    },
  });
  // Short text, which is nearly all, spares the stream its buffers and its callback.
  const write = (...args: Parameters<Writable["write"]>): boolean => {
    const [text] = args;
    if (typeof text !== "string" || text.length > PIECE_BYTES || args.length > 1)
      return Writable.prototype.write.apply(stream, args);
    rt_fprintf(fd, "%s", text);
    return true;
  };
  return Object.assign(stream, { write, fd });
}

export function redirectOutput(): void {
  const streams = { stdout: streamTo(stdout), stderr: streamTo(stderr) };
  for (const [name, value] of Object.entries(streams)) Object.defineProperty(process, name, { value });
  Object.assign(console, new Console({ ...streams, ignoreErrors: false }));
}

/** For what shows only as the sketch runs. */
export function warnAt(place: Partial<SourcePlace> | undefined, message: string): void {
  rt_fprintf(stderr, "%s\n", formatDiagnostic({ ...place, severity: "warning", message }));
}
