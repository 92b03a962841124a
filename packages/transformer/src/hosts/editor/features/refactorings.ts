import type * as ts from "typescript";
import { exactChange } from "../../../editor/changes.js";
import { PIN_END, PIN_START } from "../../../engine/parse/pinned.js";
import type { Feature } from "../editor.js";
import { withoutPrintedMembers } from "../text/changes.js";

type Selection = number | ts.TextRange;

interface CodeMapper {
  mapCode(fileName: string, ...rest: unknown[]): unknown;
}

/** Where a position in the changed text stands once the same changes are made to the source. */
function moveInChangedText(position: number, from: readonly ts.TextChange[], to: readonly ts.TextChange[]): number {
  const pairs = from.map((change, index) => [change, to[index]]).sort(([a], [b]) => a.span.start - b.span.start);
  let [grownFrom, grownTo, moved] = [0, 0, position];
  for (const [before, after] of pairs) {
    const offset = position - (before.span.start + grownFrom);
    if (offset >= 0) moved = after.span.start + grownTo + offset;
    grownFrom += before.newText.length - before.span.length;
    grownTo += after.newText.length - after.span.length;
  }
  return moved;
}

/** A pinned region's first line, and the rest of the class's body. */
const PINNED_LINES = new RegExp(`^([ \\t]+)${PIN_START}.*(\\r?\\n)(?:(?:\\1.*)?\\r?\\n)*`, "gm");

/** The compiler drops the last comment of a class that it moves, which is the one that closes a pinned region. */
function withRegionsClosed(change: ts.TextChange): ts.TextChange {
  const close = (lines: string, indentation: string, lineBreak: string): string =>
    lines.includes(PIN_END) ? lines : lines + indentation + PIN_END + lineBreak;
  return { ...change, newText: change.newText.replace(PINNED_LINES, close) };
}

/**
 * A refactoring sees the true types in the signed text. But it moves and copies text, so one that touches anything
 * generated is worked out again with those files unsigned.
 */
export const refactorings: Feature = (editor) => {
  const { service } = editor;

  function selectionToSigned(fileName: string, selection: Selection): Selection {
    if (typeof selection !== "number") return editor.rangeToSigned(fileName, selection);
    return editor.rangeToSigned(fileName, { pos: selection, end: selection }).pos;
  }

  function exactChanges(file: ts.FileTextChanges): ts.FileTextChanges | undefined {
    const document = editor.document(file.fileName);
    const textChanges = file.textChanges.map((change) => (document ? exactChange(document, change) : change));
    return textChanges.every((change) => change !== undefined) ? { ...file, textChanges } : undefined;
  }

  function refactor(fileName: string, compute: () => ts.RefactorEditInfo | undefined): ts.RefactorEditInfo | undefined {
    const info = compute();
    if (!info) return undefined;
    const exact = info.edits.map(exactChanges);
    if (!exact.every((file) => file !== undefined))
      return editor.unsigned([fileName, ...info.edits.map((file) => file.fileName)], () => refactor(fileName, compute));

    const tidy = (change: ts.TextChange): ts.TextChange =>
      change.newText.includes(PIN_START) ? withRegionsClosed(change) : withoutPrintedMembers(change);
    const edits = exact.map((file) => ({ ...file, textChanges: file.textChanges.map(tidy) }));
    const index = info.edits.findIndex((file) => file.fileName === info.renameFilename);
    if (info.renameLocation === undefined || index < 0) return { ...info, edits };
    const renameLocation = moveInChangedText(
      info.renameLocation,
      info.edits[index].textChanges,
      edits[index].textChanges,
    );
    return { ...info, edits, renameLocation };
  }

  return {
    getApplicableRefactors: (fileName, selection, ...rest) =>
      service.getApplicableRefactors(fileName, selectionToSigned(fileName, selection), ...rest),
    getMoveToRefactoringFileSuggestions: (fileName, selection, ...rest) =>
      service.getMoveToRefactoringFileSuggestions(fileName, selectionToSigned(fileName, selection), ...rest),
    getEditsForRefactor: (fileName, formatting, selection, ...rest) =>
      refactor(fileName, () =>
        service.getEditsForRefactor(fileName, formatting, selectionToSigned(fileName, selection), ...rest),
      ),

    organizeImports(scope, ...rest) {
      const organize = (): ts.RefactorEditInfo => ({ edits: [...service.organizeImports(scope, ...rest)] });
      return refactor(scope.fileName, organize)?.edits ?? [];
    },

    preparePasteEditsForFile: (fileName, ranges) =>
      service.preparePasteEditsForFile(
        fileName,
        ranges.map((range) => editor.rangeToSigned(fileName, range)),
      ),
    // To try a paste out, the server writes the program's text of the file into its copy of the editor's buffer.
    getPasteEdits: (paste, formatting) =>
      editor.unsigned([paste.targetFile, paste.copiedFrom?.file ?? paste.targetFile], () =>
        service.getPasteEdits(paste, formatting),
      ),
    mapCode: (fileName: string, ...rest: unknown[]) =>
      editor.unsigned([fileName], () => (service as unknown as CodeMapper).mapCode(fileName, ...rest)),
    // Compile-on-save runs no transformer. What it emits should fail as untransformed code does, with the reason.
    getEmitOutput: (fileName, ...rest) => editor.unsigned([fileName], () => service.getEmitOutput(fileName, ...rest)),
  };
};
