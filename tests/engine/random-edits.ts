/**
 * Sketches that are made of parts with known kinds of state, random edits to them, and what each build must print.
 * The model runs the same text in plain JavaScript.
 */

type Numbers = Record<string, number>;

interface Part {
  /** What an edit can change, with the values that it picks from. */
  choices: Record<string, number[]>;
  top(n: Numbers): string;
  block(n: Numbers): string;
  shows: string;
  /** State that is fed anew in every block, and so may run on from an older source. All other state may not. */
  runsOn?: string[];
  /** Its state is neither numbers nor typed arrays. */
  rare?: boolean;
}

const SCALES = [0.11, 0.23, 0.37, 0.52];
const COUNTS = [5, 7, 12, 31];

const PARTS: Record<string, Part> = {
  sine: {
    choices: { step: SCALES, level: SCALES },
    top: (n) => `const STEP = ${n.step}; let phase = 0;`,
    block: () => "phase += STEP / 7; if (phase > Math.PI) phase -= 2 * Math.PI;",
    shows: "Math.sin(phase) * LEVEL",
    runsOn: ["phase"],
  },
  saw: {
    choices: { step: SCALES, span: [1, 2, 4] },
    top: () => "let saw = 0;",
    block: (n) => `saw = (saw + ${n.step} / 3.7) % ${n.span};`,
    shows: "saw / SPAN < 1 ? saw : NaN",
    runsOn: ["saw"],
  },
  filter: {
    choices: { speed: SCALES },
    top: () => "let smooth = 0;",
    block: (n) => `smooth += ${n.speed} * (Math.sin(age) - smooth);`,
    shows: "smooth",
    runsOn: ["smooth"],
  },
  delay: {
    choices: { feedback: SCALES, length: COUNTS },
    top: (n) => `const line = new Float32Array(${n.length}); let head = 0;`,
    block: (n) => `line[head] = Math.sin(age) + ${n.feedback} * line[head]; if (++head === line.length) head = 0;`,
    shows: "line[head]",
    runsOn: ["line"],
  },
  cache: {
    choices: { range: COUNTS },
    top: () => "let lastKnob = -1, hz = 0;",
    block: (n) => `if (knob !== lastKnob) { lastKnob = knob; hz = ${n.range} * knob; }`,
    shows: "hz",
  },
  lateCache: {
    choices: { range: SCALES },
    top: (n) => `let seen = -1, scaled = 0, held = 0; function scale(x) { return ${n.range} * x; }`,
    block: () => "scaled = scale(knob); held = knob === seen ? held : scaled; seen = knob;",
    shows: "held",
  },
  sequencer: {
    choices: { steps: COUNTS, stride: [1, 2, 3] },
    top: () => "let place = 0;",
    block: (n) => `place = (place + ${n.stride}) % ${n.steps};`,
    shows: "place",
  },
  table: {
    choices: { slope: SCALES },
    top: () => "const table = new Float64Array(8); let filled = 0;",
    block: (n) => `table[Math.min(filled, 7)] = ${n.slope} * (1 + filled); if (filled < 7) filled++;`,
    shows: "table[0]",
  },
  peak: {
    choices: { gain: SCALES },
    top: () => "let peak = 0;",
    block: (n) => `peak = Math.max(peak, ${n.gain} * Math.sin(age));`,
    shows: "peak",
  },
  decay: {
    choices: { rate: [0.9, 0.999, 1] },
    top: () => "let envelope = 1;",
    block: (n) => `envelope = envelope * ${n.rate};`,
    shows: "envelope > 1e-30 ? envelope : 0",
  },
  ramp: {
    choices: { slope: [-0.013, 0, 0.013] },
    top: () => "let ramp = 0;",
    block: (n) => `ramp += ${n.slope};`,
    shows: "ramp",
  },
  fade: {
    choices: { slope: [-0.0013, -0.0003, 0.0013] },
    top: () => "let fade = 1;",
    block: (n) => `fade += ${n.slope}; if (fade < 0) fade = 0;`,
    shows: "fade",
  },
  mean: {
    choices: { gain: SCALES },
    top: () => "let mean = 0;",
    block: (n) => `mean += (${n.gain} * Math.sin(age) - mean) / age;`,
    shows: "mean",
  },
  latch: {
    choices: { threshold: [0.2, 0.4, 0.7] },
    top: (n) =>
      `let threshold = ${n.threshold}, latched = false; function check(x) { if (x < threshold) return; latched = true; }`,
    block: () => "check(knob);",
    shows: "latched",
  },
  voices: {
    choices: { count: [1, 2, 3] },
    top: () => "const voices = []; let count = 0;",
    block: (n) =>
      `if (count < ${n.count}) voices[count++] = { blocks: 0 }; for (const voice of voices) voice.blocks++;`,
    shows: "voices[count - 1].blocks",
    rare: true,
  },
  closure: {
    choices: { step: COUNTS },
    top: (n) => `const next = (() => { const sum = new Int32Array(1); return () => (sum[0] += ${n.step}); })();`,
    block: () => "const total = next();",
    shows: "total",
    rare: true,
  },
  statics: {
    choices: { step: COUNTS },
    top: (n) => `class Clock { static ticks = 0; static tick() { this.ticks += ${n.step}; } }`,
    block: () => "Clock.tick();",
    shows: "Clock.ticks",
    rare: true,
  },
};

