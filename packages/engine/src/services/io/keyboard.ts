import { IoRegion, KeyboardState, KeyboardWord } from "@luthier/runtime/io/layout";
import type { Service } from "../../interfaces/service.ts";

const KEYS_CAPACITY = 64 << 10;
/** An offline render waits this long for input that has neither arrived nor ended, and then goes on without. */
const PATIENCE_MS = 500;

/** Hands the engine's standard input to a sketch that has asked for it. C++ sketches read it themselves. */
export const keyboardService: Service = {
  rings: { [IoRegion.KEYS]: KEYS_CAPACITY },
  memory: { [IoRegion.KEYBOARD]: 64 },
  start(engine) {
    const keys = engine.ring(IoRegion.KEYS);
    const words = new Int32Array(engine.memory(IoRegion.KEYBOARD));
    let input: NodeJS.ReadStream | undefined;
    let typed: Uint8Array = new Uint8Array(0);
    let ended = false;
    let lastHeard = 0;
    const end = (): void => {
      ended = true;
    };

    return {
      poll() {
        if (Atomics.load(words, KeyboardWord.WANTED) === 0) return;
        if (!input) {
          input = process.stdin.on("end", end).on("error", end);
          lastHeard = performance.now();
        }
        if (typed.length === 0) typed = input.read() ?? typed;
        if (typed.length > 0) lastHeard = performance.now();
        let taken = 0;
        for (; taken < typed.length; taken++) {
          const offset = keys.tryReserve(1);
          if (offset < 0) break;
          keys.bytes[offset] = typed[taken]!;
          keys.commit(offset, 1);
        }
        typed = typed.subarray(taken);
        if (ended && typed.length === 0) Atomics.store(words, KeyboardWord.STATE, KeyboardState.ENDED);
        else if (performance.now() - lastHeard > PATIENCE_MS) {
          Atomics.store(words, KeyboardWord.STATE, KeyboardState.QUIET);
        }
      },
      close() {
        input?.destroy();
      },
    };
  },
};
