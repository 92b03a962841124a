import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { UserError } from "../../project/user-error.js";
import type { CommandLine } from "./command-line.js";
import type { Config } from "../../project/native/config.js";
import { countErrors, type Reporter } from "./reporter.js";
import type { Solution } from "./solution.js";

const POLL_MILLISECONDS = 150;

/** The share of the time between builds that may go to looking at the disk. */
const SHARE_OF_TIME = 1 / 20;

async function until(condition: () => boolean): Promise<void> {
  for (let pause = POLL_MILLISECONDS; ;) {
    await sleep(pause);
    const start = performance.now();
    if (condition()) return;
    pause = Math.max(POLL_MILLISECONDS, (performance.now() - start) / SHARE_OF_TIME);
  }
}

/** The projects, or why they cannot be read, as when a tsconfig has been removed. */
function readProjects(command: CommandLine): Config[] | string {
  try {
    return command.readProjects();
  } catch (error) {
    if (error instanceof UserError) return error.message;
    throw error;
  }
}

/** Builds again after each change, until the process is stopped. */
export async function watch(solution: Solution, command: CommandLine, reporter: Reporter): Promise<never> {
  let news = "Starting compilation in watch mode...";
  for (;;) {
    reporter.clearScreen();
    reporter.status(news);
    const projects = readProjects(command);
    const unreadable = typeof projects === "string";
    if (unreadable) reporter.lines([`attrs-ts: ${projects}`]);
    const diagnostics = unreadable ? [] : (await solution.build(projects)).diagnostics;
    reporter.summary(diagnostics);
    reporter.status(`${countErrors(unreadable ? 1 : diagnostics.length)}. Watching for file changes.`);

    // A project is watched only from when it is loaded, and its tsconfig was read before that.
    const differs = (): boolean => !isDeepStrictEqual(readProjects(command), projects);
    if (!differs()) await until(unreadable ? differs : () => solution.hasChanged());
    news = "File change detected. Starting incremental compilation...";
  }
}
