import { z } from "zod";
import { Empty } from "../../messages/define.ts";

export const pdMessages = {
  requests: {},
  /** Answered with `pd.missing`. */
  commands: { "pd.askMissing": Empty },
  /** The classes that the playing patch names and Pd could not create. */
  events: { "pd.missing": z.object({ names: z.array(z.string()) }) },
};
