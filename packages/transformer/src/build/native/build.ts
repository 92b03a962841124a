import { pathToFileURL } from "node:url";
import { launcherOf, type InstalledCompiler } from "../../project/compiler.js";
import { UserError } from "../../project/user-error.js";
import type { BuildRequest } from "../request.js";
import { isPlainAtSight } from "./scan.js";

/** Runs tsc's launcher in this process, which spares starting Node a second time. */
async function runTsc(compiler: InstalledCompiler, { args, noEmit }: BuildRequest): Promise<number> {
  const tsc = launcherOf(compiler);
  process.argv = [process.execPath, tsc, ...args, ...(noEmit ? ["--noEmit"] : [])];
  try {
    await import(pathToFileURL(tsc).href);
  } catch (error) {
    const { signal, message } = error as Error & { signal?: string };
    throw new UserError(`tsc did not finish: ${signal ?? message}.`);
  }
  return Number(process.exitCode ?? 0);
}

/** `attrs-ts build` and `check` on TypeScript 7. Gives the exit code. */
export async function buildNative(compiler: InstalledCompiler, request: BuildRequest): Promise<number> {
  const exitCode = isPlainAtSight(request) ? undefined : await (await import("./drive.js")).drive(compiler, request);
  return exitCode ?? runTsc(compiler, request);
}
