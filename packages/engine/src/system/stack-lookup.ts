import { execFile } from "node:child_process";
import { projectFrames, type SketchReport, type StackFrame } from "@luthier/protocol/sketch-report";

/** The project's own frames in a report. Never rejects: without addr2line there are none. */
export function lookUpStack({ lookUp: [command, ...args] = [] }: SketchReport): Promise<StackFrame[]> {
  return new Promise((resolve) => {
    if (command === undefined) resolve([]);
    else execFile(command, args, { windowsHide: true }, (_, output) => resolve(projectFrames(output)));
  });
}
