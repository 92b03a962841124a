import type * as ts from "typescript";
import { withoutReservedMembers } from "../../../editor/printed.js";
import type { Feature } from "../editor.js";
import { readableParts } from "../text/printed.js";

/** What the editor draws over the text: colours, inlay hints and to-do marks. */
export const decorations: Feature = (editor) => {
  const { service } = editor;

  function exactSpan(fileName: string): (span: ts.TextSpan) => ts.TextSpan | undefined {
    const document = editor.document(fileName);
    return (span) => (document ? document.exactSpan(span) : span);
  }

  function partToSource(part: ts.InlayHintDisplayPart): ts.InlayHintDisplayPart {
    return part.file && part.span ? { ...part, span: editor.spanToSource(part.file, part.span) } : part;
  }

  return {
    getEncodedSemanticClassifications(fileName, range, format) {
      const found = service.getEncodedSemanticClassifications(fileName, editor.spanToSigned(fileName, range), format);
      const toSource = exactSpan(fileName);
      const spans: number[] = [];
      for (let index = 0; index < found.spans.length; index += 3) {
        const span = toSource({ start: found.spans[index], length: found.spans[index + 1] });
        if (span) spans.push(span.start, span.length, found.spans[index + 2]);
      }
      return { ...found, spans };
    },

    getSemanticClassifications(fileName: string, range: ts.TextSpan, format?: ts.SemanticClassificationFormat) {
      const signed = editor.spanToSigned(fileName, range);
      const found = service.getSemanticClassifications(fileName, signed, format as ts.SemanticClassificationFormat);
      const toSource = exactSpan(fileName);
      return (found as ts.ClassifiedSpan[]).flatMap((each) => {
        const textSpan = toSource(each.textSpan);
        return textSpan ? [{ ...each, textSpan }] : [];
      });
    },

    provideInlayHints(fileName, range, preferences) {
      const toSource = exactSpan(fileName);
      return service.provideInlayHints(fileName, editor.spanToSigned(fileName, range), preferences).flatMap((hint) => {
        const span = toSource({ start: hint.position, length: 0 });
        const displayParts = hint.displayParts && readableParts(editor, hint.displayParts).map(partToSource);
        return span ? [{ ...hint, position: span.start, text: withoutReservedMembers(hint.text), displayParts }] : [];
      });
    },

    getTodoComments(fileName, descriptors) {
      const toSource = exactSpan(fileName);
      return service.getTodoComments(fileName, descriptors).flatMap((comment) => {
        const span = toSource({ start: comment.position, length: 0 });
        return span ? [{ ...comment, position: span.start }] : [];
      });
    },
  };
};
