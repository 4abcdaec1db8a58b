import { statSync } from "node:fs";
import { codeOf, UserError } from "@luthier/protocol";
import type { MidiPort } from "@luthier/protocol/messages/midi";
import type { ServiceContext } from "../../interfaces/service.ts";
import { hasNativeCode } from "../../system/libc.ts";
import { Backlog, type ByteDevice, openDeviceFile } from "../io/byte-device.ts";
import { openAlsaDevice } from "./alsa-device.ts";
import { openDesktopDevice } from "./desktop-device.ts";
import { MidiSplitter } from "./splitter.ts";

const RETRY_MS = 500;
const REMEDIES: Record<string, string> = {
  EBUSY: "Another program has it. Close that program.",
  EACCES: "Permission is denied. Add yourself to the audio group, and log in again.",
};

function openDevice(
  name: string,
  direction: MidiPort["direction"],
  warn: (message: string) => void,
): ByteDevice | undefined {
  if (!hasNativeCode) return openDesktopDevice(name, direction, warn);
  if (!name.startsWith("/")) return openAlsaDevice(name, direction);
  return statSync(name).isCharacterDevice() ? openDeviceFile(name, direction) : undefined;
}

/** The real device behind one direction of a port. It may be plugged in and out at any time. */
export class HardwarePort {
  private device: ByteDevice | undefined;
  private splitter = new MidiSplitter();
  private backlog = new Backlog();
  private readonly chunk = new Uint8Array(4096);
  private nextAttempt = 0;
  private lastNotice = "";

  constructor(
    private readonly engine: ServiceContext,
    private readonly name: string,
    private readonly direction: MidiPort["direction"],
  ) {}

  get attached(): boolean {
    return this.device !== undefined;
  }

  /** Moves bytes, or looks for the device. Gives the messages that have arrived. */
  poll(): number[][] {
    const due = performance.now() >= this.nextAttempt;
    if (due) this.nextAttempt = performance.now() + RETRY_MS;
    if (due && !this.device) this.attach();
    const { device } = this;
    try {
      if (device && this.direction === "in")
        return this.splitter.split(this.chunk.subarray(0, device.read(this.chunk)));
      // An empty write finds out that a silent output was unplugged, before a message is lost to it.
      if (due) device?.write(this.chunk.subarray(0, 0));
      if (device) this.backlog.writeTo(device);
    } catch {
      device?.close();
      this.device = undefined;
      this.tell("warning", `Lost the MIDI device ${this.name}. It will be used again when it is back.`);
    }
    return [];
  }

  write(bytes: Uint8Array): void {
    if (!this.device || this.backlog.add(bytes)) return;
    this.tell("warning", `Messages for the MIDI device ${this.name} were dropped. Send fewer.`);
  }

  async close(): Promise<void> {
    if (this.device) await this.backlog.finish(this.device);
  }

  private attach(): void {
    try {
      this.device = openDevice(this.name, this.direction, (message) => this.tell("warning", message));
      this.splitter = new MidiSplitter();
      this.backlog = new Backlog();
      if (this.device)
        this.tell("note", `MIDI ${this.direction} is attached to the device ${this.device.label ?? this.name}.`);
    } catch (error) {
      // Having no device is normal: the page and scenarios play the port.
      const remedy = error instanceof UserError ? error.message : REMEDIES[codeOf(error) ?? ""];
      if (remedy) this.tell("warning", `Cannot open the MIDI device ${this.name}. ${remedy}`);
    }
  }

  private tell(severity: "warning" | "note", message: string): void {
    if (message !== this.lastNotice) this.engine.notice(severity, message);
    this.lastNotice = message;
  }
}
