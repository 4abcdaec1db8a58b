/**
 * Bela's toolchain of 2016 accepts things that today's refuse. Each remedy could break correct code if it were always
 * on, so it is tried only after the compiler has complained of what it cures.
 */
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Diagnostic } from "@luthier/protocol";
import { DESIGNATOR_ORDER, sortDesignators } from "./designators.ts";
import { isInProject } from "./diagnostics.ts";
import { mendIncludes } from "./old-includes.ts";
import type { ProjectSources } from "./project-sources.ts";
import type { Compiler, Toolchain } from "./toolchain.ts";

/** One way to compile a source file. */
export interface Attempt {
  compiler: Compiler;
  flags: string[];
  /** Texts to compile in place of the project's own. */
  rewritten: ReadonlyMap<string, string>;
  /** Whether the other compiler has been tried already. */
  switched: boolean;
}

export interface Outcome {
  ok: boolean;
  diagnostics: Diagnostic[];
  inputs: string[];
}

const UNDECLARED =
  "(?:was not declared|has not been declared|does not name a type|undeclared identifier|unknown type name|implicit declaration)";
const OLD_NAME = String.raw`'(?:BeagleRT\w+|(?:audio|analog|digital)(?:Read|Write)Frame(?:Once)?|pinModeFrame(?:Once)?|(?:set|clear|get|change)Bit)'`;
const BELAS_LIBPD = "'(?:libpd_process_sys|sys_doio|sys_dontmanageio)'";
const undeclared = (name: string): RegExp => new RegExp(`${name} ${UNDECLARED}|${UNDECLARED}.* ${name}`);

/** Standard headers that the old library brought in through others, with names that give their absence away. */
const ONCE_IMPLIED: Record<string, string> = {
  functional: "function|bind|ref|placeholders",
  array: "array",
  limits: "numeric_limits",
  memory: "unique_ptr|shared_ptr|make_shared|make_unique",
  stdexcept: "runtime_error|logic_error|invalid_argument|out_of_range",
  string: "string|to_string",
  tuple: "tuple|make_tuple|tie",
  cmath: "fabs|sin|cos|tanh?|exp|log(?:10)?|pow|sqrt|floor|ceil|round|fmod|isnan|isinf",
  numeric: "accumulate|iota",
  algorithm: "sort|find|fill|copy|max_element|min_element",
};

/** Likewise the C library's, which came in through Xenomai's headers, Ne10's, or <algorithm> and <random>. */
const ONCE_IMPLIED_IN_C: Record<string, string> = {
  "math.h":
    "(?:fabs|a?sinh?|a?cosh?|a?tanh?|atan2|exp2?|log(?:2|10)?|pow|sqrt|floor|ceil|l?round|fmod|fmin|fmax)f?|M_PI",
  "stdlib.h": "s?rand|RAND_MAX|[mc]alloc|realloc|free|exit|abs|ato[if]",
  "string.h": "mem(?:set|cpy|move|cmp)|str(?:n?len|n?cpy|n?cmp|n?cat|error)",
};

const NEW_IN_CPP17 =
  "filesystem|optional|nullopt|variant|visit|any|string_view|byte|clamp|gcd|lcm|apply|invoke|size|reduce|sample|scoped_lock|shared_mutex|(?:from|to)_chars|is_\\w+_v";
const NEEDS_CPP17 = new RegExp(
  String.raw`only available (?:from|with) .*\+\+17|named '(?:${NEW_IN_CPP17})' in namespace 'std'` +
    "|^expected namespace name|'filesystem' is not a namespace-name|'std::filesystem' has not been declared",
);

const FLAG_REPAIRS: { when: RegExp; flags: string[]; family?: Compiler["family"] }[] = [
  { when: undeclared(OLD_NAME), flags: ["-includeBeagleRT.h"] },
  {
    when: undeclared(String.raw`'(?:P[1289]_\d\d_GPIO_NO|NUM_DIGITALS|GPIO_(?:INPUT|OUTPUT|HIGH|LOW))'`),
    flags: ["-includedigital_gpio_mapping.h"],
  },
  {
    when: /(?:redeclared|redefinition|conflict).*\bP[1289]_\d\d\b|\bP[1289]_\d\d'? (?:redeclared|conflicts)/,
    flags: ["-DLUTHIER_NO_PIN_NAMES"],
  },
  { when: undeclared(String.raw`'u?int\d+_t'`), flags: ["-includestdint.h"] },
  { when: undeclared(String.raw`'(?:u_?(?:char|short|int|long)|u_int\d+_t)'`), flags: ["-includesys/types.h"] },
  // Early on, Bela.h brought these in.
  {
    when: undeclared("'(?:S?RTIME|rt_timer_(?:read|tsc|tsc2ns)|rt_task_(?:sleep|yield))'"),
    flags: ["-includenative/task.h"],
  },
  // Bela's own copy of Pd's headers declared these, and its strings were not yet const.
  { when: undeclared(BELAS_LIBPD), flags: ["-includelibraries/libpd/libpd.h"] },
  { when: undeclared(BELAS_LIBPD), flags: ["-fpermissive"], family: "gcc" },
  // It was not always a volatile int, and old files declare it themselves.
  { when: /(?:conflicting|redeclaration of).*gShouldStop/, flags: ["-DLUTHIER_NO_STOP_FLAG"] },
  // A pointer fits an `int` on a Bela, and sketches pass numbers to tasks that way.
  {
    when: /(?:loses precision|changes meaning|extra qualification).*\[-fpermissive\]/,
    flags: ["-fpermissive"],
    family: "gcc",
  },
  { when: /cast from pointer to smaller type/, flags: ["-fms-extensions"], family: "clang" },
  // Later Bela images build with C++17.
  { when: NEEDS_CPP17, flags: ["-std=c++17"] },
  ...Object.entries(ONCE_IMPLIED_IN_C).map(([header, names]) => ({
    when: undeclared(`'(?:${names})'`),
    flags: [`-include${header}`],
  })),
  ...Object.entries(ONCE_IMPLIED).map(([header, names]) => ({
    when: new RegExp(
      `'(?:std::)?(?:${names})' (?:is not a member of 'std'|in namespace 'std' does not name|is defined in header)` +
        `|named '(?:${names})' in namespace 'std'|(?:incomplete type|undefined template) 'std::(?:${names})<|'std::(?:${names})<.*incomplete type`,
    ),
    flags: [`-include${header}`],
  })),
];

