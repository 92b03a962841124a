import { findCompiler, type InstalledCompiler } from "../../project/compiler.js";
import { canResolve } from "../../project/paths.js";
import { UserError } from "../../project/user-error.js";
import { parseArguments, type Command } from "../command.js";
import { serve } from "./proxy.js";

/** Editors add `--clientProcessId`. The server ends when its input closes, so it needs no process to watch. */
const OPTIONS = { stdio: { type: "boolean" }, clientProcessId: { type: "string" } } as const;

/** An editor may start the server in a folder above the project. The compiler beside this package serves then. */
function nativeCompiler(): { compiler: InstalledCompiler; directory: string } {
  const directory = canResolve("typescript/package.json", process.cwd()) ? process.cwd() : __dirname;
  const compiler = findCompiler(directory);
  if (compiler.kind === "native") return { compiler, directory };
  throw new UserError(
    `lsp is for TypeScript 7, and this project has ${compiler.version}. ` +
      "Have the editor use the project's tsserver, which loads the plugin from tsconfig.json.",
  );
}

export const lsp: Command = {
  help: `Usage: attrs-ts lsp --stdio

Runs TypeScript 7's language server for an editor, and shows it the constructors and methods of annotated classes.

  --stdio   speak the Language Server Protocol on standard input and output`,
  run(args) {
    const { values, positionals } = parseArguments("lsp", args, OPTIONS);
    if (!values.stdio || positionals.length > 0)
      throw new UserError("lsp is for an editor to run, as `attrs-ts lsp --stdio`.");
    const { compiler, directory } = nativeCompiler();
    return serve(compiler, directory);
  },
};
