/** MIDI ports on Windows and macOS, through RtMidi. */
import type * as RtMidi from "@julusian/midi";
import { UserError } from "@luthier/protocol";
import { findByName } from "@luthier/protocol/hardware/device-names";
import type { MidiPort } from "@luthier/protocol/messages/midi";
import { requireOptional } from "../../system/optional.ts";
import { Backlog, type ByteDevice } from "../io/byte-device.ts";
import { MidiSplitter } from "./splitter.ts";

type Direction = MidiPort["direction"];
type Port = RtMidi.Input | RtMidi.Output;

/** The library does not say when a device goes, so its list is looked at this often. */
const LOOK_MILLISECONDS = 500;
/** These systems send system exclusive only whole. */
const LONGEST_MESSAGE_BYTES = 1 << 16;
const SYSEX = { START: 0xf0, END: 0xf7 } as const;
/** Ports that a system has of itself, and that a sketch means only if it names them. */
const BUILT_IN = /^(Microsoft GS Wavetable|Midi Through)/i;

function makePort(direction: Direction): Port {
  const { Input, Output } = requireOptional<typeof RtMidi>("@julusian/midi", "MIDI hardware");
  try {
    return direction === "in" ? new Input() : new Output();
  } catch {
    throw new UserError("This system's MIDI service does not answer. The IDE's MIDI tab still plays the sketch.");
  }
}

const namesOf = (port: Port): string[] =>
  Array.from({ length: port.getPortCount() }, (_, index) => port.getPortName(index));

/** Kept, as are their failures, since the library prints a complaint at each attempt. */
const listers = new Map<Direction, Port | UserError>();

export function listDesktopPorts(direction: Direction): string[] {
  try {
    if (!listers.has(direction)) listers.set(direction, makePort(direction));
  } catch (error) {
    listers.set(direction, error as UserError);
  }
  const lister = listers.get(direction)!;
  if (lister instanceof UserError) throw lister;
  return namesOf(lister);
}

/** As on a Bela, "hw:1,0,0" is the first device that is plugged in, and "hw:2,0,0" the second. */
function choose(names: string[], wanted: string): string | undefined {
  const card = /^hw:(\d+)(,0){0,2}$/.exec(wanted)?.[1];
  if (card !== undefined) return names.filter((name) => !BUILT_IN.test(name))[Number(card) - 1];
  const name = names[findByName(names, wanted)];
  if (name !== undefined || names.every((each) => BUILT_IN.test(each))) return name;
  throw new UserError(`No device has that name. Give a part of one of these: ${names.join(", ")}.`);
}

function open(name: string, direction: Direction): Port {
  const port = makePort(direction);
  try {
    port.openPort(namesOf(port).indexOf(name));
    return port;
  } catch {
    port.destroy();
    throw Object.assign(new Error(`${name} is in use.`), { code: "EBUSY" });
  }
}

class DesktopDevice implements ByteDevice {
  private readonly port: Port;
  private readonly arrived = new Backlog();
  private readonly splitter = new MidiSplitter(LONGEST_MESSAGE_BYTES);
  private dropped = 0;
  private nextLook = 0;

  constructor(
    readonly label: string,
    private readonly direction: Direction,
    private readonly warn: (message: string) => void,
  ) {
    this.port = open(label, direction);
    if (!("ignoreTypes" in this.port)) return;
    this.port.ignoreTypes(false, false, false);
    this.port.on("messageBuffer", (_, bytes) => {
      if (!this.arrived.add(bytes)) this.dropped++;
    });
  }

  read(into: Uint8Array): number {
    this.look();
    let count = 0;
    this.arrived.writeTo({
      write(bytes) {
        const taken = bytes.subarray(0, into.length - count);
        into.set(taken, count);
        count += taken.length;
        return taken.length;
      },
    });
    return count;
  }

  write(bytes: Uint8Array): number {
    this.look();
    for (const message of this.splitter.split(bytes)) {
      const [first, last] = [message[0]!, message.at(-1)];
      const whole = first === SYSEX.START ? last === SYSEX.END : first >= 0x80 && first !== SYSEX.END;
      if (whole) (this.port as RtMidi.Output).sendMessage(message);
      else
        this.warn(`System exclusive of over ${LONGEST_MESSAGE_BYTES} bytes was not sent to ${this.label}. Split it.`);
    }
    return bytes.length;
  }

  close(): void {
    this.port.destroy();
  }

  private look(): void {
    if (performance.now() < this.nextLook) return;
    this.nextLook = performance.now() + LOOK_MILLISECONDS;
    if (this.dropped > 0) this.warn(`${this.label} sends too much: ${this.dropped} MIDI messages were dropped.`);
    this.dropped = 0;
    if (!listDesktopPorts(this.direction).includes(this.label)) throw new Error("The device has gone.");
  }
}

/** Undefined if there is no such device at present. */
export function openDesktopDevice(
  wanted: string,
  direction: Direction,
  warn: (message: string) => void,
): ByteDevice | undefined {
  const name = choose(listDesktopPorts(direction), wanted);
  return name === undefined ? undefined : new DesktopDevice(name, direction, warn);
}
