import type { ViewerId } from "@luthier/protocol";
import type { MidiPort, MidiTraffic } from "@luthier/protocol/messages/midi";
import type { ServiceContext } from "../../interfaces/service.ts";

/** In one poll; far more than any MIDI cable carries. */
const MAX_TRAFFIC = 2048;

/** Tells the pages that watch which ports are open, and what passes through them. */
export class MidiMonitor {
  private readonly viewers = new Set<ViewerId>();
  private traffic: MidiTraffic[] = [];
  private toldPorts = "";

  constructor(private readonly engine: ServiceContext) {}

  watch(viewer: ViewerId): void {
    this.viewers.add(viewer);
    this.toldPorts = "";
  }

  forget(viewer: ViewerId): void {
    this.viewers.delete(viewer);
  }

  record(message: MidiTraffic): void {
    if (this.viewers.size > 0 && this.traffic.length < MAX_TRAFFIC) this.traffic.push(message);
  }

  flush(listPorts: () => MidiPort[]): void {
    if (this.viewers.size === 0) return;
    const ports = listPorts();
    const changed = JSON.stringify(ports) !== this.toldPorts;
    this.toldPorts = JSON.stringify(ports);
    for (const viewer of this.viewers) {
      if (changed) this.engine.emit("midi.ports", { ports }, viewer);
      if (this.traffic.length > 0) this.engine.emit("midi.traffic", { messages: this.traffic }, viewer);
    }
    this.traffic = [];
  }
}
