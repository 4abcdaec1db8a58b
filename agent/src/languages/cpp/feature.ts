import type { AgentContext, Feature } from "../../server/feature.ts";
import { ClangdPool } from "./clangd-pool.ts";

export function clangdFeature(agent: AgentContext): Feature {
  const pool = new ClangdPool(agent.workspace, agent);
  return {
    requests: {
      "clangd.check": ({ project, path, text }, viewer) =>
        pool.use(viewer, project, (clangd) => clangd.check(path, text)),
      "clangd.ask": (question, viewer) => pool.use(viewer, question.project, (clangd) => clangd.ask(question)),
    },
    viewerLeft: (viewer) => void pool.release(viewer),
    close: () => pool.close(),
  };
}
