import { Workspace } from "../../project/workspace.js";

const workspaces = new Map<string, Workspace>();

/** For hosts that keep nothing of ours from one file to the next. It stays open until the process ends. */
export function sharedWorkspace(root: string, tsconfig: string | undefined): Workspace {
  const key = JSON.stringify([root, tsconfig]);
  const workspace = workspaces.get(key) ?? new Workspace(root, tsconfig);
  workspaces.set(key, workspace);
  return workspace;
}
