// The large tools, which test/tools installs apart from the workspace.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { link } from "../support/link.js";
import { makeProject, ROOT } from "../support/project.js";
import { environment } from "./support.js";

const MODULES = path.join(ROOT, "test/tools/node_modules");

export function tool(...parts) {
  if (!fs.existsSync(MODULES)) throw new Error("The tools are not installed. Run `node scripts/tools.mjs`.");
  return path.join(MODULES, ...parts);
}

const EXE = process.platform === "win32" ? ".exe" : "";

export const NODE_22 = tool(`node-22/bin/node${EXE}`);
export const NODE_24 = tool(`node-24/bin/node${EXE}`);
export const BUN = tool("bun/bin/bun.exe");
export const DENO = tool(`deno/deno${EXE}`);

export function runIn(cwd, program, ...args) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env: environment(), encoding: "utf8" });
  return { status, stdout, stderr, output: stdout + stderr };
}

/** `makeProject`, with `tools` to link from test/tools, and `run` for any program. */
export function toolProject(files, { tools = [], ...settings }: any = {}) {
  const project = makeProject(files, { compiler: "7", ...settings });
  for (const name of tools) link(project.directory, name, tool(name));
  return { ...project, run: (program, ...args) => runIn(project.directory, program, ...args) };
}
