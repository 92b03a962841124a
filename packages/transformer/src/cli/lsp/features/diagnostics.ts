import * as lsp from "vscode-languageserver-protocol/node";
import { fromTextSpan, toTextSpan } from "../../../editor/spans.js";
import { locate, withoutEchoes, type Diagnostic } from "../../../engine/index.js";
import type { Exchange, Feature } from "../exchange.js";
import type { Document, SyntaxProblem } from "../text/document.js";

/** The parser's errors have codes below this. */
const FIRST_TYPE_ERROR = 2000;

function toSource(exchange: Exchange, document: Document | undefined, found: lsp.Diagnostic): lsp.Diagnostic[] {
  const relatedInformation = found.relatedInformation?.map((each) => ({
    ...each,
    location: exchange.locationToSource(each.location),
  }));
  if (!document) return [{ ...found, relatedInformation }];
  const span = locate(document.offsets.signed, fromTextSpan(document.signedSpan(found.range)), Number(found.code));
  return span ? [{ ...found, relatedInformation, range: document.sourceRange(toTextSpan(span)) }] : [];
}

function shown(document: Document, found: SyntaxProblem & Partial<Diagnostic>, source: string): lsp.Diagnostic {
  const { code, message, span } = found;
  const severity = found.severity === "warning" ? lsp.DiagnosticSeverity.Warning : lsp.DiagnosticSeverity.Error;
  return { range: document.sourceRange(toTextSpan(span)), severity, code, source, message };
}

async function check({ services }: Exchange, { uri, offsets }: Document): Promise<readonly Diagnostic[]> {
  const { source, options } = offsets.signed;
  const found = await services.analyst.ask("check", { uri, source, options }).catch((error: unknown) => {
    services.log(error);
    return [];
  });
  if (found) return found;
  throw new lsp.ResponseError(lsp.LSPErrorCodes.ServerCancelled, "The file has changed.", { retriggerRequest: true });
}

export const diagnostics: Feature = {
  async "textDocument/diagnostic"(exchange, params: lsp.DocumentDiagnosticParams) {
    const document = exchange.document(params.textDocument.uri);
    const [report, found] = await Promise.all([
      exchange.ask<lsp.FullDocumentDiagnosticReport>({ ...params, previousResultId: undefined }),
      document && check(exchange, document),
    ]);
    const theirs = (report?.items ?? []).flatMap((each) => toSource(exchange, document, each));
    if (!document || !found) return { kind: "full", items: theirs };

    // The parser recovers from an error differently in signed text, so the source's syntax errors take their place.
    const syntax = document.syntaxErrors.map((each) => shown(document, each, "ts"));
    const kept = theirs.filter(({ code }) => syntax.length === 0 || Number(code) >= FIRST_TYPE_ERROR);
    const errors = kept.filter(({ severity }) => severity === lsp.DiagnosticSeverity.Error);
    const starts = errors.map(({ range }) => document.source.offsetAt(range.start));
    const ours = withoutEchoes(found, starts).map((each) => shown(document, each, "attrs-ts"));
    return { kind: "full", items: [...syntax, ...ours, ...kept] };
  },
};
