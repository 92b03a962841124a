import type * as ts from "typescript";
import { createClassicChecker } from "../../../adapters/classic/checker.js";
import { fromTextSpan, toTextSpan } from "../../../editor/spans.js";
import { checkFile, locate, withoutEchoes, type Checker } from "../../../engine/index.js";
import type { Feature } from "../editor.js";
import { documentOf, type SignedSnapshot } from "../text/snapshot.js";

interface RegionService {
  getRegionSemanticDiagnostics(fileName: string, ranges: ts.TextRange[]): { diagnostics: ts.Diagnostic[] } | undefined;
}

function spanOf({ start = 0, length = 0 }: ts.DiagnosticRelatedInformation): ts.TextSpan {
  return { start, length };
}

function relatedToSource(related: ts.DiagnosticRelatedInformation): ts.DiagnosticRelatedInformation {
  const document = documentOf(related.file);
  return document ? { ...related, file: document.original, ...document.spanToSource(spanOf(related)) } : related;
}

function toSource<Found extends ts.Diagnostic>(found: Found): Found[] {
  const moved = { ...found, relatedInformation: found.relatedInformation?.map(relatedToSource) };
  const document = documentOf(found.file);
  if (!document) return [moved];
  const span = locate(document.signed, fromTextSpan(spanOf(found)), found.code);
  return span ? [{ ...moved, file: document.original, ...toTextSpan(span) }] : [];
}

export const diagnostics: Feature = (editor) => {
  const { ts, service } = editor;
  const checkers = new WeakMap<ts.Program, Checker<ts.Type>>();

  function ours({ signed, original }: SignedSnapshot, theirs: readonly ts.Diagnostic[]): ts.Diagnostic[] {
    const { program } = editor;
    const checker = checkers.get(program) ?? createClassicChecker(ts, program);
    checkers.set(program, checker);
    const found = editor.attempt(signed.fileName, () => checkFile(signed, checker).diagnostics) ?? [];
    const starts = theirs.map(({ start }) => start);
    return withoutEchoes(found, starts).map(({ code, severity, message, span }) => ({
      file: original,
      ...toTextSpan(span),
      code,
      category: severity === "error" ? ts.DiagnosticCategory.Error : ts.DiagnosticCategory.Warning,
      messageText: message,
      source: "attrs-ts",
    }));
  }

  return {
    getSyntacticDiagnostics(fileName) {
      const document = editor.document(fileName);
      if (!document) return service.getSyntacticDiagnostics(fileName);
      return [...editor.program.getSyntacticDiagnostics(document.original)];
    },
    getSemanticDiagnostics(fileName) {
      const theirs = service.getSemanticDiagnostics(fileName).flatMap(toSource);
      const document = editor.document(fileName);
      return document ? [...ours(document, theirs), ...theirs] : theirs;
    },
    getSuggestionDiagnostics: (fileName) => service.getSuggestionDiagnostics(fileName).flatMap(toSource),
    // The server checks the visible part of a long file first. That would clear our errors there until the full check.
    getRegionSemanticDiagnostics(fileName: string, ranges: ts.TextRange[]) {
      if (editor.document(fileName)) return undefined;
      const region = (service as unknown as RegionService).getRegionSemanticDiagnostics(fileName, ranges);
      return region && { ...region, diagnostics: region.diagnostics.flatMap(toSource) };
    },
  };
};
