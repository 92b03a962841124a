import os from "node:os";
import type { BuildRequest } from "../request.js";
import type { InstalledCompiler } from "../../project/compiler.js";
import { readCommandLine, type CommandLine } from "./command-line.js";
import type { Config } from "../../project/native/config.js";
import { isAnyAnnotated } from "./probe.js";
import { Reporter } from "./reporter.js";
import { startServer, type Server } from "../../project/native/server.js";
import { watch } from "./watch.js";

async function suitsTsc(server: Server, command: CommandLine, projects: readonly Config[]): Promise<boolean> {
  // tsc builds references only in build mode, and cannot check against one that has not been built.
  const reachesAll = projects.length === 1 || (command.buildMode && !command.options.noEmit);
  return reachesAll && !command.options.watch && !(await isAnyAnnotated(server, projects));
}

async function buildThrough(server: Server, request: BuildRequest): Promise<number | undefined> {
  const command = readCommandLine(server.api, request);
  if (!command) return undefined;
  const projects = command.readProjects();
  if (await suitsTsc(server, command, projects)) return undefined;

  // A build that goes to tsc need not wait for this to load.
  const { Solution } = await import("./solution.js");
  const reporter = new Reporter(server, { ...projects.at(-1)?.options, ...command.options });
  const solution = new Solution(server, command, reporter);
  if (command.options.watch) return watch(solution, command, reporter);
  // A build is over before inlining has paid for the second core that V8 takes from the compiler to do it.
  process.getBuiltinModule("node:v8").setFlagsFromString("--no-turbo-inlining");
  const { diagnostics, exitCode } = await solution.build(projects);
  reporter.summary(diagnostics);
  return exitCode;
}

/**
 * The compiler spends a quarter of a build collecting garbage. A run that ends soon lets the heap grow further between
 * collections, up to half of the memory. The user's own settings for Go come first.
 */
function withLazyCollector<Result>(start: () => Result): Result {
  const { env } = process;
  if (env.GOGC ?? env.GOMEMLIMIT) return start();
  const memory = Math.min(os.totalmem(), process.constrainedMemory() || Infinity);
  Object.assign(env, { GOGC: "400", GOMEMLIMIT: String(Math.floor(memory / 2)) });
  try {
    return start();
  } finally {
    delete env.GOGC;
    delete env.GOMEMLIMIT;
  }
}

/** Compiles through the compiler's API, and gives the exit code; `undefined` if tsc can do all that is asked. */
export function drive(compiler: InstalledCompiler, request: BuildRequest): Promise<number | undefined> {
  const start = (): Server => startServer(compiler, request.cwd);
  const server = request.args.some((each) => /^--?w(atch)?$/i.test(each)) ? start() : withLazyCollector(start);
  return buildThrough(server, request).finally(() => server.api.close());
}
