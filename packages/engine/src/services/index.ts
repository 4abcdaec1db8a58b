import type { Service } from "../interfaces/service.ts";
import { consoleService } from "./console/index.ts";
import { guiServices } from "./gui/index.ts";
import { midiServices } from "./midi/index.ts";
import { monitorServices } from "./monitor/index.ts";
import { recorderService } from "./recorder/index.ts";
import { scopeServices } from "./scope/index.ts";
import { sensorsServices } from "./sensors/index.ts";
import { watchServices } from "./watch/index.ts";

export const services: readonly Service[] = [
  consoleService,
  recorderService,
  ...monitorServices,
  ...scopeServices,
  ...sensorsServices,
  ...midiServices,
  ...guiServices,
  ...watchServices,
];
