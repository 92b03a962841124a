import { spawnSync } from "node:child_process";
import path from "node:path";
import type { BuildRequest } from "../build-request.js";
import type { InstalledCompiler } from "../compiler.js";
import { UserError } from "../user-error.js";
import { readCommandLine } from "./command-line.js";
import { isAnnotated } from "./probe.js";
import { Reporter } from "./reporter.js";
import { startServer, type Server } from "./server.js";
import { Solution } from "./solution.js";
import { watch } from "./watch.js";

function runTsc({ require }: InstalledCompiler, { args, noEmit, cwd }: BuildRequest): number {
  const tsc = path.join(path.dirname(require.resolve("typescript/package.json")), "bin/tsc");
  const flags = noEmit ? [...args, "--noEmit"] : args;
  const { status, error, signal } = spawnSync(process.execPath, [tsc, ...flags], { cwd, stdio: "inherit" });
  if (status === null) throw new UserError(`tsc did not finish: ${error?.message ?? signal}.`);
  return status;
}

/** `undefined` if tsc can do all that is asked. */
async function buildThrough(server: Server, request: BuildRequest): Promise<number | undefined> {
  const command = readCommandLine(server.api, request);
  if (!command) return undefined;
  const projects = command.readProjects();
  const reporter = new Reporter(server, { ...projects.at(-1)?.options, ...command.options });
  const solution = new Solution(server, command, reporter);
  if (command.options.watch) return watch(solution, command, reporter);

  // tsc builds references only in build mode, and cannot check against one that has not been built.
  const suitsTsc = projects.length === 1 || (command.buildMode && !command.options.noEmit);
  if (suitsTsc && !projects.some((config) => isAnnotated(server, config))) return undefined;
  const { diagnostics, exitCode } = solution.build(projects);
  reporter.summary(diagnostics);
  return exitCode;
}

/** `attrs-ts build` and `check` on TypeScript 7. Gives the exit code. */
export async function buildNative(compiler: InstalledCompiler, request: BuildRequest): Promise<number> {
  const server = startServer(compiler, request.cwd);
  const exitCode = await buildThrough(server, request).finally(() => server.api.close());
  return exitCode ?? runTsc(compiler, request);
}
