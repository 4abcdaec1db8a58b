import { describe, expect, it } from "vitest";
import { sourceEntries } from "./source-package.ts";

describe("the source entries for Pd", () => {
  it("come from the release's own lines", () => {
    const list = [
      "# deb file:/old bookworm main",
      "deb [arch=armhf] file:/mirror bookworm main contrib",
      "deb file:/mirror bookworm-updates main",
      "deb file:/vendor bookworm stable",
    ];
    expect(sourceEntries(list.join("\n"), false, "bookworm")).toBe(
      "deb-src [arch=armhf] file:/mirror bookworm main contrib",
    );
  });

  it("come from the release's own stanzas", () => {
    const stanzas =
      "Types: deb\nURIs: file:/mirror\nSuites: noble noble-updates\nComponents: main universe\n\nTypes: deb\nURIs: file:/vendor\nSuites: any\nComponents: main";
    expect(sourceEntries(stanzas, true, "noble")).toBe(
      "Types: deb-src\nURIs: file:/mirror\nSuites: noble\nComponents: main universe",
    );
  });
});
