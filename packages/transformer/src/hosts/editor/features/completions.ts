import type * as ts from "typescript";
import { MEMBER_KINDS, type Feature } from "../editor.js";
import { actionsToSource } from "../text/changes.js";
import { docsToSource } from "../text/docs.js";
import { withoutInternalImports } from "../text/imports.js";
import { fieldOfKey } from "../text/keys.js";
import { readable } from "../text/printed.js";

/** A path or a string may start with `~` too, and Standard Schema's `~standard` is for people to use. */
function isHidden({ name, kind }: ts.CompletionEntry): boolean {
  return MEMBER_KINDS.includes(kind) ? /^["']?~(?!standard\b)/.test(name) : /^["']?~attrs["']?$/.test(name);
}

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
        .filter((entry) => !isHidden(entry))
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
        const undocumented = details.kind === "property" && !details.documentation?.length;
        const field =
          undocumented && fieldOfKey(editor, service.getCompletionEntrySymbol(fileName, position, name, source));
        const { documentation, tags } =
          (field && service.getQuickInfoAtPosition(field.fileName, field.position)) || details;
        return {
          ...details,
          displayParts: readable(editor, details.displayParts),
          ...docsToSource(editor, { documentation, tags }),
          codeActions: details.codeActions && actionsToSource(editor, details.codeActions),
        };
      }),

    getCompletionEntrySymbol: (fileName, caret, name, source) =>
      editor.at(fileName, caret, (position) => service.getCompletionEntrySymbol(fileName, position, name, source)),
  };
};
