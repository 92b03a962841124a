import type * as ts from "typescript";
import { changeToSource } from "../../../editor/changes.js";
import { withoutReservedMembers } from "../../../editor/printed.js";
import type { Editor } from "../editor.js";

interface Translated {
  readonly changes: ts.FileTextChanges[];
  /** Whether no change was left out for being to generated text. */
  readonly complete: boolean;
}

export function changesToSource(editor: Editor, all: readonly ts.FileTextChanges[]): Translated {
  let complete = true;
  const changes = all.flatMap((file) => {
    const document = editor.document(file.fileName);
    const outcomes = file.textChanges.map((change) => (document ? changeToSource(document, change) : change));
    complete &&= !outcomes.includes("generated");
    const textChanges = outcomes.filter((outcome) => typeof outcome !== "string").map(withoutPrintedMembers);
    return textChanges.length > 0 || outcomes.length === 0 ? [{ ...file, textChanges }] : [];
  });
  return { changes, complete };
}

export function withoutPrintedMembers(change: ts.TextChange): ts.TextChange {
  return { ...change, newText: withoutReservedMembers(change.newText) };
}

/** The actions that can be carried out in full. */
export function actionsToSource<Action extends ts.CodeAction>(editor: Editor, actions: readonly Action[]): Action[] {
  return actions.flatMap((action) => {
    const { changes, complete } = changesToSource(editor, action.changes);
    return complete && (changes.length > 0 || action.changes.length === 0) ? [{ ...action, changes }] : [];
  });
}
