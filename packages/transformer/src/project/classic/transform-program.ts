import { createHash } from "node:crypto";
import type * as ts from "typescript";
import { createClassicChecker } from "../../adapters/classic/checker.js";
import { expandFile, locate, mayBeAnnotated, signFile } from "../../engine/index.js";
import type { Diagnostic, ExpandedFile, PluginOptions, SignedFile, Span } from "../../engine/index.js";
import { remapOutput } from "../source-map.js";

type TypeScript = typeof ts & { originalCreateProgram?: typeof ts.createProgram };

interface Annotated {
  readonly original: ts.SourceFile;
  readonly signed: SignedFile;
  readonly expanded: ExpandedFile;
}

function withTexts(
  ts: TypeScript,
  program: ts.Program,
  base: ts.CompilerHost,
  texts: ReadonlyMap<string, string>,
): ts.Program {
  const host: ts.CompilerHost = {
    ...base,
    getSourceFileByPath: undefined,
    getSourceFile(fileName, options, ...rest) {
      const original = program.getSourceFile(fileName);
      const text = original && texts.get(original.fileName);
      if (text === undefined) return base.getSourceFile(fileName, options, ...rest);
      const version = `${(original as { version?: string }).version}:${createHash("sha256").update(text).digest("hex")}`;
      return Object.assign(ts.createSourceFile(fileName, text, options), { version });
    },
  };
  return (ts.originalCreateProgram ?? ts.createProgram)({
    rootNames: program.getRootFileNames(),
    options: program.getCompilerOptions(),
    projectReferences: program.getProjectReferences(),
    configFileParsingDiagnostics: program.getConfigFileParsingDiagnostics(),
    host,
  });
}

/** A program that reports the errors of the signed text and emits the expanded text, both at the user's positions. */
export function transformProgram(
  ts: TypeScript,
  program: ts.Program,
  host: ts.CompilerHost,
  options: PluginOptions,
): ts.Program {
  const signedFiles = program.getSourceFiles().flatMap(({ fileName, text, languageVersion }) => {
    return (
      (mayBeAnnotated(fileName, text) &&
        signFile(ts, ts.createSourceFile(fileName, text, languageVersion, true), options)) ||
      []
    );
  });
  if (signedFiles.length === 0) return program;

  const signedProgram = withTexts(
    ts,
    program,
    host,
    new Map(signedFiles.map(({ fileName, text }) => [fileName, text])),
  );
  const checker = createClassicChecker(ts, signedProgram);
  const files = new Map<string, Annotated>();
  for (const signed of signedFiles) {
    files.set(signed.fileName, {
      original: program.getSourceFile(signed.fileName) as ts.SourceFile,
      signed,
      expanded: expandFile(signed, checker),
    });
  }
  const result = withTexts(
    ts,
    program,
    host,
    new Map(Array.from(files, ([fileName, { expanded }]) => [fileName, expanded.text])),
  );

  function relocate<Found extends ts.DiagnosticRelatedInformation>(
    found: Found,
    place: (file: Annotated, span: Span) => Span | undefined,
  ): Found[] {
    const file = found.file && files.get(found.file.fileName);
    if (!file || found.start === undefined) return [found];
    const span = place(file, { start: found.start, end: found.start + (found.length ?? 0) });
    return span ? [{ ...found, file: file.original, start: span.start, length: span.end - span.start }] : [];
  }
  const fromText =
    (stage: "signed" | "expanded") =>
    (found: ts.Diagnostic): ts.Diagnostic[] => {
      const anywhere = (file: Annotated, span: Span): Span => file[stage].map.spanToSource(span);
      const relatedInformation = found.relatedInformation?.flatMap((related) => relocate(related, anywhere));
      return relocate(
        { ...found, relatedInformation },
        stage === "signed" ? (file, span) => locate(file.signed, span, found.code) : anywhere,
      );
    };
  const ours = (file: ts.SourceFile, { code, message, span }: Diagnostic): ts.Diagnostic => ({
    file,
    start: span.start,
    length: span.end - span.start,
    code,
    category: ts.DiagnosticCategory.Error,
    messageText: message,
  });

  for (const method of ["getSemanticDiagnostics", "getSyntacticDiagnostics"] as const) {
    const ofExpanded = result[method];
    const diagnose = (file?: ts.SourceFile, token?: ts.CancellationToken): readonly ts.Diagnostic[] => {
      if (!file)
        return ts.sortAndDeduplicateDiagnostics(result.getSourceFiles().flatMap((each) => diagnose(each, token)));
      const annotated = files.get(file.fileName);
      if (!annotated) return ofExpanded(file, token).flatMap(fromText("expanded"));
      if (method === "getSyntacticDiagnostics") return program[method](annotated.original, token);
      const theirs = signedProgram[method](signedProgram.getSourceFile(file.fileName), token).flatMap(
        fromText("signed"),
      );
      return [...annotated.expanded.diagnostics.map((found) => ours(annotated.original, found)), ...theirs];
    };
    Object.assign(result, { [method]: diagnose });
  }

  const { emit } = result;
  result.emit = (file, writeFile = host.writeFile, ...rest) => {
    const write: ts.WriteFileCallback = (fileName, text, bom, onError, sources, data) => {
      const annotated = sources?.length === 1 ? files.get(sources[0].fileName) : undefined;
      writeFile(
        fileName,
        annotated ? remapOutput(fileName, text, annotated.signed.source, annotated.expanded) : text,
        bom,
        onError,
        sources,
        data,
      );
    };
    const emitted = emit(file, write, ...rest);
    return { ...emitted, diagnostics: emitted.diagnostics.flatMap(fromText("expanded")) };
  };
  return result;
}
