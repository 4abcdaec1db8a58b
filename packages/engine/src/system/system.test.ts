import { execFileSync } from "node:child_process";
import { setTimeout as delay } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { system as chosen } from "./index.ts";
import { plainSystem } from "./plain/index.ts";
import { scratchWords } from "./words.ts";

describe.each([chosen, plainSystem()])("the $name system", ({ clock, waitsOn }) => {
  it("sleeps no less than it is asked, and counts none of that as processor time", () => {
    const [started, used] = [clock.monotonicSeconds(), clock.threadCpuSeconds()];
    clock.sleepMicroseconds(300);
    expect(clock.monotonicSeconds() - started).toBeGreaterThanOrEqual(0.0003);
    clock.sleepMicroseconds(500_000);
    expect(clock.threadCpuSeconds() - used).toBeLessThan(clock.monotonicSeconds() - started - 0.4);
  });

  it("counts work as processor time, but not being held up by another program", () => {
    const before = clock.threadCpuSeconds();
    execFileSync("sleep", ["0.5"]);
    const held = clock.threadCpuSeconds();
    expect(held - before).toBeLessThan(0.4);
    const started = clock.monotonicSeconds();
    while (clock.threadCpuSeconds() < held + 0.05);
    expect(clock.monotonicSeconds() - started).toBeGreaterThan(0.049);
  });

  it("waits only while the word is as expected, and until it is woken", async () => {
    const word = scratchWords(1);
    const waits = waitsOn(word);
    const forever = 1_000_000_000;
    waits.wait(1, forever);
    let woken = false;
    const waiting = waits.waitAsync(0, forever).then(() => {
      woken = true;
    });
    await delay(20);
    expect(woken).toBe(false);
    Atomics.store(word, 0, 1);
    waits.wake();
    await waiting;
  });
});
