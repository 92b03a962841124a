import path from "node:path";
import { mayBeAnnotated } from "../../engine/index.js";
import { RUNTIME_SPECIFIERS } from "../../engine/parse/references.js";
import { expectChanges } from "../../project/disk-watch.js";
import { canResolve } from "../../project/paths.js";
import { Workspace } from "../../project/workspace.js";
import { asksForOtherThanCode } from "../shared/file-names.js";
import { checkOptions, type Options } from "../shared/options.js";
import { SourceFile } from "../shared/source-file.js";
import { reloadIfClassIsReplaced, type Environment, type HotUpdate } from "./vite-reload.js";
import { Dependents, type Watcher } from "./vite-server.js";
import { watchInBuild, type PluginContext } from "../shared/watching.js";

/** The part of what Vitest hands to `configureVitest` that is used. */
interface VitestContext {
  readonly vitest: { readonly config: { readonly coverage?: { readonly enabled?: boolean } } };
  readonly defineCacheKeyGenerator?: (key: (file: { id: string; sourceCode: string }) => false | undefined) => void;
  readonly experimental_defineCacheKeyGenerator?: VitestContext["defineCacheKeyGenerator"];
}

function annotatedFile(id: string, text: string): string | undefined {
  const [fileName] = id.split("?");
  return path.isAbsolute(fileName) && !asksForOtherThanCode(id) && mayBeAnnotated(fileName, text)
    ? fileName
    : undefined;
}

/** Generated code imports these, which Vite's scan of the sources cannot see and would reload the page for. */
function internalModules(root: string): string[] {
  return RUNTIME_SPECIFIERS.map((name) => `${name}/internal`).filter((name) => canResolve(name, root));
}

function transformPlugin(tsconfig: string | undefined): { name: string } {
  let workspace: Workspace;
  let dependents: Dependents | undefined;
  let vitest: VitestContext["vitest"] | undefined;
  const plugin = {
    name: "attrs-ts",
    enforce: "pre",
    configResolved({ root }: { root: string }) {
      workspace = new Workspace(root, tsconfig);
    },
    configureServer({ watcher }: { watcher: Watcher }) {
      dependents = new Dependents(watcher);
    },
    hotUpdate(this: { environment: Environment }, update: HotUpdate) {
      return reloadIfClassIsReplaced(this.environment, update, (name) => !!dependents?.hasDeclaredClass(name));
    },
    configureVitest(context: VitestContext) {
      ({ vitest } = context);
      // Its cache on disk goes by a file's own text.
      const defineKey = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
      defineKey?.(({ id, sourceCode }) => (annotatedFile(id, sourceCode) ? false : undefined));
    },
    transform(this: PluginContext, text: string, id: string) {
      const fileName = annotatedFile(id, text);
      if (!fileName) return undefined;
      const open = (): SourceFile => new SourceFile(workspace, fileName, text, vitest?.config.coverage?.enabled);
      // Vitest hides what a plugin passes to `warn`.
      const warn = vitest ? undefined : (warning: string): void => this.warn(warning);
      if (dependents) return dependents.track(fileName, open).toTypeScript(warn);
      const file = open();
      watchInBuild(this, () => file.dependencies);
      return file.toTypeScript(warn);
    },
    buildStart: expectChanges,
    buildEnd(this: PluginContext) {
      if (dependents || !this.meta.watchMode) workspace.close();
    },
    closeWatcher: () => workspace.close(),
  };
  return plugin;
}

/** Expands annotated classes in builds, the dev server and Vitest. Vite compiles the result as it does any TypeScript. */
function attrs(options?: Options): { name: string } {
  const { tsconfig } = checkOptions(options);
  const config = ({ root = "." }: { root?: string }): object => ({
    optimizeDeps: { include: internalModules(root) },
    // A build bundles web workers apart, with a list of plugins of their own.
    worker: { plugins: () => [transformPlugin(tsconfig)] },
  });
  return Object.assign(transformPlugin(tsconfig), { config });
}

export = attrs;
