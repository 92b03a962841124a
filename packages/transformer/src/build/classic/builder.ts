import type * as ts from "typescript";
import { pluginOptionsOf } from "../../project/plugin-entry.js";
import { transformProgram } from "./transform-program.js";

/** The `createProgram` of an incremental, watch or solution build that runs the plugin, with nothing patched. */
export function transformingBuilder(
  typescript: typeof ts,
): ts.CreateProgram<ts.EmitAndSemanticDiagnosticsBuilderProgram> {
  const createBuilder = typescript.createEmitAndSemanticDiagnosticsBuilderProgram;
  return (rootNames, options, given, oldBuilder, configFileParsingDiagnostics, projectReferences) => {
    // A watcher passes neither when only the tsconfig's errors have changed, and the old program is kept.
    if (!rootNames || !options)
      return createBuilder(rootNames, options, given, oldBuilder, configFileParsingDiagnostics, projectReferences);
    const host = given ?? typescript.createIncrementalCompilerHost(options);
    const program = typescript.createProgram({
      rootNames,
      options,
      host,
      projectReferences,
      configFileParsingDiagnostics,
      // A builder that was read from `.tsbuildinfo` has no program.
      oldProgram: (
        oldBuilder as { getProgramOrUndefined(): ts.Program | undefined } | undefined
      )?.getProgramOrUndefined(),
    });
    const transformed = transformProgram(typescript, program, host, pluginOptionsOf(options.plugins));
    return createBuilder(transformed, host, oldBuilder, configFileParsingDiagnostics);
  };
}
