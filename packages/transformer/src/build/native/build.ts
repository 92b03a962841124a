import path from "node:path";
import { pathToFileURL } from "node:url";
import type { BuildRequest } from "../request.js";
import type { InstalledCompiler } from "../../project/compiler.js";
import { UserError } from "../../project/user-error.js";
import { readCommandLine, type CommandLine } from "./command-line.js";
import type { Config } from "../../project/native/config.js";
import { isAnyAnnotated } from "./probe.js";
import { Reporter } from "./reporter.js";
import { startServer, type Server } from "../../project/native/server.js";
import { watch } from "./watch.js";

/** Runs tsc's launcher in this process, which spares starting Node a second time. */
async function runTsc({ require }: InstalledCompiler, { args, noEmit }: BuildRequest): Promise<number> {
  const tsc = path.join(path.dirname(require.resolve("typescript/package.json")), "bin/tsc");
  process.argv = [process.execPath, tsc, ...args, ...(noEmit ? ["--noEmit"] : [])];
  try {
    await import(pathToFileURL(tsc).href);
  } catch (error) {
    const { signal, message } = error as Error & { signal?: string };
    throw new UserError(`tsc did not finish: ${signal ?? message}.`);
  }
  return Number(process.exitCode ?? 0);
}

async function suitsTsc(server: Server, command: CommandLine, projects: readonly Config[]): Promise<boolean> {
  // tsc builds references only in build mode, and cannot check against one that has not been built.
  const reachesAll = projects.length === 1 || (command.buildMode && !command.options.noEmit);
  return reachesAll && !command.options.watch && !(await isAnyAnnotated(server, projects));
}

/** `undefined` if tsc can do all that is asked. */
async function buildThrough(server: Server, request: BuildRequest): Promise<number | undefined> {
  const command = readCommandLine(server.api, request);
  if (!command) return undefined;
  const projects = command.readProjects();
  if (await suitsTsc(server, command, projects)) return undefined;

  // It brings the engine, which a build that goes to tsc need not wait for.
  const { Solution } = await import("./solution.js");
  const reporter = new Reporter(server, { ...projects.at(-1)?.options, ...command.options });
  const solution = new Solution(server, command, reporter);
  if (command.options.watch) return watch(solution, command, reporter);
  // A build is over before inlining has paid for the second core that V8 takes from the compiler to do it.
  process.getBuiltinModule("node:v8").setFlagsFromString("--no-turbo-inlining");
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
