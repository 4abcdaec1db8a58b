import { MessageRing, type Regions } from "@luthier/protocol";
import { rt_fprintf, stderr, stdout } from "@luthier/runtime";
import { MISSING_RING } from "./missing-link.ts";

const MAX_LINE_LENGTH = 10_000;

/** Joins Pd's fragments into lines, and picks out the objects that it could not create. */
export class PdConsole {
  private line = "";
  /** Pd gives an object's text on one line, and that it failed on the next. */
  private lastObject = "";
  private readonly missing: MessageRing;

  constructor(regions: Regions) {
    this.missing = new MessageRing(regions[MISSING_RING]!);
  }

  print(fragment: string): void {
    const lines = (this.line + fragment).split("\n");
    this.line = lines.pop()!;
    if (this.line.length > MAX_LINE_LENGTH) {
      lines.push(this.line);
      this.line = "";
    }
    for (const line of lines) this.take(line);
  }

  private take(line: string): void {
    const verbose = /^verbose\((\d)\): *(.*)/s.exec(line);
    if (line.endsWith("... couldn't create")) this.missing.push(Buffer.from(this.lastObject));
    else if (verbose?.[1] === "0") this.lastObject = verbose[2]!.trim();
    else if (!verbose || Number(verbose[1]) < 3)
      rt_fprintf(line.startsWith("error: ") ? stderr : stdout, "%s\n", verbose?.[2] ?? line);
  }
}
