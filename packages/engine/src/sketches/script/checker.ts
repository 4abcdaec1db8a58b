/** Check mode for TypeScript. The compiler's script/instrument.ts puts calls to these methods in the sketch. */
import { randomUUID } from "node:crypto";
import type { Diagnostic, MessageRing } from "@luthier/protocol";
import type { CheckSite, ScriptArtefact } from "@luthier/protocol/languages/ts/artefact";
import type { BelaContext } from "@luthier/runtime";
import { HeapMeter } from "./heap-meter.ts";
import { placesInSketch } from "./places.ts";

type Place = Pick<Diagnostic, "file" | "line" | "column">;

const WHY = "Collecting the garbage interrupts the sound";
const NAN_ADVICE =
  "Look for 0 / 0, a root or logarithm of a negative number, an index out of range or an unstable filter.";
/** A list that has been longer than ever before this many times is not just filling up for the first time. */
const GROWTHS = 256;

function hasNaN(samples: Float32Array): boolean {
  for (let i = 0; i < samples.length; i++) if (Number.isNaN(samples[i])) return true;
  return false;
}

/** Each method gives back its first argument. Until they find something, they are small and allocate nothing. */
export class ScriptChecker {
  private readonly sites: CheckSite[];
  private readonly build = randomUUID();
  private readonly reported: Uint8Array;
  private readonly limits: Float64Array;
  private readonly longest: Int32Array;
  private readonly growths: Int32Array;
  private rendering = false;
  private foundAllocation = false;
  private foundNaN = false;

  constructor(
    private readonly artefact: ScriptArtefact,
    private readonly findings: MessageRing,
  ) {
    this.sites = artefact.checkSites ?? [];
    this.reported = new Uint8Array(this.sites.length);
    this.limits = new Float64Array(this.sites.length).fill(Number.POSITIVE_INFINITY);
    this.longest = new Int32Array(this.sites.length);
    this.growths = new Int32Array(this.sites.length);
  }

  made<Value>(value: Value, site: number): Value {
    if (this.rendering && this.reported[site] === 0) this.reportAllocation(site);
    return value;
  }

  /** A class of the sketch's own may have a method of the same name. */
  calledOn<Value>(receiver: Value, site: number): Value {
    const builtIn = typeof receiver !== "object" || Array.isArray(receiver) || ArrayBuffer.isView(receiver);
    return builtIn ? this.made(receiver, site) : receiver;
  }

  pushedTo<Value>(list: Value, site: number): Value {
    if (!this.rendering || !Array.isArray(list) || list.length <= this.longest[site]!) return list;
    this.longest[site] = list.length;
    return ++this.growths[site]! >= GROWTHS ? this.made(list, site) : list;
  }

  index(value: number, site: number): number {
    if (!(value >>> 0 === value && value < this.limits[site]!) && this.reported[site] === 0)
      this.reportRange(value, site);
    return value;
  }

  /** Like `index`, but it may have a fraction. */
  position(value: number, site: number): number {
    if (!(value >= 0 && value < this.limits[site]!) && this.reported[site] === 0) this.reportRange(value, site);
    return value;
  }

  output(value: number, site: number): number {
    // `undefined` is stored as NaN.
    if (Number.isNaN(+value) && !this.foundNaN) this.reportNaN(this.sites[site]);
    return value;
  }

  /** Before `setup`. */
  open(context: BelaContext): void {
    for (const [index, site] of this.sites.entries()) {
      if (site.kind !== "range") continue;
      const member = context[site.limit as keyof BelaContext];
      this.limits[index] = typeof member === "number" ? member : member.length;
    }
  }

  aroundRender(render: () => void, { audioOut, analogOut }: BelaContext): () => void {
    const start = this.sites.find(({ kind }) => kind === "render");
    const meter = new HeapMeter((bytes, stack) => {
      if (this.foundAllocation) return;
      const dispatch = this.sites.find((site) => site.kind === "dispatch");
      if (dispatch) {
        const message =
          `render allocates about ${bytes} bytes in every block. ${WHY}. The likely cause is ${dispatch.what}, which reaches ${dispatch.classes} different classes or functions: ` +
          "past four, every fraction that goes in or comes out is allocated. Have each process a whole block of samples in a Float32Array.";
        return this.report("allocation", message, dispatch);
      }
      const message =
        `render allocates about ${bytes} bytes in every block, in this function or a library that it calls. ${WHY}. ` +
        "Look for closures, iterators, and fractions kept in plain lists or passed to very long functions.";
      this.report("allocation", message, placesInSketch(stack, this.artefact)[0] ?? start);
    });
    return () => {
      meter.before();
      this.rendering = true;
      render();
      this.rendering = false;
      meter.after();
      if (!this.foundNaN && (hasNaN(audioOut) || hasNaN(analogOut))) this.reportNaN(start);
    };
  }

  private reportAllocation(index: number): void {
    const site = this.sites[index] as CheckSite & { what: string };
    this.reported[index] = 1;
    this.foundAllocation = true;
    const remedy = site.what.startsWith("console.") ? "use rt_printf" : "make it once, in setup, and reuse it";
    this.report("allocation", `render allocates memory (${site.what}). ${WHY}: ${remedy}.`, site);
  }

  private reportRange(value: number, index: number): void {
    const site = this.sites[index] as CheckSite & { kind: "range" };
    const limit = this.limits[index]!;
    this.reported[index] = 1;
    const member = /Frames|Channels/.test(site.limit) ? site.limit : `${site.limit}.length`;
    const remedy =
      limit === 0 ? "Turn that signal on in the project's settings" : `Use a whole number from 0 to ${limit - 1}`;
    this.report(
      `range ${site.what}`,
      `${site.what} is out of range: ${value}, where context.${member} is ${limit}. ${remedy}.`,
      site,
    );
  }

  private reportNaN(site: CheckSite | undefined): void {
    this.foundNaN = true;
    const writer = site?.kind === "output" ? site.what : "render";
    this.report("nan", `${writer} wrote the first NaN to an output. ${NAN_ADVICE}`, site);
  }

  private report(kind: string, message: string, place: Place | undefined): void {
    const where = place?.file === undefined ? "" : `place ${place.line} ${place.column} ${place.file}\n`;
    this.findings.push(new TextEncoder().encode(`build ${this.build}\nkind ${kind}\nmessage ${message}\n${where}`));
  }
}
