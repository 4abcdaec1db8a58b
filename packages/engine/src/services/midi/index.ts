import type { Service } from "../../interfaces/service.ts";
import { channelService } from "../io/channels.ts";
import { keyboardService } from "../io/keyboard.ts";
import { logFileProvider } from "../io/log-file.ts";
import { serialProvider } from "../io/serial.ts";
import { udpProvider } from "../io/udp.ts";
import { webSocketProvider } from "../io/websocket.ts";
import { MidiHub } from "./hub.ts";

/** MIDI, and the other ways in which a sketch talks to the outside. */
export const midiServices: Service[] = [
  channelService([(engine) => new MidiHub(engine), udpProvider, serialProvider, logFileProvider, webSocketProvider]),
  keyboardService,
];
