import fs from "node:fs/promises";
import path from "node:path";
import { TYPESCRIPT_FILE } from "../../project/paths.js";
import { mayBeAnnotated } from "../../engine/index.js";
import { expectChanges } from "../../project/disk-watch.js";
import { UserError } from "../../project/user-error.js";
import { Workspace } from "../../project/workspace.js";
import { asksForOtherThanCode } from "../shared/file-names.js";
import { checkOptions, type Options } from "../shared/options.js";
import { SourceFile } from "../shared/source-file.js";
import { withInlineMap } from "../shared/source-maps.js";
import { filesToWatch } from "../shared/watching.js";
import { STDIN_ENTRY, takeStdin, type Inputs } from "./esbuild-stdin.js";

interface Request {
  readonly path: string;
  readonly suffix: string;
  readonly with?: { readonly type?: string };
}

/** The part of esbuild's `PluginBuild` that is used. */
interface Build {
  readonly initialOptions: Inputs & { readonly absWorkingDir?: string; readonly tsconfig?: string };
  onLoad(which: { filter: RegExp; namespace: string }, load: (request: Request) => Promise<object | undefined>): void;
  onResolve(which: { filter: RegExp }, resolve: () => object): void;
  onStart(start: () => void): void;
  onDispose(dispose: () => void): void;
}

const STDIN_SUFFIX = "?stdin";

function loaded(fileName: string, contents: string): object {
  return { contents, loader: fileName.endsWith("x") ? "tsx" : "ts" };
}

/** `undefined` for a file with nothing to expand. */
function expand(workspace: Workspace, fileName: string, text: string): object | undefined {
  if (!mayBeAnnotated(fileName, text)) return undefined;
  let watchFiles: string[] = [];
  try {
    const file = new SourceFile(workspace, fileName, text);
    watchFiles = filesToWatch(file.dependencies);
    const warnings: { text: string }[] = [];
    const output = file.toTypeScript((text) => void warnings.push({ text }));
    if (!output) return undefined;
    const contents = withInlineMap({ ...output, map: { ...output.map, sources: [path.basename(fileName)] } });
    return { ...loaded(fileName, contents), watchFiles, warnings };
  } catch (error) {
    if (error instanceof UserError) return { errors: [{ text: error.message }], watchFiles };
    throw error;
  }
}

/** Expands annotated classes. esbuild compiles the result as it does any TypeScript. */
function attrs(options?: Options): { name: string; setup(build: unknown): void } {
  const { tsconfig } = checkOptions(options);
  return {
    name: "attrs-ts",
    setup(build: Build) {
      const { absWorkingDir = process.cwd(), tsconfig: esbuildsOwn } = build.initialOptions;
      const workspace = new Workspace(absWorkingDir, tsconfig ?? esbuildsOwn);
      build.onStart(expectChanges);
      const stdin = takeStdin(build.initialOptions, absWorkingDir);
      if (stdin)
        build.onResolve({ filter: new RegExp(`^${STDIN_ENTRY}$`) }, () => ({
          path: stdin.fileName,
          suffix: STDIN_SUFFIX,
        }));
      build.onLoad(
        { filter: TYPESCRIPT_FILE, namespace: "file" },
        async ({ path: fileName, suffix, with: attributes }) => {
          if (stdin && suffix === STDIN_SUFFIX)
            return expand(workspace, fileName, stdin.text) ?? loaded(fileName, stdin.text);
          if (attributes?.type || asksForOtherThanCode(suffix)) return undefined;
          return expand(workspace, fileName, await fs.readFile(fileName, "utf8"));
        },
      );
      build.onDispose(() => workspace.close());
    },
  };
}

export = attrs;
