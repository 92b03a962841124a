import fs from "node:fs";
import path from "node:path";
import type { BuildRequest } from "../build/request.js";
import { findCompiler } from "../project/compiler.js";
import type { Command } from "./command.js";

/** In a workspace, the project that `-p` names may have a TypeScript of its own. */
function projectDirectory({ args, cwd }: BuildRequest): string {
  const named = args.find((_, index) => /^(-p|--project)$/i.test(args[index - 1] ?? ""));
  const place = path.resolve(cwd, named ?? ".");
  const stats = fs.statSync(place, { throwIfNoEntry: false });
  return stats?.isDirectory() ? place : stats ? path.dirname(place) : cwd;
}

async function compile(request: BuildRequest): Promise<number> {
  const compiler = findCompiler(projectDirectory(request));
  if (compiler.kind === "native") return (await import("../build/native/build.js")).buildNative(compiler, request);
  return (await import("../build/classic/build.js")).buildClassic(compiler, request);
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

export const check = compilerCommand("check", "Reports the project's errors and writes no output.", true);
