import type * as ts from "typescript";
import type { Feature } from "../editor.js";

/** The requests that the service answers from one file's syntax. */
const SYNTACTIC = [
  "commentSelection",
  "getBraceMatchingAtPosition",
  "getBreakpointStatementAtPosition",
  "getDocCommentTemplateAtPosition",
  "getEncodedSyntacticClassifications",
  "getFormattingEditsAfterKeystroke",
  "getFormattingEditsForDocument",
  "getFormattingEditsForRange",
  "getIndentationAtPosition",
  "getJsxClosingTagAtPosition",
  "getLinkedEditingRangeAtPosition",
  "getNameOrDottedNameSpan",
  "getNavigationBarItems",
  "getNavigationTree",
  "getNonBoundSourceFile",
  "getOutliningSpans",
  "getSmartSelectionRange",
  "getSpanOfEnclosingComment",
  "getSyntacticClassifications",
  "isValidBraceCompletionAtPosition",
  "toggleLineComment",
  "toggleMultilineComment",
  "uncommentSelection",
] as const;

type Syntactic = Record<(typeof SYNTACTIC)[number], (fileName: string, ...rest: unknown[]) => unknown>;

/** Outline, folding and formatting come from a second service, which sees only the source. */
export const syntax: Feature = ({ ts, service, host }) => {
  let overSource: ts.LanguageService | undefined;
  const serviceFor = (fileName: string): unknown =>
    host.signs(fileName)
      ? (overSource ??= ts.createLanguageService(host.source, undefined, ts.LanguageServiceMode.Syntactic))
      : service;

  return Object.fromEntries(
    SYNTACTIC.map((method) => [
      method,
      (fileName: string, ...rest: unknown[]) => (serviceFor(fileName) as Syntactic)[method](fileName, ...rest),
    ]),
  );
};
