import { z } from "zod";
import { Empty, request } from "./define.ts";

export const MAX_PACKAGE_TYPES_BYTES = 12 * 1024 * 1024;

export const PackageInfo = z.object({
  name: z.string(),
  /** What package.json asks for, such as "^6.0.0". */
  wanted: z.string(),
  /** Missing if it is not installed. */
  installed: z
    .object({
      version: z.string(),
      description: z.string(),
      /** "separate" ones come from a package under @types. */
      types: z.enum(["own", "separate", "none", "tooLarge"]),
      /** Itself, and those of its dependencies, that have an install script. */
      scripted: z.array(z.string()),
    })
    .optional(),
});
export type PackageInfo = z.infer<typeof PackageInfo>;

export const PackageList = z.object({
  packages: z.array(PackageInfo),
  /** Changes whenever the packages' declarations may have. */
  stamp: z.string(),
  /** Why package.json cannot be read. */
  problem: z.string().optional(),
});
export type PackageList = z.infer<typeof PackageList>;

/** What npm is doing in a project. */
export const PackageWork = z.object({ title: z.string(), detail: z.string() });
export type PackageWork = z.infer<typeof PackageWork>;

const Project = z.object({ project: z.string() });
const Outcome = z.object({ cancelled: z.boolean(), warnings: z.array(z.string()) });

export const packagesMessages = {
  requests: {
    "packages.list": request(Project, PackageList),
    /** The declarations of the project's packages, by their paths in the editor, which start with /node_modules/. */
    "packages.types": request(Project, z.record(z.string(), z.string())),
    /** `spec` is a name, or a name and a version, as in "tonal@6". */
    "packages.add": request(Project.extend({ spec: z.string() }), Outcome),
    "packages.remove": request(Project.extend({ name: z.string() }), Outcome),
    /** Installs whatever package.json names. */
    "packages.install": request(Project, Outcome),
    "packages.cancel": request(Project, Empty),
  },
  commands: {},
  events: {
    /** Without `work`, npm has finished. */
    "packages.progress": Project.extend({ work: PackageWork.optional() }),
  },
};
