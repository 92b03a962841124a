import type * as ts from "typescript";
import { isHiddenCompletion } from "../../../editor/printed.js";
import { MEMBER_KINDS, type Feature } from "../editor.js";
import { actionsToSource } from "../text/changes.js";
import { docsToSource } from "../text/docs.js";
import { withoutInternalImports } from "../text/imports.js";
import { readableParts } from "../text/printed.js";

export const completions: Feature = (editor) => {
  const { service } = editor;

  return {
    getCompletionsAtPosition(fileName, caret, options, formatting) {
      const info = editor.at(fileName, caret, (position) =>
        service.getCompletionsAtPosition(fileName, position, withoutInternalImports(options), formatting),
      );
      if (!info) return undefined;
      const document = editor.document(fileName);
      const toSource = (span: ts.TextSpan | undefined): ts.TextSpan | undefined =>
        span && document ? document.spanToSource(span) : span;
      const entries = info.entries
        .filter((entry) => !isHiddenCompletion(entry.name, MEMBER_KINDS.includes(entry.kind)))
        .map((entry) =>
          entry.replacementSpan ? { ...entry, replacementSpan: toSource(entry.replacementSpan) } : entry,
        );
      return { ...info, entries, optionalReplacementSpan: toSource(info.optionalReplacementSpan) };
    },

    getCompletionEntryDetails: (fileName, caret, name, formatting, source, preferences, data) =>
      editor.at(fileName, caret, (position) => {
        const offered = withoutInternalImports(preferences);
        const details = service.getCompletionEntryDetails(fileName, position, name, formatting, source, offered, data);
        if (!details) return undefined;
        return {
          ...details,
          displayParts: readableParts(editor, details.displayParts),
          ...docsToSource(editor, details),
          codeActions: details.codeActions && actionsToSource(editor, details.codeActions),
        };
      }),

    getCompletionEntrySymbol: (fileName, caret, name, source) =>
      editor.at(fileName, caret, (position) => service.getCompletionEntrySymbol(fileName, position, name, source)),
  };
};
