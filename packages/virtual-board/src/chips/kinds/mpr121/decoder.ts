import { Reg } from "@luthier/drivers/mpr121/protocol";
import { formatAddress as hex } from "@luthier/protocol/files/sensor-parts";
import { type Decoder, nameIn, notable, routine } from "../../decoder.ts";

function nameMpr121Register(register: number): string {
  const electrode = (first: number, stride: number): number => Math.floor((register - first) / stride);
  if (register >= Reg.FILTERED && register < Reg.BASELINE) return `electrode ${electrode(Reg.FILTERED, 2)}`;
  if (register >= Reg.BASELINE && register < Reg.FILTERS) return `baseline ${electrode(Reg.BASELINE, 1)}`;
  if (register >= Reg.THRESHOLDS && register < Reg.DEBOUNCE) {
    return `${register % 2 ? "touch" : "release"} threshold ${electrode(Reg.THRESHOLDS, 2)}`;
  }
  return nameIn(Reg, register) ?? `register ${hex(register)}`;
}

export function mpr121Decoder(): Decoder {
  let pointer = 0;
  return (sent, received) => {
    pointer = sent[0] ?? pointer;
    const name = nameMpr121Register(pointer);
    if (sent.length > 1) return notable(`Set ${name}: ${hex(sent[1]!)}`);
    if (received.length === 0) return routine(`Point at ${name}`);
    return routine(
      received.length > 2 ? `Read from ${name}` : `Read ${name}: ${received[0]! | ((received[1] ?? 0) << 8)}`,
    );
  };
}
