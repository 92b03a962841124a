import type { BuildRequest } from "../project/build-request.js";
import { findCompiler } from "../project/compiler.js";
import { UserError } from "../project/user-error.js";
import type { Command } from "./command.js";

async function compile(request: BuildRequest): Promise<number> {
  const compiler = findCompiler(request.cwd);
  if (compiler.kind === "native") throw new UserError(`TypeScript ${compiler.version} cannot build yet.`);
  throw new UserError(`TypeScript ${compiler.version} cannot build yet.`);
}

function compilerCommand(name: string, purpose: string, noEmit: boolean): Command {
  return {
    help: `Usage: attrs-ts ${name} [tsc's options]

${purpose}
It uses the project's own TypeScript, and gives tsc's messages and exit codes.

  -p, --project PATH   the tsconfig.json, or its folder
  -w, --watch          run again when a file changes
  -b, --build [PATH…]  tsc's build mode, with --clean, --force and --verbose

Any other option of tsc is passed on.`,
    run: (args) => compile({ args, noEmit, cwd: process.cwd() }),
  };
}

export const build = compilerCommand("build", "Compiles the project, after the projects that it references.", false);

export const check = compilerCommand("check", "Reports the project's errors and writes no output for it.", true);
