/** Carries the variables that a C++ sketch marks with `LUTHIER_KEEP` across a hot swap. */
import type { Carried } from "@luthier/protocol";
import type { KeptSizes, SketchLibrary } from "./library.ts";

/** A slot begins with the number of elements that were saved: see bela-sdk/core/keep.cpp. */
const SLOT_HEADER_BYTES = 8;
const AFRESH = "a C++ sketch carries over only what it marks with LUTHIER_KEEP";

/** One kept variable, as it was after `setup`. */
export interface KeptVariable extends KeptSizes {
  /** From the build's debugging information, if it has any. */
  shape: string | undefined;
  slot: Uint8Array;
}

/** After `setup`: makes room to save each. `touch` spares the audio thread the page faults of its first save. */
export function describeKept(library: SketchLibrary, shapes: Record<string, string>, touch: boolean): KeptVariable[] {
  return library.listKept().map((sizes, index) => {
    const slot = new Uint8Array(new SharedArrayBuffer(SLOT_HEADER_BYTES + sizes.capacity * sizes.elementBytes));
    if (touch) slot.fill(0);
    library.setKeptSlot(index, slot, sizes.capacity);
    return { ...sizes, shape: Object.hasOwn(shapes, sizes.name) ? shapes[sizes.name] : undefined, slot };
  });
}

/** Why one cannot take the other's contents, to follow "because". */
function difference(own: KeptVariable, old: KeptVariable): string | undefined {
  if (own.shape === undefined || old.shape === undefined) {
    return "its shape could not be read; that needs binutils, and a build without -g0 or -flto";
  }
  if (own.count * own.elementBytes !== old.count * old.elementBytes) return "its size has changed";
  return own.shape === old.shape && own.isVector === old.isVector ? undefined : "its type or its members have changed";
}

export function prepareToKeep(library: SketchLibrary, own: KeptVariable[], predecessor: KeptVariable[]): () => Carried {
  return () => {
    const carried: Carried = { afresh: AFRESH, continued: [], kept: [], lost: [] };
    const namesakes = (all: KeptVariable[], name: string): KeptVariable[] => all.filter((each) => each.name === name);
    const restore = (variable: KeptVariable, index: number): string | undefined => {
      const [old, ...others] = namesakes(predecessor, variable.name);
      if (!old) return "the build before this one did not keep it";
      if (others.length > 0 || namesakes(own, variable.name).length > 1) return "two kept variables have that name";
      const reason = difference(variable, old);
      if (reason !== undefined || library.restoreKept(index, old.slot)) return reason;
      return "it had outgrown the room that it had after setup; reserve more there";
    };
    own.forEach((variable, index) => {
      const reason = restore(variable, index);
      if (reason === undefined) carried.kept.push(variable.name);
      else carried.lost.push({ name: variable.name, reason });
    });
    return carried;
  };
}
