/**
 * Every text message, by name. Each feature's file lists three kinds:
 * requests (page to agent, answered), commands (page to the running engine) and events (agent or engine to page).
 */
import type { z } from "zod";
import { pdMessages } from "../languages/pd/messages.ts";
import { boardMessages } from "./board.ts";
import { editorMessages } from "./editor.ts";
import { guiMessages } from "./gui.ts";
import { hardwareMessages } from "./hardware.ts";
import { midiMessages } from "./midi.ts";
import { packagesMessages } from "./packages.ts";
import { projectsMessages } from "./projects.ts";
import { remoteMessages } from "./remote.ts";
import { runMessages } from "./run.ts";
import { scopeMessages } from "./scope.ts";
import { sensorsMessages } from "./sensors.ts";
import { terminalMessages } from "./terminal.ts";
import { watchMessages } from "./watch.ts";

const features = [
  runMessages,
  projectsMessages,
  editorMessages,
  packagesMessages,
  terminalMessages,
  scopeMessages,
  boardMessages,
  sensorsMessages,
  midiMessages,
  guiMessages,
  pdMessages,
  hardwareMessages,
  remoteMessages,
  watchMessages,
] as const;

type Feature = (typeof features)[number];
type Merged<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

function merge<Kind extends keyof Feature>(kind: Kind): Merged<Feature[Kind]> {
  return Object.assign(Object.create(null), ...features.map((feature) => feature[kind]));
}

export const requests = merge("requests");
export const commands = merge("commands");
export const events = merge("events");

export type RequestName = keyof typeof requests;
export type CommandName = keyof typeof commands;
export type EventName = keyof typeof events;

/** The `Input` forms are what a sender writes; the others are what a receiver gets, with defaults filled in. */
export type RequestInput<Name extends RequestName> = z.input<(typeof requests)[Name]["params"]>;
export type RequestParams<Name extends RequestName> = z.output<(typeof requests)[Name]["params"]>;
export type RequestResult<Name extends RequestName> = z.output<(typeof requests)[Name]["result"]>;
export type CommandInput<Name extends CommandName> = z.input<(typeof commands)[Name]>;
export type CommandData<Name extends CommandName> = z.output<(typeof commands)[Name]>;
export type EventData<Name extends EventName> = z.output<(typeof events)[Name]>;

export type Command = { [Name in CommandName]: { type: Name; data: CommandData<Name> } }[CommandName];
export type Event = { [Name in EventName]: { type: Name; data: EventData<Name> } }[EventName];
