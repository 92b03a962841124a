// Turns the edits that the server makes to signed text into edits to the source.
import * as lsp from "vscode-languageserver-protocol/node";
import { changeToSource } from "../../../editor/changes.js";
import { withoutReservedMembers } from "../../../editor/printed.js";
import type { Exchange } from "../exchange.js";
import { isSourceCopy } from "./documents.js";

/** A text edit, with the file that it is for. */
export type PlacedEdit = lsp.TextEdit & lsp.Location;

export function textEditsOf({ changes = {}, documentChanges = [] }: lsp.WorkspaceEdit): PlacedEdit[] {
  const byFile = [
    ...Object.entries(changes),
    ...documentChanges
      .filter(lsp.TextDocumentEdit.is)
      .map(({ textDocument, edits }) => [textDocument.uri, edits] as const),
  ];
  return byFile.flatMap(([uri, edits]) => edits.filter(lsp.TextEdit.is).map((edit) => ({ ...edit, uri })));
}

/** `edit` with other text edits. What it does to whole files stays, and follows them. */
export function withTextEdits(edit: lsp.WorkspaceEdit, placed: readonly PlacedEdit[]): lsp.WorkspaceEdit {
  const changes: Record<string, lsp.TextEdit[]> = {};
  for (const { uri, ...textEdit } of placed) (changes[uri] ??= []).push(textEdit);
  if (!edit.documentChanges) return { ...edit, changes };
  // The server's versions of a file are not the editor's.
  const texts = Object.entries(changes).map(([uri, edits]) => ({ textDocument: { uri, version: null }, edits }));
  const operations = edit.documentChanges.filter((change) => "kind" in change);
  const [created, others] = [true, false].map((side) => operations.filter(({ kind }) => (kind === "create") === side));
  return { ...edit, changes: undefined, documentChanges: [...created, ...texts, ...others] };
}

/** `complete` says whether no edit was left out for being to generated text. */
export function editsToSource(
  exchange: Exchange,
  all: readonly PlacedEdit[],
): { edits: PlacedEdit[]; complete: boolean } {
  let complete = true;
  const edits = all.flatMap((edit) => {
    const document = exchange.document(edit.uri);
    if (!document) return isSourceCopy(edit.uri) ? [] : [edit];
    const change = changeToSource(document.offsets, { span: document.signedSpan(edit.range), newText: edit.newText });
    complete &&= change !== "generated";
    return typeof change === "string"
      ? []
      : [{ ...edit, range: document.sourceRange(change.span), newText: change.newText }];
  });
  return { edits: edits.map((edit) => ({ ...edit, newText: withoutReservedMembers(edit.newText) })), complete };
}
