/** The toolchains that build C++ and give Pure Data its libpd, and which of them this machine uses. */
import { UserError } from "@luthier/protocol";
import type { BuildRequest } from "./build-request.ts";
import { hasSystemCompiler, runsNativeCode } from "./native/system-compiler.ts";
import type { Toolchain, ToolchainRequirement } from "./native/toolchain.ts";

export type ToolchainName = Toolchain["name"];

type Places = Pick<BuildRequest, "cacheDir" | "installDir">;

interface Entry {
  probe(places: Places): Promise<ToolchainRequirement[]>;
  isPresent(projectChoice?: string): Promise<boolean>;
  open(request: BuildRequest, projectChoice?: string): Promise<Toolchain>;
}

/** The best first. Each is loaded when it is first needed. */
const TOOLCHAINS: Record<ToolchainName, Entry> = {
  native: {
    probe: async (places) => (runsNativeCode() ? (await import("./native/probe.ts")).probeSystemToolchain(places) : []),
    isPresent: hasSystemCompiler,
    open: async (...args) => (await import("./native/system-toolchain.ts")).openSystemToolchain(...args),
  },
  portable: {
    probe: async (places) => (await import("./portable/probe.ts")).probePortableToolchain(places),
    isPresent: async () => true,
    open: async (request) => (await import("./portable/index.ts")).openPortableToolchain(request),
  },
};
const NAMES = Object.keys(TOOLCHAINS) as ToolchainName[];

/** What LUTHIER_TOOLCHAIN asks for, if anything. */
export function demandedToolchain(): ToolchainName | undefined {
  const wanted = process.env.LUTHIER_TOOLCHAIN;
  const name = NAMES.find((each) => each === wanted);
  if (name === "native" && !runsNativeCode()) {
    throw new UserError("The native toolchain needs Linux. Unset LUTHIER_TOOLCHAIN, and the portable one is used.");
  }
  if (name || !wanted) return name;
  throw new UserError(`LUTHIER_TOOLCHAIN is "${wanted}". Set it to ${NAMES.join(" or ")}, or unset it.`);
}

/** `projectChoice` is the compiler that a project's make parameters name. */
export async function chooseToolchain(projectChoice?: string): Promise<ToolchainName> {
  const demanded = demandedToolchain();
  for (const name of demanded ? [] : NAMES) if (await TOOLCHAINS[name].isPresent(projectChoice)) return name;
  return demanded!;
}

export async function openToolchain(request: BuildRequest, projectChoice?: string): Promise<Toolchain> {
  return TOOLCHAINS[await chooseToolchain(projectChoice)].open(request, projectChoice);
}

/** What the chosen toolchain needs of this machine, after what any better one would. */
export async function probeToolchains(places: Places): Promise<ToolchainRequirement[]> {
  const chosen = await chooseToolchain();
  const names = demandedToolchain() ? [chosen] : NAMES.slice(0, NAMES.indexOf(chosen) + 1);
  return (await Promise.all(names.map((name) => TOOLCHAINS[name].probe(places)))).flat();
}
