import { editorFeature } from "../editor/feature.ts";
import { guiFeature } from "../gui/feature.ts";
import { hardwareFeature } from "../hardware/feature.ts";
import { clangdFeature } from "../languages/cpp/feature.ts";
import { typesFeature } from "../languages/ts/feature.ts";
import { packagesFeature } from "../packages/feature.ts";
import { projectsFeature } from "../projects/feature.ts";
import { terminalFeature } from "../terminal/feature.ts";
import type { CreateFeature } from "./feature.ts";
import { runFeature } from "./runs/feature.ts";

export const features: CreateFeature[] = [
  runFeature,
  projectsFeature,
  editorFeature,
  typesFeature,
  clangdFeature,
  packagesFeature,
  guiFeature,
  terminalFeature,
  hardwareFeature,
];
