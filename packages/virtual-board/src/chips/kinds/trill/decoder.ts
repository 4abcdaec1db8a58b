import {
  ACK,
  Command,
  MODE_NAMES,
  NO_TOUCH,
  Offset,
  Status,
  specOf,
  TrillMode,
  wordAt,
} from "@luthier/drivers/trill/protocol";
import { formatAddress as hex } from "@luthier/protocol/files/sensor-parts";
import { type Decoder, nameIn, notable, routine } from "../../decoder.ts";

function describeTrillCommand(sent: Uint8Array): string {
  const [, code = 0, first, second] = sent;
  const name = nameIn(Command, code) ?? `unknown command ${hex(code)}`;
  if (first === undefined) return `${name[0]!.toUpperCase()}${name.slice(1)}`;
  if (code === Command.MODE) return `Set mode: ${MODE_NAMES[first] ?? first}`;
  if (code === Command.SCAN_SETTINGS) return `Set scan: speed ${first}, ${second} bits`;
  if (code === Command.FORMAT) return `Set format: ${first} bits, shifted by ${second}`;
  if (code === Command.TIMER) return `Set timer: ${(first * (second ?? 0)) / 32} ms`;
  return `Set ${name}: ${second === undefined ? first : wordAt(sent, 2)}`;
}

function describeTrillFrame(payload: Uint8Array, mode: number): string {
  if (mode !== TrillMode.CENTROID) return `${MODE_NAMES[mode] ?? "Channel"} frame, ${payload.length} bytes`;
  const slots = payload.length >= 32 ? 4 : 5;
  const positions = (start: number): string =>
    Array.from({ length: slots }, (_, slot) => wordAt(payload, start + 2 * slot))
      .filter((word) => word !== NO_TOUCH)
      .join(", ");
  if (!positions(0)) return "No touch";
  return slots === 4 ? `Touch at x ${positions(16)}; y ${positions(0)}` : `Touch at ${positions(0)}`;
}

export function trillDecoder(): Decoder {
  let pointer = 0;
  let mode: number = TrillMode.CENTROID;
  let identifying = false;
  return (sent, received) => {
    pointer = sent[0] ?? pointer;
    if (sent.length > 1 && pointer === Offset.COMMAND) {
      if (sent[1] === Command.MODE) mode = sent[2] ?? mode;
      identifying = sent[1] === Command.IDENTIFY;
      return notable(describeTrillCommand(sent));
    }
    const [first = 0, device = 0, firmware] = received;
    if (received.length === 0) return routine(`Point at ${nameIn(Offset, pointer) ?? `offset ${pointer}`}`);
    if (pointer === Offset.COMMAND) {
      if (identifying && specOf(device)) return notable(`Trill ${specOf(device)!.name}, firmware ${firmware}`);
      return routine(first === ACK || first === 0 ? "Command done" : "Command pending");
    }
    if (pointer !== Offset.STATUS) return routine(describeTrillFrame(received, mode));
    const status = `Scan ${first & Status.FRAME_ID}${first & Status.IDENTIFIED ? "" : ", restarted"}`;
    return routine(received.length > 1 ? `${status}. ${describeTrillFrame(received.subarray(1), mode)}` : status);
  };
}
