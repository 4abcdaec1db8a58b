/** What the page and its TypeScript worker agree on. */

export const CANNOT_FIND_MODULE = 2307;
/** Where the agent puts a project's packages: above the project, so that its imports find them. */
export const PACKAGES_URI = "file:///node_modules/";
/** A compiler option of our own. The same worker serves the scripts of GUIs, without it. */
export const SKETCH_OPTION = "luthierSketch";
export const WEB_ASSEMBLY_LIB = "lib.webassembly.d.ts";
