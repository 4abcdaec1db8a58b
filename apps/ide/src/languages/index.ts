import type { Language } from "@luthier/protocol";
import { cpp } from "./cpp/index.ts";
import type { IdeLanguage } from "./language.ts";
import { pd } from "./pd/index.ts";
import { ts } from "./ts/index.ts";

export const IDE_LANGUAGES: Record<Language, IdeLanguage> = { ts, cpp, pd };
