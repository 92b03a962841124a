import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Format } from "../../project/project.js";
import { withoutStack } from "../../project/user-error.js";
import { SourceFile } from "../shared/source-file.js";
import { withInlineMap } from "../shared/source-maps.js";
import { filesToWatch } from "../shared/watching.js";
import { sharedWorkspace } from "../shared/workspaces.js";

/** Tells a watcher of files that the program was made from. */
export type Report = (fileNames: readonly string[]) => void;

/** The `type` in the nearest package.json. */
function packageType(directory: string): unknown {
  const manifest = path.join(directory, "package.json");
  if (fs.existsSync(manifest)) return (JSON.parse(fs.readFileSync(manifest, "utf8").trim()) as { type?: unknown }).type;
  return path.dirname(directory) === directory ? undefined : packageType(path.dirname(directory));
}

/** As the runtime decides for JavaScript: by the extension, else by the nearest package.json. */
export function formatOf(fileName: string): Format {
  if (/\.[cm]ts$/.test(fileName)) return fileName.endsWith(".mts") ? "esm" : "node-commonjs";
  const type = packageType(path.dirname(fileName)) ?? (process.versions.deno ? "module" : "commonjs");
  return type === "module" ? "esm" : "node-commonjs";
}

export function compile(fileName: string, report?: Report): string {
  try {
    report?.([fileName]);
    const workspace = sharedWorkspace(process.cwd(), process.env.ATTRS_TS_TSCONFIG || undefined);
    const file = new SourceFile(workspace, fileName, fs.readFileSync(fileName, "utf8"));
    report?.(filesToWatch(file.dependenciesOfJavaScript));
    const { code, map } = file.toJavaScript(formatOf(fileName));
    return withInlineMap({ code, map: { ...map, sources: [pathToFileURL(fileName).href] } });
  } catch (error) {
    throw withoutStack(error);
  }
}
