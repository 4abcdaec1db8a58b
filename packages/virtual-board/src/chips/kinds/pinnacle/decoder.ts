import { Rap, Reg } from "@luthier/drivers/pinnacle/protocol";
import { formatAddress as hex } from "@luthier/protocol/files/sensor-parts";
import { type Decoder, type Meaning, nameIn, notable, routine } from "../../decoder.ts";

function describePinnacleRead(register: number, bytes: Uint8Array): Meaning {
  const [first = 0, second = 0, third = 0, fourth = 0, high = 0, z = 0] = bytes;
  if (register === Reg.FIRMWARE_ID) return routine(`Id ${hex(first)}, version ${hex(second)}`);
  if (register !== Reg.PACKET || bytes.length < 3) {
    return routine(`Read ${nameIn(Reg, register) ?? `register ${hex(register)}`}: ${Array.from(bytes, hex).join(" ")}`);
  }
  if (bytes.length < 6) return routine(`Moved ${(second << 24) >> 24}, ${(third << 24) >> 24}; buttons ${first & 7}`);
  return routine(`X ${((high & 0x0f) << 8) | third}, Y ${((high >> 4) << 8) | fourth}, Z ${z & 0x3f}`);
}

export function pinnacleDecoder(overSpi: boolean): Decoder {
  let pointer = 0;
  return (sent, received) => {
    const [command, value] = sent;
    const register = (command ?? 0) & Rap.REGISTER;
    const name = nameIn(Reg, register) ?? `register ${hex(register)}`;
    if (command === (Rap.WRITE | register) && value !== undefined) {
      if (register === Reg.STATUS1) return routine("Clear flags");
      const measuring =
        (register > Reg.PACKET && register < Reg.ERA_VALUE) || (register === Reg.SYS_CONFIG1 && value === 0x18);
      return { meaning: `Set ${name}: ${hex(value)}`, routine: measuring };
    }
    if (command !== undefined && command !== (Rap.READ | register)) return notable("Not a register command");
    if (command !== undefined) pointer = register;
    return received.length > 0
      ? describePinnacleRead(pointer, received.subarray(overSpi ? 3 : 0))
      : routine(`Point at ${name}`);
  };
}
