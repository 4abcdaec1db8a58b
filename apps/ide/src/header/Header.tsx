import { LANGUAGE_FACTS } from "@luthier/protocol/languages/index";
import { Command, Moon, Sun, Unplug } from "lucide-react";
import type { ReactNode } from "react";
import { useConnection } from "../agent/connection.ts";
import { BoardPicker } from "../boards/BoardPicker.tsx";
import { useProject } from "../panels/projects/api.ts";
import { runCommand } from "../state/commands.ts";
import { useRun } from "../state/run.ts";
import { useTheme } from "../state/theme.ts";
import { soloPanelId } from "../state/window.ts";
import { IconButton } from "../ui/index.ts";
import { LoadDisplay } from "./LoadDisplay.tsx";
import { Transport } from "./Transport.tsx";
import { Volume } from "./Volume.tsx";

function OpenProject(): ReactNode {
  const project = useProject();
  const isPlaying = useRun(({ phase }) => phase === "playing");
  const kind = [project?.language && LANGUAGE_FACTS[project.language].name, project?.isExample && "example"];
  return (
    <div className="header-project">
      <title>{`${isPlaying ? "▶ " : ""}${project ? `${project.name} – ` : ""}Luthier`}</title>
      <img src="/icon.svg" alt="Luthier" width={26} height={26} />
      <h1>{project?.name ?? "Luthier"}</h1>
      <span className="muted">{kind.filter(Boolean).join(" ")}</span>
    </div>
  );
}

export function Header(): ReactNode {
  const isDark = useTheme(({ theme }) => theme === "dark");
  const isLost = useConnection(({ status }) => status === "lost");
  const isSignedOut = useConnection((connection) => connection.isSignedOut);
  return (
    <header>
      <div className="header">
        <OpenProject />
        <BoardPicker />
        <Transport />
        <div className="header-tools">
          <LoadDisplay />
          {!soloPanelId && <Volume />}
          <IconButton
            icon={Command}
            label="Command palette"
            shortcut="Mod+Shift+P"
            onClick={() => runCommand("view.palette")}
          />
          <IconButton
            icon={isDark ? Sun : Moon}
            label={`Use the ${isDark ? "light" : "dark"} theme`}
            onClick={() => runCommand("view.theme")}
          />
        </div>
      </div>
      {isLost && (
        <p className="floating connection-lost" role="alert">
          <Unplug aria-hidden />
          {isSignedOut ? (
            <span>
              The agent needs its token again. Your edits are kept here:{" "}
              <a href="/" target="_blank" rel="noopener">
                sign in
              </a>
              , and this page reconnects.
            </span>
          ) : (
            <span>
              The agent cannot be reached. Your edits are kept here, and this page reconnects as soon as{" "}
              <code>luthier serve</code> is running.
            </span>
          )}
        </p>
      )}
    </header>
  );
}
