import fs from "node:fs";
import { mayBeAnnotated } from "../../engine/index.js";
import { TYPESCRIPT_FILE } from "../../project/paths.js";
import { withoutStack } from "../../project/user-error.js";
import { checkOptions, type Options } from "../shared/options.js";
import { SourceFile } from "../shared/source-file.js";
import { withInlineMap } from "../shared/source-maps.js";
import { filesToWatch } from "../shared/watching.js";
import { sharedWorkspace } from "../shared/workspaces.js";
import { onSourceLines } from "./source-lines.js";

interface Loaded {
  readonly contents: string;
  readonly loader: string;
}

/** The part of Bun's `PluginBuilder` that is used. Only `Bun.build` gives it a `config`. */
interface Builder {
  readonly config?: { readonly tsconfig?: string };
  onLoad(which: { filter: RegExp }, load: (file: { path: string; loader?: string }) => Loaded | undefined): void;
}

interface Plugin {
  name: string;
  setup(builder: unknown): void;
}

const bun = (globalThis as { Bun?: { readonly version: string; plugin(plugin: Plugin): void } }).Bun;

const isWatching = process.execArgv.some((flag) => flag === "--watch" || flag === "--hot");

/** Bun watches only what its own loader has read. The query keeps these imports away from the plugin. */
function watch(fileNames: readonly string[]): void {
  for (const name of fileNames) import(`${name}?watch`, { with: { type: "text" } }).catch(() => {});
}

function loaderOf(fileName: string): string {
  return fileName.endsWith("x") ? "tsx" : "ts";
}

function forBundler(file: SourceFile, fileName: string): Loaded | undefined {
  const output = file.toTypeScript();
  return output && { contents: withInlineMap(output), loader: loaderOf(fileName) };
}

function forRunning(file: SourceFile, fileName: string): Loaded | undefined {
  if (isWatching) watch([fileName, ...filesToWatch(file.dependencies)]);
  // Bun's stack traces ignore the source map of a plugin's output.
  return file.isExpanded ? { contents: onSourceLines(file.toJavaScript("esm")), loader: "js" } : unchanged(fileName);
}

/** Before Bun 1.5, a plugin at run time must answer for every file that it is shown. */
function unchanged(fileName: string): Loaded | undefined {
  if (!bun || bun.version.localeCompare("1.5", "en", { numeric: true }) >= 0) return undefined;
  if (isWatching) watch([fileName]);
  return { contents: fs.readFileSync(fileName, "utf8"), loader: loaderOf(fileName) };
}

/** Expands annotated classes, in `Bun.build` and in `Bun.plugin`. Bun compiles all other files itself. */
function attrs(options?: Options): Plugin {
  const { tsconfig } = checkOptions(options);
  return {
    name: "attrs-ts",
    setup(builder: Builder) {
      const chosen = tsconfig ?? builder.config?.tsconfig ?? (process.env.ATTRS_TS_TSCONFIG || undefined);
      builder.onLoad({ filter: TYPESCRIPT_FILE }, ({ path: fileName, loader = "ts" }) => {
        const text = loader.startsWith("ts") ? fs.readFileSync(fileName, "utf8") : "";
        if (!mayBeAnnotated(fileName, text)) return builder.config ? undefined : unchanged(fileName);
        try {
          const file = new SourceFile(sharedWorkspace(process.cwd(), chosen), fileName, text);
          return builder.config ? forBundler(file, fileName) : forRunning(file, fileName);
        } catch (error) {
          throw withoutStack(error);
        }
      });
    },
  };
}

// A preload is only imported, so the import is what sets the plugin up.
bun?.plugin(attrs());

export = attrs;
