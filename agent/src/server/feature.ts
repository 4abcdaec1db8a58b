import type { ViewerId } from "@luthier/protocol";
import type { EventData, EventName, RequestName, RequestParams, RequestResult } from "@luthier/protocol/messages/index";
import type { Router } from "express";
import type { Workspace } from "../projects/workspace.ts";
import type { RunControl } from "./runs/run-control.ts";

/** The connected pages. */
export interface Audience {
  /** To one page, or to all. */
  emit<Name extends EventName>(type: Name, data: EventData<Name>, viewer?: ViewerId): void;
  /** Dropped, and counted, for a page that is behind. It always gets the scope's newest picture. */
  sendFrame(bytes: Uint8Array, viewer?: ViewerId): void;
}

export interface AgentContext extends Audience {
  readonly workspace: Workspace;
  readonly runs: RunControl;
}

/** Parameters arrive parsed. The message of whatever a handler throws rejects the page's `request`. */
export type RequestHandlers = {
  [Name in RequestName]?: (
    params: RequestParams<Name>,
    viewer: ViewerId,
  ) => RequestResult<Name> | Promise<RequestResult<Name>>;
};

/** One area of the agent's work, such as projects or the terminal. */
export interface Feature {
  readonly requests?: RequestHandlers;
  /** Mounted under /api, behind the server's access checks. A thrown `UserError` becomes a 400 with its message. */
  readonly routes?: Router;
  /** Mounted at the root, and open to any page without the token: only for addresses that cannot be guessed. */
  readonly publicRoutes?: Router;
  viewerJoined?(viewer: ViewerId): void;
  viewerLeft?(viewer: ViewerId): void;
  close?(): void | Promise<void>;
}

export type CreateFeature = (agent: AgentContext) => Feature | Promise<Feature>;
