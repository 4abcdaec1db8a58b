import type { ViewerId } from "@luthier/protocol";
import type { RunningService, Service, ServiceContext } from "../../interfaces/service.ts";
import type { VariableList } from "../../interfaces/variables.ts";
import { findingsService } from "./findings.ts";

/** About as fast as figures can be read. */
const REFRESH_MILLISECONDS = 100;

/** Shows the sketch's variables to the pages that ask, and sets them. The scope's service plots them. */
class WatchService implements RunningService {
  /** With the list that each was last sent. */
  private readonly viewers = new Map<ViewerId, VariableList | undefined>();
  private dueAt = 0;

  constructor(private readonly engine: ServiceContext) {}

  readonly commands: RunningService["commands"] = {
    "watch.open": (_, viewer) => void this.viewers.set(viewer, undefined),
    "watch.close": (_, viewer) => this.viewerLeft(viewer),
    "watch.set": ({ name, value }) => this.engine.variables?.playing?.set(name, value),
  };

  poll(): void {
    const { engine, viewers } = this;
    const table = engine.variables?.playing;
    if (!table) return;
    const values = table.takeAnswer();
    if (viewers.size === 0) return;
    table.load();
    const { list } = table;
    if (!list) return;
    for (const [viewer, sent] of viewers) {
      if (sent !== list) {
        const variables = list.variables.map(({ offset, encoding, ...variable }) => variable);
        engine.emit("watch.variables", { variables, remark: list.remark }, viewer);
        viewers.set(viewer, list);
      }
      if (values) engine.emit("watch.values", { values }, viewer);
    }
    if (performance.now() < this.dueAt || list.variables.length === 0) return;
    this.dueAt = performance.now() + REFRESH_MILLISECONDS;
    table.ask();
  }

  viewerLeft(viewer: ViewerId): void {
    this.viewers.delete(viewer);
  }
}

export const watchServices: Service[] = [{ start: (engine) => new WatchService(engine) }, findingsService];
