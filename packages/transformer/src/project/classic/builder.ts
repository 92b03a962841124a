import type * as ts from "typescript";
import { pluginOptionsOf } from "../plugin-entry.js";
import { transformProgram } from "./transform-program.js";

/** The `createProgram` of an incremental, watch or solution build that runs the plugin, with nothing patched. */
export function transformingBuilder(
  typescript: typeof ts,
): ts.CreateProgram<ts.EmitAndSemanticDiagnosticsBuilderProgram> {
  return (rootNames = [], options = {}, given, oldBuilder, configFileParsingDiagnostics, projectReferences) => {
    const host = given ?? typescript.createIncrementalCompilerHost(options);
    const program = typescript.createProgram({
      rootNames,
      options,
      host,
      projectReferences,
      configFileParsingDiagnostics,
    });
    return typescript.createEmitAndSemanticDiagnosticsBuilderProgram(
      transformProgram(typescript, program, host, pluginOptionsOf(options.plugins)),
      host,
      oldBuilder,
      configFileParsingDiagnostics,
    );
  };
}
