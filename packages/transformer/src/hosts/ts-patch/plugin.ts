import type * as ts from "typescript";
import { readPluginOptions } from "../../engine/index.js";
import { transformProgram } from "../../build/classic/transform-program.js";
import { kindOfVersion } from "../../project/compiler.js";
import { UserError, withoutStack } from "../../project/user-error.js";

const NOT_A_PROGRAM_TRANSFORMER =
  'Add "transformProgram": true to the attrs-ts entry under "plugins" in tsconfig.json. Without it ts-patch runs the ' +
  "plugin after type checking, which is too late to give a class its constructor.";

function isTsserver(host: ts.CompilerHost | undefined): boolean {
  return !!(host as { getSymlinkCache?: unknown } | undefined)?.getSymlinkCache;
}

function transform(
  program: ts.Program,
  host?: ts.CompilerHost,
  entry?: Parameters<typeof readPluginOptions>[0],
  extras?: { readonly ts: typeof ts },
): ts.Program {
  // An ordinary transformer gets three arguments at most.
  if (!extras) throw new UserError(NOT_A_PROGRAM_TRANSFORMER);
  kindOfVersion(extras.ts.version);
  // `ts-patch install` patches the editor's compiler too, and there the editor plugin does the work.
  if (isTsserver(host)) return program;
  const compilerHost = host ?? extras.ts.createCompilerHost(program.getCompilerOptions());
  return transformProgram(extras.ts, program, compilerHost, readPluginOptions(entry));
}

/** Takes whatever ts-patch calls a plugin with. */
export function runUnderTsPatch(...args: unknown[]): ts.Program {
  try {
    return transform(...(args as Parameters<typeof transform>));
  } catch (error) {
    throw withoutStack(error);
  }
}
