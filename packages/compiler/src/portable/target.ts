export const TARGET = "wasm32-wasip1-threads";

/** What the sysroot, the SDK and sketches must agree on. A float that does not fit an int saturates, as on a Bela. */
export const TARGET_FLAGS = [
  ...[`--target=${TARGET}`, "-pthread", "-fwasm-exceptions"],
  ...["-matomics", "-mbulk-memory", "-msimd128", "-mnontrapping-fptoint"],
];

/** In the SDK's portable folder: the C and C++ libraries, which `npm run sysroot` builds. */
export const SYSROOT_ARCHIVE = "sysroot.tar.br";
