import type * as ts from "typescript";
import type { OpenModule } from "../../engine/index.js";

/** Finds modules as a project with these options does. */
export function classicModules(typescript: typeof ts, options: ts.CompilerOptions): OpenModule {
  return (specifier, importer, use) => {
    const { sys, ModuleKind, ScriptTarget } = typescript;
    // A package may have only one of the two entry points, and either re-exports the same.
    const [fileName] = ([ModuleKind.CommonJS, ModuleKind.ESNext] as const).flatMap(
      (mode) =>
        typescript.resolveModuleName(specifier, importer, options, sys, undefined, undefined, mode).resolvedModule
          ?.resolvedFileName ?? [],
    );
    const text = fileName && sys.readFile(fileName);
    return text ? use(typescript.createSourceFile(fileName, text, ScriptTarget.Latest, true)) : undefined;
  };
}
