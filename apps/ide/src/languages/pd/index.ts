import { Workflow } from "lucide-react";
import type { IdeLanguage } from "../language.ts";
import { PatchView } from "./PatchView.tsx";

export const pd: IdeLanguage = {
  icon: Workflow,
  viewers: [{ matches: /\.pd$/, label: "Patch", isText: true, component: PatchView }],
};
