/** A TypeScript sketch's side of a hot swap: it continues all of its predecessor's state or none, and takes what is kept. */
import type { Carried } from "@luthier/protocol";
import type { ScriptArtefact } from "@luthier/protocol/languages/ts/artefact";
import * as runtime from "@luthier/runtime";
import type { Binding } from "../module.ts";
import type { Slots } from "../slots.ts";
import { CarriedGlobals, type GlobalsOffer } from "./globals.ts";
import { unkeepableIn } from "./keep-list.ts";
import { Kept, type KeptOffer } from "./kept.ts";

interface Offer {
  globals: GlobalsOffer;
  kept: Map<string, KeptOffer>;
  keptShapes: string;
}

export class ScriptState {
  readonly offer: Offer;
  private readonly globals: CarriedGlobals;
  private readonly kept = new Map<string, Kept>();
  private readonly unkeepable = new Map<string, string>();
  private readonly savers: { save(): void }[];

  /** Make it just after `setup`. @param toKeep What the sketch has given to `keep`, by name. */
  constructor(
    artefact: ScriptArtefact,
    slots: Slots,
    bindings: readonly Binding[],
    toKeep: ReadonlyMap<string, object>,
  ) {
    const candidates = toKeep.size > 0 ? [...Object.values(runtime), ...bindings.map(({ get }) => get())] : [];
    const classes = new Map(
      candidates.flatMap((each) => (typeof each === "function" ? [[each.name.replace(/^_/, ""), each] as const] : [])),
    );
    for (const [name, value] of toKeep) {
      const sealed = unkeepableIn(value);
      if (sealed) this.unkeepable.set(name, `it holds a ${sealed}, which cannot be copied`);
      else this.kept.set(name, new Kept(value, classes));
    }
    this.globals = new CarriedGlobals(artefact, slots, bindings);
    this.savers = [this.globals, ...this.kept.values()];
    const kept = new Map([...this.kept].map(([name, { offer }]) => [name, offer]));
    this.offer = { globals: this.globals.offer, kept, keptShapes: artefact.carry.keptShapes };
  }

  save(): void {
    for (let i = 0; i < this.savers.length; i++) this.savers[i]!.save();
  }

  /** Once the predecessor has saved its state. */
  takeOver(predecessor: unknown): Carried {
    const old = predecessor as Offer | undefined;
    if (!old) return { afresh: "the old build was not expecting a swap", continued: [], kept: [], lost: [] };
    const kept: string[] = [];
    const lost = [...this.unkeepable].map(([name, reason]) => ({ name, reason }));
    for (const name of old.kept.keys()) {
      if (!this.kept.has(name) && !this.unkeepable.has(name))
        lost.push({ name, reason: "the new build does not ask for it" });
    }
    for (const [name, own] of this.kept) {
      const offer = old.kept.get(name);
      const reason = offer
        ? own.refusal(offer, old.keptShapes === this.offer.keptShapes)
        : "the old build did not keep it";
      if (reason) lost.push({ name, reason });
      else {
        own.restore(offer!);
        kept.push(name);
      }
    }
    const afresh = lost[0] ? `${lost[0].name} could not be kept` : this.globals.refusal(old.globals);
    this.globals.restore(old.globals, afresh === undefined);
    return afresh ? { afresh, continued: [], kept, lost } : { continued: this.globals.names, kept, lost };
  }
}
