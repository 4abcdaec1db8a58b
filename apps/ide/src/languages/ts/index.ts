import { FileCode } from "lucide-react";
import type { IdeLanguage } from "../language.ts";

export const ts: IdeLanguage = {
  icon: FileCode,
  colouring: { id: "typescript", extensions: [".mts", ".cts"] },
};
