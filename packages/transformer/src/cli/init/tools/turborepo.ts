import fs from "node:fs";
import path from "node:path";
import { displayName } from "../../../project/source-files.js";
import { withLines, type Tool } from "./tool.js";

/** The one at the repository's root. A package's own only adds to it. */
function rootConfig(directory: string): string | undefined {
  const parent = path.dirname(directory);
  const isTop = parent === directory || fs.existsSync(path.join(directory, ".git"));
  const own = ["turbo.json", "turbo.jsonc"]
    .map((name) => path.join(directory, name))
    .find((name) => fs.existsSync(name));
  return (isTop ? undefined : rootConfig(parent)) ?? own;
}

export const turborepo: Tool = {
  isUsed: ({ directory }) => rootConfig(directory) !== undefined,
  setUp({ directory }) {
    const config = rootConfig(directory) as string;
    if (fs.readFileSync(config, "utf8").includes('"^build"')) return {};
    const instruction = `In the tasks of ${displayName(config)}, so that a changed type rebuilds the classes of other packages:`;
    return { steps: [withLines(instruction, ['"build": { "dependsOn": ["^build"], "outputs": ["dist/**"] }'])] };
  },
};