/** The parts that a sketch has, with their numbers. */
export type Sketch = Record<string, Numbers>;

export function makeEditor(seed: number) {
  let state = seed;
  const random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  const pick = <T>(from: T[]) => from[Math.floor(random() * from.length)];
  const made = (name: string) =>
    Object.fromEntries(Object.entries(PARTS[name].choices).map(([key, all]) => [key, pick(all)]));
  const common = Object.keys(PARTS).filter((name) => !PARTS[name].rare);
  return {
    first: (): Sketch =>
      Object.fromEntries(["sine", "delay", pick(common), pick(common)].map((name) => [name, made(name)])),
    /** Changes a number, adds or removes a part, or changes nothing but the build's name. */
    edit(sketch: Sketch): Sketch {
      const names = Object.keys(sketch);
      const [kind, name] = [random(), pick(names)];
      const { [names.find((each) => PARTS[each].rare) ?? name]: _, ...fewer } = sketch;
      if (kind < 0.1) return sketch;
      if (kind < 0.25) return names.length > 2 ? fewer : sketch;
      if (kind < 0.4)
        return names.length > 5
          ? fewer
          : (([added]) => ({ ...sketch, [added]: made(added) }))([pick(Object.keys(PARTS))]);
      const key = pick(Object.keys(sketch[name]));
      return {
        ...sketch,
        [name]: { ...sketch[name], [key]: pick(PARTS[name].choices[key].filter((each) => each !== sketch[name][key])) },
      };
    },
  };
}

function bodyOf(sketch: Sketch, build: number) {
  const parts = Object.entries(sketch).map(([name, numbers]) => ({ ...PARTS[name], numbers }));
  const shown = parts.map(({ shows, numbers }) =>
    shows.replace("LEVEL", `${numbers.level}`).replace("SPAN", `${numbers.span}`),
  );
  return `let age = 0;
${parts.map(({ top, numbers }) => top(numbers)).join("\n")}
function render() {
  const knob = 0.5;
  age++;
  ${parts.map(({ block, numbers }) => block(numbers)).join("\n  ")}
  console.log(JSON.stringify([${build}, age, ${shown.join(", ")}]));
}`;
}

export const sourceOf = (sketch: Sketch, build: number) => `${bodyOf(sketch, build)}\nexport { render };\n`;

/** One build in plain JavaScript. To continue another, it first plays as long from its own fresh start. */
export class Model {
  private readonly instance;
  private line = "";
  age = 0;

  constructor(sketch: Sketch, build: number, continues?: Model) {
    const running = Object.keys(sketch).flatMap((name) => PARTS[name].runsOn ?? []);
    const take = running.map((name) => (name === "line" ? "line.set(from.line);" : `${name} = from.${name};`));
    const code = `${bodyOf(sketch, build)}; return { render, give: () => ({ ${running} }), take(from) { ${take.join("")} } };`;
    this.instance = new Function("console", code)({ log: (line: string) => (this.line = line) });
    if (!continues) return;
    while (this.age < continues.age) this.next();
    this.instance.take(continues.instance.give());
  }

  /** What its next block prints. */
  next() {
    this.age++;
    this.instance.render();
    return this.line;
  }
}
