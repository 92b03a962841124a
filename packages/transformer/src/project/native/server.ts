import type { API } from "typescript-7/sync";
import { loadLibrary, type Library } from "../../adapters/native/library.js";
import type { InstalledCompiler } from "../compiler.js";
import { UserError } from "../user-error.js";
import { withUsablePipes } from "./pipes.js";

/** The compiler's process. It keeps no event loop alive, and it ends when its input closes, as it does when we end. */
export interface Server {
  readonly library: Library;
  readonly api: API;
}

export function startServer({ require, version }: InstalledCompiler, cwd: string): Server {
  if (!process.features.require_module) {
    throw new UserError(
      `TypeScript ${version} is an ES module, which Node ${process.versions.node} cannot require. ` +
        "Use Node 20.19, 22.12 or later, without --no-experimental-require-module.",
    );
  }
  const library = loadLibrary(require);
  return { library, api: withUsablePipes(() => new library.sync.API({ cwd })) };
}
