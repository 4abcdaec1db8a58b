/** The kernel's futexes, which C++ threads share and whose wake takes no lock. */
import type { NativeCode, NativeLibrary, System, Waits } from "../system.ts";
import { LONG_WORDS, scratchWords } from "../words.ts";

const SYS_FUTEX = ({ x64: 202, arm64: 98, riscv64: 98 } as Record<string, number>)[process.arch] ?? 240;
const FUTEX_WAIT_PRIVATE = 128;
const FUTEX_WAKE_PRIVATE = 129;
const ALL_WAITERS = 0x3fffffff;

class KernelWaits implements Waits {
  private readonly address: bigint;
  private readonly timeout = scratchWords(4);

  constructor(
    private readonly koffi: NativeCode["koffi"],
    private readonly syscall: ReturnType<NativeLibrary["func"]>,
    word: Int32Array,
  ) {
    this.address = koffi.address(word);
  }

  wake(): void {
    this.syscall(SYS_FUTEX, this.address, FUTEX_WAKE_PRIVATE, ALL_WAITERS, null);
  }

  wait(expected: number, microseconds: number): void {
    this.syscall(SYS_FUTEX, this.address, FUTEX_WAIT_PRIVATE, expected, this.timespec(microseconds));
  }

  async waitAsync(expected: number, microseconds: number): Promise<void> {
    const timeout = this.koffi.address(this.timespec(microseconds));
    await new Promise((resolve) =>
      this.syscall.async(SYS_FUTEX, this.address, FUTEX_WAIT_PRIVATE, expected, timeout, resolve),
    );
  }

  private timespec(microseconds: number): Int32Array {
    this.timeout[0] = microseconds / 1e6;
    this.timeout[LONG_WORDS] = (microseconds % 1e6) * 1000;
    return this.timeout;
  }
}

export function linuxWaits({ koffi, libc }: NativeCode): System["waitsOn"] {
  const syscall = libc.func("long syscall(long, void *, long, long, void *)");
  return (word) => new KernelWaits(koffi, syscall, word);
}
