import path from "node:path";
import type { ResolutionMode } from "typescript-7/sync";
import { withParsed } from "../../adapters/native/parse.js";
import type { OpenModule } from "../../engine/index.js";
import type { Options } from "./config.js";
import { readSource } from "./read-source.js";
import type { Server } from "./server.js";

/** Finds modules as a project with these options does. */
export function nativeModules({ api, library }: Server, options: Options): OpenModule {
  const { CommonJS, ESNext } = library.sync.ModuleKind;
  return (specifier, importer, use) => {
    const resolver = api.createModuleResolver(options);
    // A package may have only one of the two entry points, and either re-exports the same.
    const [fileName] = ([CommonJS, ESNext] as ResolutionMode[]).flatMap(
      (mode) =>
        resolver.resolveModuleName(specifier, path.posix.dirname(importer), mode).resolvedModule?.resolvedFileName ??
        [],
    );
    resolver.dispose();
    const text = fileName && readSource(fileName);
    return text ? withParsed(api, fileName, text, use) : undefined;
  };
}
