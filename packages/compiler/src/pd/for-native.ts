import { dirname } from "node:path";
import { quote } from "shlex";
import type { BuildRequest } from "../build-request.ts";
import type { NativeRequest } from "../native/build-context.ts";
import { readProjectSources } from "../native/project-sources.ts";

/** A C++ project that embeds Pd is given libpd's headers and library, as if by make parameters. */
export async function withLibpdIfUsed(request: BuildRequest): Promise<NativeRequest> {
  const sources = [...readProjectSources(request.projectDir).code.values()];
  if (!sources.some(({ text }) => /^\s*#\s*include\s*[<"](libraries\/)?libpd\//m.test(text))) return request;
  const { library, includeDir } = await (await import("./libpd.ts")).provideLibpd(request);
  const compile = quote(`-I${includeDir}`);
  const link = `${quote(`-L${dirname(library)}`)} -lpd`;
  return {
    ...request,
    sdkLibraries: ["libpd"],
    makeParameters: [...request.makeParameters, `CPPFLAGS+=${compile}`, `CFLAGS+=${compile}`, `LDLIBS+=${link}`],
  };
}
