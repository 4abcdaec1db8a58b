import { host } from "../core/host.ts";
import { countWithin } from "./bytes.ts";
import type { MidiChannelMessage } from "./midi-message.ts";
import { MidiParser } from "./midi-parser.ts";
import { MidiInput, MidiOutput } from "./midi-ports.ts";
import { sharedWords } from "./waiting.ts";

const DEFAULT_PORT = "hw:1,0,0";

/**
 * MIDI in and out. A port of any name opens: it hears the IDE's MIDI panel and the scenario, and also the device
 * of that name whenever one is plugged in. Apart from opening a port, everything is safe in `render`.
 *
 * @example
 * const midi = new Midi();
 * function onMessage(message: MidiChannelMessage): void {
 *   if (message.getType() === kmmNoteOn) note = message.getDataByte(0);
 * }
 * // setup: midi.readFrom("hw:1,0,0"); midi.setParserCallback(onMessage);
 */
export class Midi {
  static readonly sharedAcrossThreads = true;
  private readonly input = new MidiInput();
  private readonly output = new MidiOutput();
  private readonly parser = new MidiParser(this.input);
  private readonly parserEnabled = sharedWords(1);
  private readonly outgoing = new Uint8Array(3);

  constructor() {
    host().beforeRender(() => {
      if (this.parser.isCallbackEnabled() || this.parser.isSysexCallbackEnabled()) this.parser.readSource();
    });
  }

  /** Joins a status such as 0x90 and a channel, 0 to 15. */
  static makeStatusByte(status: number, channel: number): number {
    return (status & 0xf0) | (channel & 0xf);
  }

  /** Opens an input: "hw:1,0,0" is the first USB device, and `amidi -l` lists others. Gives 1, or -1 on failure. */
  readFrom(port = DEFAULT_PORT): number {
    return this.input.open(port) ? 1 : -1;
  }

  /** Opens an output. Gives 1, or -1 on failure. */
  writeTo(port = DEFAULT_PORT): number {
    return this.output.open(port) ? 1 : -1;
  }

  isInputEnabled(): boolean {
    return this.input.channel.isOpen;
  }

  isOutputEnabled(): boolean {
    return this.output.channel.isOpen;
  }

  /** With the parser on, input arrives as messages through `getParser`; with it off, as bytes through `getInput`. */
  enableParser(enable: boolean): void {
    this.parserEnabled[0] = enable ? 1 : 0;
    this.parser.reset();
  }

  /** The parser, which this turns on if it is off. */
  getParser(): MidiParser {
    this.parserEnabled[0] = 1;
    return this.parser;
  }

  /**
   * Calls `callback` with each message, on the audio thread, just before the `render` of the block in which it
   * arrives. So it may change anything that `render` uses, and must be as quick. The message is reused afterwards.
   */
  setParserCallback(callback: ((message: MidiChannelMessage) => void) | undefined): void {
    this.getParser().setCallback(callback);
  }

  /** The next raw byte; -1 if there is none, -2 if no input is open, -3 if the parser is on. */
  getInput(): number {
    if (this.parserEnabled[0] !== 0) return -3;
    return this.isInputEnabled() ? this.input.nextByte() : -2;
  }

  /** Sends a raw byte, or the first `length` of an array. Like every write, gives 1, 0 if no output is open, or -1. */
  writeOutput(bytes: number | ArrayLike<number>, length?: number): number {
    if (typeof bytes !== "number") return this.output.write(bytes, countWithin(length ?? bytes.length, bytes.length));
    this.outgoing[0] = bytes;
    return this.output.write(this.outgoing, 1);
  }

  /** Sends a message, or a status such as 0x90 on a channel, 0 to 15, with data that is masked to 7 bits. */
  writeMessage(message: MidiChannelMessage): number;
  writeMessage(status: number, channel: number, data1: number, data2?: number): number;
  writeMessage(what: MidiChannelMessage | number, channel = 0, data1 = 0, data2?: number): number {
    const { outgoing } = this;
    if (typeof what === "number") {
      outgoing[0] = Midi.makeStatusByte(what, channel);
      outgoing[1] = data1 & 0x7f;
      outgoing[2] = (data2 ?? 0) & 0x7f;
      return this.output.write(outgoing, data2 === undefined ? 2 : 3);
    }
    if (what.getStatusByte() === 0) return -1;
    outgoing[0] = Midi.makeStatusByte(what.getStatusByte(), what.getChannel());
    outgoing[1] = what.getDataByte(0) & 0x7f;
    outgoing[2] = what.getDataByte(1) & 0x7f;
    return this.output.write(outgoing, 1 + what.getNumDataBytes());
  }

  writeNoteOff(channel: number, pitch: number, velocity: number): number {
    return this.writeMessage(0x80, channel, pitch, velocity);
  }

  /** Channels are 0 to 15; middle C is 60; velocity is 1 to 127. */
  writeNoteOn(channel: number, pitch: number, velocity: number): number {
    return this.writeMessage(0x90, channel, pitch, velocity);
  }

  writePolyphonicKeyPressure(channel: number, pitch: number, pressure: number): number {
    return this.writeMessage(0xa0, channel, pitch, pressure);
  }

  writeControlChange(channel: number, controller: number, value: number): number {
    return this.writeMessage(0xb0, channel, controller, value);
  }

  writeProgramChange(channel: number, program: number): number {
    return this.writeMessage(0xc0, channel, program);
  }

  writeChannelPressure(channel: number, pressure: number): number {
    return this.writeMessage(0xd0, channel, pressure);
  }

  /** `bend` is 0 to 16383, with 8192 in the middle. */
  writePitchBend(channel: number, bend: number): number {
    return this.writeMessage(0xe0, channel, bend, bend >> 7);
  }

  /** Closes both ports now, rather than when the sketch stops. */
  cleanup(): void {
    this.input.channel.close();
    this.output.channel.close();
  }
}
