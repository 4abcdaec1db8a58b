/** The portable toolchain beside the native one. */
import { bestOf, milliseconds, renderTime } from "./measure.ts";
import type { Row } from "./row.ts";

export const TOOLCHAINS = ["portable", "native"];

export async function using<Result>(toolchain: string, work: () => Promise<Result>): Promise<Result> {
  process.env.LUTHIER_TOOLCHAIN = toolchain;
  try {
    return await work();
  } finally {
    delete process.env.LUTHIER_TOOLCHAIN;
  }
}

export function row(work: string, [portable, native]: number[], atMost: number, more = ""): Row {
  const detail = `${milliseconds(portable!)} and ${milliseconds(native!)}${more}`;
  return { work, against: "the native toolchain", value: portable! / native!, unit: "×", target: { atMost }, detail };
}

export async function rendering(work: string, project: string, seconds: number, atMost: number): Promise<Row> {
  const times = await bestOf(
    5,
    ...TOOLCHAINS.map((toolchain) => () => using(toolchain, () => renderTime(project, seconds))),
  );
  return row(work, times, atMost, ` for ${seconds} s`);
}
