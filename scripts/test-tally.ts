/** Reads the JSON reports of Vitest and Playwright, so that `npm test` can end with one account of both. */
import { relative } from "node:path";
import { stripVTControlCharacters } from "node:util";

export interface Tally {
  passed: number;
  /** By name. */
  failed: string[];
  skipped: string[];
  retried: { name: string; firstFailure: string }[];
}

export interface VitestReport {
  testResults: {
    name: string;
    status: string;
    assertionResults: { fullName: string; status: string; failureMessages: string[]; tags: string[] }[];
  }[];
}

interface PlaywrightTest {
  status: "expected" | "unexpected" | "flaky" | "skipped";
  annotations: { type: string; description?: string }[];
  results: { errors: { message: string }[] }[];
}

export interface PlaywrightReport {
  suites?: PlaywrightReport[];
  specs?: { file: string; title: string; tests: PlaywrightTest[] }[];
}

const FAILURE_LINES = 8;

export const emptyTally = (): Tally => ({ passed: 0, failed: [], skipped: [], retried: [] });

/** Vitest calls a test that a filter left out skipped, so `leftOut` names the tag of those. */
export function addVitest(tally: Tally, { testResults }: VitestReport, leftOut?: string): void {
  for (const file of testResults) {
    const path = relative(".", file.name);
    for (const { fullName, status, failureMessages, tags } of file.assertionResults) {
      const name = `${path}: ${fullName}`;
      if (status === "passed") tally.passed++;
      else if (status === "failed") tally.failed.push(name);
      else if (!tags.some((tag) => tag === leftOut)) tally.skipped.push(name);
      // The errors of every attempt are kept, even when the last one passes.
      const [firstFailure] = failureMessages;
      if (firstFailure !== undefined && (status === "passed" || tags.includes("realtime"))) {
        tally.retried.push({ name, firstFailure });
      }
    }
    // The file could not be loaded, or one of its hooks threw.
    if (file.status === "failed" && file.assertionResults.every(({ status }) => status !== "failed")) {
      tally.failed.push(path);
    }
  }
}

export function addPlaywright(tally: Tally, { suites = [], specs = [] }: PlaywrightReport): void {
  for (const { file, title, tests } of specs) {
    const name = `e2e/${file}: ${title}`;
    for (const { status, results, annotations } of tests) {
      if (status === "unexpected") tally.failed.push(name);
      else if (status === "skipped") tally.skipped.push(name);
      else tally.passed++;
      if (results.length > 1) tally.retried.push({ name, firstFailure: results[0]!.errors[0]?.message ?? "" });
      for (const { type, description = "" } of annotations) {
        if (type === "retried step") tally.retried.push({ name, firstFailure: description });
      }
    }
  }
  for (const suite of suites) addPlaywright(tally, suite);
}

export function describeTally({ passed, failed, skipped, retried }: Tally): string {
  const excerpt = (text: string): string[] =>
    stripVTControlCharacters(text)
      .split("\n")
      .filter((line) => line.trim() !== "")
      .slice(0, FAILURE_LINES)
      .map((line) => `    ${line}`);
  return [
    ...retried.flatMap(({ name, firstFailure }) => [`Retried: ${name}`, ...excerpt(firstFailure)]),
    ...skipped.map((name) => `Skipped: ${name}`),
    ...failed.map((name) => `Failed: ${name}`),
    `${passed} passed, ${failed.length} failed`,
  ].join("\n");
}
