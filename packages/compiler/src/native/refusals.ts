/** Reasons for what cannot be built, in place of the compiler's bare complaint. */
import type { Diagnostic } from "@luthier/protocol";
import type { ProjectSources } from "./project-sources.ts";
import type { Toolchain } from "./toolchain.ts";

const ON_A_BELA = "Run this project on a Bela";
const PRU = `PRU code runs only on the real-time units of a Bela's own processor. ${ON_A_BELA}, or do the work in render().`;
const ASSEMBLY =
  "32-bit ARM assembly cannot run on this machine's processor. " +
  `${ON_A_BELA}, or rewrite that part in C++ or with <arm_neon.h>, which works everywhere.`;
const XENOMAI = "It is part of Xenomai, which only a Bela has. Use auxiliary tasks, <pthread.h> or <chrono>.";
const XENOMAI_NAME =
  /(?:^|identifier |type name )'(?:RT_[A-Z]+|rt_(?:task|timer|mutex|cond|sem|queue|pipe|intr)_\w+)'(?: was not declared| does not name|$)/;

const MISSING_HEADERS: [RegExp, string][] = [
  [/^(?:pruss\w*|PRU|Pru\w+|\w+_bin)\.h$/, PRU],
  [
    /^(?:\w*Codec|Mcasp|Mmap|board_detect|bela_hw_settings)\.h$/,
    `It drives Bela's own codec or memory-mapped hardware. ${ON_A_BELA}.`,
  ],
  [/csound/i, `Luthier does not include Csound. ${ON_A_BELA}.`],
  [/libpd/, "Include <libraries/libpd/libpd.h>, which brings in Pd's headers."],
  [/\/Eeprom\.h$/, `Luthier does not include Bela's EEPROM library. ${ON_A_BELA}, or reach the chip through <I2c.h>.`],
  [/I2c_TouchKey/, "Bela has dropped it too. Copy the driver into the project, or use <libraries/Trill/Trill.h>."],
  [/^Heavy_/, "The Heavy compiler generates it from a patch. Put its output in the project."],
  [/^(?:native|cobalt|xenomai|rtdm|alchemy)\/|^xenomai_wraps/, XENOMAI],
  [/^libraries\//, "Check its spelling; docs/compatibility.md lists the Bela libraries that Luthier has."],
];

const ASSEMBLER_COMPLAINT =
  /no such instruction|invalid instruction mnemonic|unknown mnemonic|unrecognized instruction|invalid instruction|unknown register name|(?:impossible|invalid \w+|inconsistent operand) constraint|too many memory references|number of operands mismatch/;

export function refuseFiles({ files, leftOut }: ProjectSources): Diagnostic[] {
  const warnings = leftOut.map(
    (folder): Diagnostic => ({
      severity: "warning",
      message: `${folder} holds another main() or render(), so it is not compiled. Move it out of the project before building on a Bela.`,
    }),
  );
  const refusals = files.flatMap((file): Diagnostic[] => {
    if (leftOut.some((folder) => file.startsWith(folder))) return [];
    if (file.endsWith(".p")) return [{ severity: "error", file, message: PRU }];
    return file.endsWith(".S") && process.arch !== "arm" ? [{ severity: "error", file, message: ASSEMBLY }] : [];
  });
  return [...warnings, ...refusals];
}

function explainMissingHeader(header: string, toolchain: Toolchain, project: ProjectSources): string | undefined {
  const wanted = `/${header.toLowerCase()}`;
  const near = project.files.find((file) => `/${file.toLowerCase()}`.endsWith(wanted));
  if (near) return `The project has "${near}": include it by that path, with the same capitals.`;
  return toolchain.whyMissing(header) ?? MISSING_HEADERS.find(([pattern]) => pattern.test(header))?.[1];
}

/** The include that a compiler's message says is missing. */
export function missingHeaderOf(message: string): string | undefined {
  const [, forGcc, forClang] = /^(.+): No such file or directory$|^'(.+)' file not found/.exec(message) ?? [];
  return forGcc ?? forClang;
}

export function explain(diagnostic: Diagnostic, toolchain: Toolchain, project: ProjectSources): Diagnostic {
  const { severity, message } = diagnostic;
  if (severity !== "error") return diagnostic;
  if (ASSEMBLER_COMPLAINT.test(message) && process.arch !== "arm")
    return { ...diagnostic, message: `${ASSEMBLY} (${message})` };
  if (XENOMAI_NAME.test(message)) return { ...diagnostic, message: `${message.replace(/;.*/, "")}. ${XENOMAI}` };
  if (message.startsWith("stack frame size")) {
    return { ...diagnostic, message: `${message.replace(/ \[.*/, "")}. Make its large local arrays global.` };
  }
  if (message.startsWith("sorry, unimplemented")) {
    const remedy = "Luthier tries such code with clang++, if it is there: sudo apt-get install clang.";
    return { ...diagnostic, message: `${message}. ${remedy}` };
  }
  const name = /undeclared (?:identifier|function) '(\w+)'|no member named '(\w+)' in (?:the global )?namespace/
    .exec(message)
    ?.slice(1)
    .join("");
  const lack = name && toolchain.whyMissing(name);
  if (lack) return { ...diagnostic, message: `'${name}' is not available. ${lack}` };
  const header = missingHeaderOf(message);
  const reason = header && explainMissingHeader(header, toolchain, project);
  return reason ? { ...diagnostic, message: `${header} was not found. ${reason}` } : diagnostic;
}
