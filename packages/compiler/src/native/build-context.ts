import type { MakeOptions } from "@luthier/protocol/settings/make-parameters";
import type { BuildRequest } from "../build-request.ts";
import type { BuildCache } from "./cache.ts";
import type { Library } from "./libraries.ts";
import type { ProjectSources } from "./project-sources.ts";
import type { Toolchain } from "./toolchain.ts";

export interface NativeRequest extends BuildRequest {
  /** The SDK's libraries to link even if none of their headers is included. */
  sdkLibraries?: string[];
}

/** What every step of one build works from. */
export interface BuildContext {
  request: NativeRequest;
  project: ProjectSources;
  options: MakeOptions;
  toolchain: Toolchain;
  cache: BuildCache;
  sdkDir: string;
  libraries: Library[];
  /** A digest of the names that an `#include` could find in the project, since a new one can hide another header. */
  headerNames: string;
  /** Reports progress, once for each message. */
  announce(message: string): void;
}
