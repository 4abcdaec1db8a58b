import { FileCode } from "lucide-react";
import type { IdeLanguage } from "../language.ts";

export const cpp: IdeLanguage = {
  icon: FileCode,
  colouring: { id: "cpp", extensions: [".c", ".h", ".ino"] },
};
