import type * as ts from "typescript";
import { isError, withoutEchoes } from "../../../engine/index.js";
import type { Diagnose, Program, TypeScript } from "./internals.js";
import type { Outcome } from "./memory.js";
import { placeAt, type Relocator } from "./relocate.js";
import type { Stage } from "./stage.js";

/** The programs of one build. */
export interface Stages {
  readonly source: Program;
  readonly signed: Stage;
  /** The expanded stage, or the signed one again when nothing will be emitted. */
  readonly output: Stage;
  readonly outcomes: ReadonlyMap<string, Outcome>;
  readonly relocator: Relocator;
}

type Method = `get${"Syntactic" | "Semantic" | "BindAndCheck" | "Declaration"}Diagnostics`;

/** A program's methods for diagnostics, which take and report the user's own files. */
export function diagnosticMethods(typescript: TypeScript, stages: Stages): Record<Method, Diagnose> {
  const { source, signed, output, outcomes, relocator } = stages;
  const { noCheck } = source.getCompilerOptions();

  /** Takes the method now, as it is about to be replaced. */
  function ask(program: Program, method: Method): Diagnose {
    const diagnose = program[method];
    return (file, token) => {
      const own = file && program.getSourceFile(file.fileName);
      return own ? diagnose(own, token) : [];
    };
  }

  function overFiles(
    diagnose: (file: ts.SourceFile, token?: ts.CancellationToken) => readonly ts.Diagnostic[],
  ): Diagnose {
    return (file, token) =>
      typescript.sortAndDeduplicateDiagnostics(
        (file ? [file] : source.getSourceFiles()).flatMap((each) => diagnose(each, token)),
      );
  }

  function ours({ fileName }: ts.SourceFile, theirs: readonly ts.Diagnostic[] = []): ts.Diagnostic[] {
    const category = typescript.DiagnosticCategory.Error;
    const starts = theirs.map(({ start }) => start);
    return withoutEchoes(outcomes.get(fileName)?.diagnostics.filter(isError) ?? [], starts).map(
      ({ code, message: messageText, span }) =>
        placeAt({ category, code, messageText } as ts.Diagnostic, source.getSourceFile(fileName), span),
    );
  }

  function semantic(method: Method): Diagnose {
    const [inSigned, inOutput] = [ask(signed.program, method), ask(output.program, method)];
    return overFiles((file, token) => {
      // A file without classes is checked where it is emitted, since emitting checks it anyway.
      if (!outcomes.has(file.fileName)) return relocator.all(output, inOutput(file, token));
      const theirs = relocator.owned(signed, inSigned(file, token));
      return [...(noCheck ? [] : ours(file, theirs)), ...theirs];
    });
  }

  const sourceSyntax = ask(source, "getSyntacticDiagnostics");
  const outputSyntax = ask(output.program, "getSyntacticDiagnostics");
  const declarations = ask(output.program, "getDeclarationDiagnostics");
  return {
    getSemanticDiagnostics: semantic("getSemanticDiagnostics"),
    getBindAndCheckDiagnostics: semantic("getBindAndCheckDiagnostics"),
    // Under `noCheck` the builder asks for no semantic diagnostics, so ours go with the syntactic ones.
    getSyntacticDiagnostics: overFiles((file, token) =>
      outcomes.has(file.fileName)
        ? [...(noCheck ? ours(file) : []), ...relocator.all(output, outputSyntax(file, token))]
        : sourceSyntax(file, token),
    ),
    getDeclarationDiagnostics: overFiles((file, token) => relocator.all(output, declarations(file, token))),
  };
}
