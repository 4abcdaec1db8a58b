/**
 * Writes a patch from chains of boxes, such as `osc~ 440 > *~ 0.5 > dac~ 1`. A box in parentheses is a message.
 * Each chain has boxes of its own, joined from first outlet to first inlet.
 */
export function patch(...chains: string[]) {
  const boxes: string[] = [];
  const cords: string[] = [];
  for (const chain of chains) {
    for (const [index, box] of chain.split(" > ").entries()) {
      if (index > 0) cords.push(`#X connect ${boxes.length - 1} 0 ${boxes.length} 0;`);
      const text = box
        .replace(/^\((.*)\)$/, "$1")
        .replace(/[,;]/g, " \\$& ")
        .replaceAll("$", "\\$");
      boxes.push(`#X ${box.startsWith("(") ? "msg" : "obj"} 20 ${20 + 30 * boxes.length} ${text};`);
    }
  }
  return ["#N canvas 0 0 400 400 12;", ...boxes, ...cords, ""].join("\n");
}

export const project = (...chains: string[]) => ({ "_main.pd": patch(...chains) });

/** What `[print tag]` printed. */
export function printed(stdout: string, tag: string) {
  return stdout.split("\n").flatMap((line) => (line.startsWith(`${tag}: `) ? line.slice(tag.length + 2) : []));
}

export const TOOLCHAINS = ["native", "portable"] as const;
