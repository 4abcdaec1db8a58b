/** libpd as WebAssembly, which comes with Luthier, and what it cannot do. `npm run libpd` rebuilds it. */
import { join } from "node:path";

const NEEDS_NATIVE = "or run the patch on Linux, with the native libpd that luthier doctor --install builds.";

export function portableLibpd(installDir: string): { library: string; extraDir: string } {
  const folder = join(installDir, "packages", "bela-sdk", "portable", "pd");
  return { library: join(folder, "libpd.wasm"), extraDir: join(folder, "extra") };
}

export function refuseExternal(file: string): string {
  return `The external ${file} is machine code, which the portable Pd cannot load. Use an abstraction in its place, ${NEEDS_NATIVE}`;
}

/** Older patches choose UDP with a number: the first argument of [netsend], and the second of [netreceive]. */
function usesTcp([name, ...args]: string[]): boolean {
  // What an abstraction's argument will choose shows only as the patch runs, where Pd reports it.
  if (args.slice(0, 2).some((atom) => atom.startsWith("$"))) return false;
  if (Number.isFinite(Number(args[0]))) return !Number(args[name === "netsend" ? 0 : 1]);
  return !args.includes("-u");
}

/** Why the portable Pd cannot make this object work, if it cannot. */
export function refuseObject(atoms: string[]): string | undefined {
  const [name] = atoms;
  if (name === "pd~") {
    return `[pd~] starts a second Pd as a program, which the portable Pd cannot. Make its patch an abstraction, ${NEEDS_NATIVE}`;
  }
  const isTcp = (name === "netsend" || name === "netreceive") && usesTcp(atoms);
  return isTcp ? `The portable Pd has no TCP. Use [${name} -u], for UDP, ${NEEDS_NATIVE}` : undefined;
}
