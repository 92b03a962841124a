// One build has three programs:
//
//   source    the user's text. It is what the host gets back, so every tool sees the files as they are on disk.
//   signed    with signatures. The engine's types and the errors of annotated files come from it.
//   expanded  with generated code. It is what is emitted.
import type * as ts from "typescript";
import type { PluginOptions } from "../../engine/index.js";
import { diagnosticMethods, type Stages } from "./transform/diagnostics.js";
import { emitMethod } from "./transform/emit.js";
import type { Program, TypeScript } from "./transform/internals.js";
import { Memory } from "./transform/memory.js";
import { followIndirectReferences } from "./transform/references.js";
import { Relocator } from "./transform/relocate.js";
import { createStage, TRANSFORMED } from "./transform/stage.js";
import { extendVersion } from "./transform/versions.js";
import { printWarnings } from "./transform/warnings.js";

function createStages(
  typescript: TypeScript,
  source: Program,
  host: ts.CompilerHost,
  options: PluginOptions,
): Stages | undefined {
  const compilerOptions = source.getCompilerOptions();
  const memory = Memory.of(typescript, compilerOptions, options);
  const files = memory.sign(source);
  if (files.size === 0) return undefined;

  const signed = createStage(typescript, host, { source, previous: source }, "signed", files);
  // Even under `noEmit`, errors in declarations are found by emitting them.
  const generate = !compilerOptions.noEmit || !!(compilerOptions.declaration || compilerOptions.composite);
  const outcomes = memory.finish(signed.program, generate);
  const output = generate
    ? createStage(typescript, host, { source, previous: signed.program }, "expanded", outcomes)
    : signed;
  return { source, signed, output, outcomes, relocator: new Relocator(source, files) };
}

/**
 * Makes `program` report the errors of the signed text and emit the expanded text, both at the user's positions, and
 * returns it. `typescript` may be patched or not.
 */
export function transformProgram(
  typescript: typeof ts,
  program: ts.Program,
  host: ts.CompilerHost,
  options: PluginOptions,
): ts.Program {
  if (TRANSFORMED in program || TRANSFORMED in host) return program;
  // `transpileModule` sees no types, so nothing could be checked. A class that is left alone throws, and says why.
  if (program.getCompilerOptions().noResolve) return program;
  const stages = createStages(typescript as TypeScript, program as Program, host, options);
  if (!stages) return program;

  const { source, output, outcomes } = stages;
  for (const [fileName, outcome] of outcomes) extendVersion(source.getSourceFile(fileName) as ts.SourceFile, outcome);
  followIndirectReferences(source);
  printWarnings(typescript, source, outcomes);
  const diagnostics = diagnosticMethods(typescript as TypeScript, stages);
  // The program that emits consults itself for `noEmitOnError` and for `.tsbuildinfo`.
  Object.assign(output.program, diagnostics, { getBuildInfo: () => source.getBuildInfo?.() });
  return Object.assign(source, diagnostics, {
    [TRANSFORMED]: true,
    getGlobalDiagnostics: output.program.getGlobalDiagnostics,
    emit: emitMethod(typescript as TypeScript, host, stages),
    originalEmit: output.program.originalEmit,
  });
}
