import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Format } from "../../project/project.js";
import { withoutStack } from "../../project/user-error.js";
import { SourceFile } from "../shared/source-file.js";
import { withInlineMap } from "../shared/source-maps.js";
import { sharedWorkspace } from "../shared/workspaces.js";

function formatOfPackage(directory: string): Format {
  const manifest = path.join(directory, "package.json");
  if (!fs.existsSync(manifest))
    return path.dirname(directory) === directory ? "node-commonjs" : formatOfPackage(path.dirname(directory));
  return (JSON.parse(fs.readFileSync(manifest, "utf8").trim()) as { type?: string }).type === "module"
    ? "esm"
    : "node-commonjs";
}

/** As Node decides for JavaScript: by the extension, else by the nearest package.json. */
export function formatOf(fileName: string): Format {
  if (fileName.endsWith(".mts")) return "esm";
  return fileName.endsWith(".cts") ? "node-commonjs" : formatOfPackage(path.dirname(fileName));
}

export function compile(fileName: string): string {
  try {
    const workspace = sharedWorkspace(process.cwd(), process.env.ATTRS_TS_TSCONFIG || undefined);
    const { code, map } = new SourceFile(workspace, fileName, fs.readFileSync(fileName, "utf8")).toJavaScript(
      formatOf(fileName),
    );
    return withInlineMap({ code, map: { ...map, sources: [pathToFileURL(fileName).href] } });
  } catch (error) {
    throw withoutStack(error);
  }
}
