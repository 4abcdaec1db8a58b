import { closeSync, constants, openSync, readSync, writeSync } from "node:fs";
import { codeOf, UserError } from "@luthier/protocol";
import { libc, needNativeCode } from "../../system/libc.ts";

/** A device that carries a stream of bytes. No call waits; each throws once the device is gone. */
export interface ByteDevice {
  /** Its own name, if it was opened by another. */
  readonly label?: string;
  /** Gives how many bytes it read, which may be 0. */
  read(into: Uint8Array): number;
  /** Gives how many bytes it took, which may be 0. */
  write(bytes: Uint8Array): number;
  close(): void;
}

const ACCESS = { in: constants.O_RDONLY, out: constants.O_WRONLY, both: constants.O_RDWR };
/** Larger than `struct termios` on any system. */
const TERMIOS_WORDS = 64;
const LinuxTermios = { CFLAG_WORD: 2, CSTOPB: 0x40, CREAD: 0x80, CLOCAL: 0x800, CRTSCTS: 0x80000000 } as const;
const TCSANOW = 0;

/** Makes a terminal carry raw bytes, as 8N1 with no flow control. False if it is not one, or refuses the rate. */
function makeRaw(fd: number, baud: number | undefined): boolean {
  const termios = new Uint32Array(TERMIOS_WORDS);
  if (libc().func("int tcgetattr(int, void *)")(fd, termios) !== 0) return false;
  libc().func("void cfmakeraw(void *)")(termios);
  const { CFLAG_WORD, CSTOPB, CREAD, CLOCAL, CRTSCTS } = LinuxTermios;
  termios[CFLAG_WORD] = (termios[CFLAG_WORD]! | CREAD | CLOCAL) & ~(CSTOPB | CRTSCTS);
  if (baud !== undefined && libc().func("int cfsetspeed(void *, unsigned int)")(termios, baud) !== 0) return false;
  return libc().func("int tcsetattr(int, int, void *)")(fd, TCSANOW, termios) === 0;
}

function orNothing(transfer: () => number): number {
  try {
    return transfer();
  } catch (error) {
    if (codeOf(error) === "EAGAIN" || codeOf(error) === "EINTR") return 0;
    throw error;
  }
}

/** Opens a device file. With `baud`, it must be a serial port. */
export function openDeviceFile(path: string, access: keyof typeof ACCESS, baud?: number): ByteDevice {
  needNativeCode("Serial ports", "Flash the project to a board, or send OSC instead.");
  const fd = openSync(path, ACCESS[access] | constants.O_NONBLOCK | constants.O_NOCTTY);
  if (!makeRaw(fd, baud) && baud !== undefined) {
    closeSync(fd);
    throw new UserError(`it is not a serial port that runs at ${baud} baud. Check the name, and use a standard rate.`);
  }
  return {
    read: (into) =>
      orNothing(() => {
        const count = readSync(fd, into);
        if (count === 0) throw new Error("The device has hung up.");
        return count;
      }),
    write: (bytes) => orNothing(() => writeSync(fd, bytes)),
    close: () => closeSync(fd),
  };
}

const MAX_BACKLOG_BYTES = 1 << 20;
const FINISH_MS = 1000;

/** What a slow device has not taken yet. */
export class Backlog {
  private readonly chunks: Uint8Array[] = [];
  private bytes = 0;

  /** False if there is no room for it. */
  add(chunk: Uint8Array): boolean {
    if (this.bytes + chunk.length > MAX_BACKLOG_BYTES) return false;
    if (chunk.length > 0) this.chunks.push(chunk.slice());
    this.bytes += chunk.length;
    return true;
  }

  writeTo(device: Pick<ByteDevice, "write">): void {
    for (let chunk = this.chunks[0]; chunk; chunk = this.chunks[0]) {
      const taken = device.write(chunk);
      this.bytes -= taken;
      if (taken < chunk.length) {
        this.chunks[0] = chunk.subarray(taken);
        return;
      }
      this.chunks.shift();
    }
  }

  /** Closes `device` once it has taken everything, or has had a second to. */
  async finish(device: ByteDevice): Promise<void> {
    try {
      const deadline = performance.now() + FINISH_MS;
      for (this.writeTo(device); this.bytes > 0 && performance.now() < deadline; this.writeTo(device)) {
        await new Promise((resolve) => setTimeout(resolve, 2));
      }
    } finally {
      device.close();
    }
  }
}
