import { expectChanges } from "../../project/disk-watch.js";
import { Workspace } from "../../project/workspace.js";
import type { PluginContext } from "../shared/watching.js";

/** The workspace of a plugin for Rollup or Rolldown. It is open for as long as a build or a watcher needs it. */
export class Lifetime {
  workspace: Workspace;
  /** tsdown runs a build for each format at once, all with the same plugin. */
  private runningBuilds = 0;

  constructor(private readonly tsconfig: string | undefined) {
    this.workspace = new Workspace(process.cwd(), tsconfig);
  }

  /** Takes the root and the tsconfig of the tool. The plugin's own option comes first. */
  follow(root: string, tsconfig: string | undefined): void {
    this.workspace = new Workspace(root, this.tsconfig ?? tsconfig);
  }

  hooks(): object {
    const start = (): void => {
      this.runningBuilds++;
      expectChanges();
    };
    const end = (isWatching: boolean): void => {
      if (--this.runningBuilds <= 0 && !isWatching) this.workspace.close();
    };
    return {
      buildStart: start,
      buildEnd(this: PluginContext) {
        end(this.meta.watchMode);
      },
      closeWatcher: () => this.workspace.close(),
    };
  }
}
