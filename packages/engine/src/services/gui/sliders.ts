import { MAX_GUI_SLIDERS, SliderField } from "@luthier/protocol/shared/gui";

const { VALUE, MIN, MAX, STEP, COUNT } = SliderField;
const FINEST_STEP = 0.0001;

interface Slider {
  controller: string;
  name: string;
  /** Within its controller. */
  index: number;
  /** Shared with the sketch. */
  fields: Float64Array;
  /** What the pages were last told. */
  shown: Float64Array;
  /** What the sketch's code starts it at. */
  initial: number;
}

/** C++ gives floats, and 0.1f should not read 0.10000000149. */
function tidy(value: number): number {
  if (Math.fround(value) !== value) return value;
  for (let digits = 1; ; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
}

function place({ fields }: Slider, value: number): void {
  fields[VALUE] = Math.max(fields[MIN]!, Math.min(value, fields[MAX]!));
}

function describe({ controller, name, index, shown }: Slider): object {
  const [value, min, max, step] = Array.from(shown, tidy);
  return { event: "set-slider", controller, name, index, value, min, max, step: step || FINEST_STEP };
}

/** One `Gui`'s sliders, in Bela's control messages. Their values are shared memory, so `render` parses nothing. */
export class Sliders {
  private readonly controllers = new Map<string, Slider[]>();
  private readonly all: Slider[] = [];
  private hasGrown = false;

  constructor(private readonly table: Float64Array) {}

  get exist(): boolean {
    return this.controllers.size > 0;
  }

  get controllerNames(): string[] {
    return [...this.controllers.keys()];
  }

  addController(name: string): Slider[] {
    this.hasGrown = true;
    if (!this.controllers.has(name)) this.controllers.set(name, []);
    return this.controllers.get(name)!;
  }

  /** Gives its row of the table, or -1. It starts where it stands in `earlier`, unless the code now starts it elsewhere. */
  add(controller: string, name: string, values: Float64Array, earlier: Sliders | undefined): number {
    const row = this.all.length;
    if (row === MAX_GUI_SLIDERS) return -1;
    const siblings = this.addController(controller);
    const fields = this.table.subarray(row * COUNT, (row + 1) * COUNT);
    fields.set(values);
    const slider = { controller, name, index: siblings.length, fields, shown: values, initial: values[VALUE]! };
    const isNamesake = (other: Slider): boolean => other.name === name;
    const before = earlier?.controllers.get(controller)?.filter(isNamesake)[siblings.filter(isNamesake).length];
    if (before?.initial === slider.initial) place(slider, before.fields[VALUE]!);
    siblings.push(slider);
    this.all.push(slider);
    return row;
  }

  /** Takes a page's `slider` message. False if it names no slider, or no number. */
  move({ controller, slider: index, value }: Record<string, unknown>): boolean {
    const [first] = this.controllers.values();
    const slider = (this.controllers.get(controller as string) ?? first)?.[Number(index)];
    if (!slider || typeof value !== "number") return false;
    place(slider, value);
    return true;
  }

  /** The same, for a build that is about to take over or stands by, whose sliders may be in another order. */
  follow({ controller, name, value }: Record<string, unknown>): void {
    const slider = this.controllers.get(controller as string)?.find((each) => each.name === name);
    if (slider && typeof value === "number") place(slider, value);
  }

  /** The pages have been showing another build's, so the next changes are to describe them all. */
  showAgain(): void {
    this.hasGrown = true;
  }

  /** For a page that knows nothing yet. */
  describeAll(): object[] {
    return [...this.controllers].flatMap(([name, sliders]) => [
      { event: "set-controller", name },
      ...sliders.map(describe),
    ]);
  }

  /** What has changed since the last call, by the sketch's hand or a page's. */
  takeChanges(): object[] {
    const changes: object[] = [];
    for (const slider of this.all) {
      const { controller, name, index, fields, shown } = slider;
      const differs = (field: number): boolean => !Object.is(fields[field], shown[field]);
      const isReshaped = differs(MIN) || differs(MAX) || differs(STEP);
      if (!isReshaped && !differs(VALUE)) continue;
      shown.set(fields);
      const value = tidy(shown[VALUE]!);
      changes.push(isReshaped ? describe(slider) : { event: "set-slider-value", controller, index, name, value });
    }
    if (!this.hasGrown) return changes;
    this.hasGrown = false;
    return this.describeAll();
  }
}