/** Mistakes that every compiler refuses, so that asking another would only double the wait. */
const PLAIN_MISTAKE = new RegExp(
  `${UNDECLARED}|^expected (?!primary-expression before '[.[]')|no member named|is not a member|No such file|file not found` +
    "|^stray |missing terminating|^too (?:few|many) arguments|^redefinition|^#error|^(?:cannot convert|invalid conversion)",
);

const MISSING_NEIGHBOUR = /^'?\.\.\/.*(?:No such file|file not found)/;

/** g++ takes the end of such a function to be unreachable, and runs on into whatever code follows. */
const NO_RETURN = /^no return statement in function returning non-void|^control reaches end of non-void function/;

function* textsOf(inputs: readonly string[], project: ProjectSources): Iterable<string> {
  for (const { text } of project.code.values()) yield text;
  for (const input of inputs) if (!project.code.has(input)) yield readFileSync(resolve(project.folder, input), "utf8");
}

function withSortedDesignators(
  attempt: Attempt,
  { diagnostics, inputs }: Outcome,
  project: ProjectSources,
): Attempt | undefined {
  const rewritten = new Map(attempt.rewritten);
  let changed = false;
  for (const error of diagnostics.filter((each) => DESIGNATOR_ORDER.test(each.message) && isInProject(each))) {
    const text = rewritten.get(error.file!) ?? project.code.get(error.file!)?.text;
    const sorted = text && sortDesignators(text, error, () => textsOf(inputs, project));
    if (!sorted) continue;
    rewritten.set(error.file!, sorted);
    changed = true;
  }
  return changed ? { ...attempt, rewritten } : undefined;
}

/** Swaps the includes that cannot be found, and need not be. */
function withPresentIncludes(attempt: Attempt, project: ProjectSources): Attempt | undefined {
  const rewritten = new Map(attempt.rewritten);
  let changed = false;
  for (const [file, code] of project.code) {
    const text = rewritten.get(file) ?? code.text;
    const mended = mendIncludes(text, file, project);
    if (mended === text) continue;
    rewritten.set(file, mended);
    changed = true;
  }
  return changed ? { ...attempt, rewritten } : undefined;
}

async function withOtherCompiler(attempt: Attempt, { otherCompiler }: Toolchain): Promise<Attempt | undefined> {
  const compiler = attempt.switched ? undefined : await otherCompiler(attempt.compiler);
  const flags = attempt.flags.filter(
    (flag) => !FLAG_REPAIRS.some((repair) => repair.family && repair.flags.includes(flag)),
  );
  return compiler && { ...attempt, compiler, flags, switched: true };
}

/** What to try next, or undefined when `outcome` stands. */
export async function nextAttempt(
  attempt: Attempt,
  outcome: Outcome,
  { project, toolchain }: { project: ProjectSources; toolchain: Toolchain },
): Promise<Attempt | undefined> {
  const says = (pattern: RegExp): boolean => outcome.diagnostics.some(({ message }) => pattern.test(message));
  if (outcome.ok) {
    if (attempt.compiler.family !== "gcc" || !says(NO_RETURN) || attempt.flags.includes("-O0")) return undefined;
    const other = await withOtherCompiler(attempt, toolchain);
    // Without clang, only unoptimised code returns from there. That price is paid only when it is sure to get there.
    return other ?? (says(/^no return statement/) ? { ...attempt, flags: [...attempt.flags, "-O0"] } : undefined);
  }

  const mended = says(/No such file|file not found/) && withPresentIncludes(attempt, project);
  if (mended) return mended;
  const repairs = FLAG_REPAIRS.filter(
    ({ when, family = attempt.compiler.family }) => family === attempt.compiler.family && says(when),
  );
  const wanted = repairs.flatMap(({ flags }) => flags);
  // A project that is compiled from a copy has left its neighbours behind.
  if (says(MISSING_NEIGHBOUR)) wanted.push(`-iquote${project.folder}`);
  const added = [...new Set(wanted)].filter((flag) => !attempt.flags.includes(flag));
  if (added.length > 0) return { ...attempt, flags: [...attempt.flags, ...added] };

  const sorted = withSortedDesignators(attempt, outcome, project);
  if (sorted) return sorted;
  const firstError = outcome.diagnostics.find(({ severity }) => severity === "error");
  return firstError && PLAIN_MISTAKE.test(firstError.message) ? undefined : withOtherCompiler(attempt, toolchain);
}
