import { setFlagsFromString } from "node:v8";
import type { Diagnostic } from "@luthier/protocol";
import { FINDINGS_RING, parseSketchReport, type SketchReport, withStack } from "@luthier/protocol/sketch-report";
import type { RunningService, Service, ServiceContext } from "../../interfaces/service.ts";
import { lookUpStack } from "../../system/stack-lookup.ts";

const MAX_FINDINGS = 100;
/** The checks make a TypeScript sketch longer, which must not stop V8 inlining it: that would itself allocate. */
const INLINING_FLAGS = ["--max-inlined-bytecode-size=4000", "--max-inlined-bytecode-size-absolute=105000"];

/** Check mode's other end: places what a sketch reports at its lines, and says each thing once for each build. */
class Findings implements RunningService {
  /** By build. */
  private readonly said = new Map<string | undefined, Set<string>>();
  /** Reports are looked up one at a time, so that they come out in order. */
  private work = Promise.resolve();
  private waiting = 0;

  constructor(private readonly engine: ServiceContext) {
    for (const flag of INLINING_FLAGS) setFlagsFromString(flag);
    const { checkModeRemark } = engine.inspector;
    if (checkModeRemark) engine.notice("note", checkModeRemark);
  }

  readonly calls: RunningService["calls"] = {
    /** A sketch that has crashed waits for this to be 0, since what it found may well be the cause. */
    "findings.waiting": () => {
      this.poll();
      return Uint8Array.of(Math.min(this.waiting, 1));
    },
  };

  poll(): void {
    this.engine.ring(FINDINGS_RING).drain((record) => {
      this.waiting++;
      this.work = this.work.then(async () => {
        await this.report(parseSketchReport(new TextDecoder().decode(record)));
        this.waiting--;
      });
    });
  }

  close(): Promise<void> {
    return this.work;
  }

  private async report(report: SketchReport): Promise<void> {
    const { facts } = report;
    const said = this.said.get(facts.get("build")) ?? new Set();
    this.said.set(facts.get("build"), said);
    if (said.size >= MAX_FINDINGS) return;

    const [, line, column, file] = /^(\d+) (\d+) (.*)$/.exec(facts.get("place") ?? "") ?? [];
    const place = file === undefined ? {} : { file, line: Number(line), column: Number(column) };
    const headline: Diagnostic = { severity: "warning", message: facts.get("message") ?? "", ...place };
    const diagnostics = withStack(headline, await lookUpStack(report));
    const key = [facts.get("kind"), diagnostics[0]!.file, diagnostics[0]!.line].join();
    if (said.has(key)) return;
    said.add(key);
    for (const diagnostic of diagnostics) this.engine.report(diagnostic);
    this.engine.emit("check.found", { diagnostics });
    if (said.size === MAX_FINDINGS) this.engine.notice("note", `Check mode stops at ${MAX_FINDINGS} findings.`);
  }
}

export const findingsService: Service = {
  rings: { [FINDINGS_RING]: 1 << 18 },
  start: (engine) => (engine.plan.check ? new Findings(engine) : {}),
};
