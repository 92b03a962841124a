import fs from "node:fs/promises";
import path from "node:path";
import { TYPESCRIPT_FILE } from "../../project/paths.js";
import { mayBeAnnotated } from "../../engine/index.js";
import { expectChanges } from "../../project/disk-watch.js";
import { UserError } from "../../project/user-error.js";
import { Workspace } from "../../project/workspace.js";
import { checkOptions, type Options } from "../shared/options.js";
import { SourceFile } from "../shared/source-file.js";
import { withInlineMap } from "../shared/source-maps.js";
import { filesToWatch } from "./watching.js";

/** The part of esbuild's `PluginBuild` that is used. */
interface Build {
  readonly initialOptions: { readonly absWorkingDir?: string; readonly tsconfig?: string };
  onLoad(
    which: { filter: RegExp; namespace: string },
    load: (file: { path: string }) => Promise<object | undefined>,
  ): void;
  onStart(start: () => void): void;
  onDispose(dispose: () => void): void;
}

async function load(workspace: Workspace, fileName: string): Promise<object | undefined> {
  const text = await fs.readFile(fileName, "utf8");
  if (!mayBeAnnotated(fileName, text)) return undefined;
  let watchFiles: string[] = [];
  try {
    const file = new SourceFile(workspace, fileName, text);
    watchFiles = filesToWatch(file);
    const warnings: { text: string }[] = [];
    const output = file.toTypeScript((text) => void warnings.push({ text }));
    if (!output) return undefined;
    const contents = withInlineMap({ ...output, map: { ...output.map, sources: [path.basename(fileName)] } });
    return { contents, loader: fileName.endsWith("x") ? "tsx" : "ts", watchFiles, warnings };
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
      build.onLoad({ filter: TYPESCRIPT_FILE, namespace: "file" }, (file) => load(workspace, file.path));
      build.onDispose(() => workspace.close());
    },
  };
}

export = attrs;
