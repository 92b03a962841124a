import type * as ts from "typescript";
import { PIN_START } from "../../../engine/read/pinned.js";
import type { Feature } from "../editor.js";
import { exactChange, withoutPrintedMembers } from "../text/changes.js";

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

    // A class that is moved takes its pinned region along.
    const isPinned = editor.program.getSourceFile(fileName)?.text.includes(PIN_START);
    const edits = exact.map((file) =>
      isPinned ? file : { ...file, textChanges: file.textChanges.map(withoutPrintedMembers) },
    );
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
