import type * as ts from "typescript";
import { KeySearch, type FieldMention } from "../../../editor/keys.js";
import type { Editor } from "../editor.js";

/** A position in signed text. */
export interface Spot {
  readonly fileName: string;
  readonly position: number;
}

export function spotOf({ document, position }: FieldMention): Spot {
  return { fileName: document.signed.fileName, position };
}

/** Repeats a search from every field and key that it reaches. `search` gives the places that it found. */
export function searchFieldsAndKeys(
  editor: Editor,
  start: Spot,
  search: (spot: Spot) => readonly ts.DocumentSpan[],
  options?: { readonly separateAliases: boolean },
): FieldMention[] {
  const keys = new KeySearch(options);
  const searchFrom = (spot: Spot): void => {
    for (const { fileName, textSpan } of search(spot)) keys.found(editor.document(fileName), textSpan.start);
  };
  searchFrom(start);
  for (const mention of keys.remaining()) searchFrom(spotOf(mention));
  return keys.mentions;
}

export function placeOf(node: ts.Node): ts.DocumentSpan {
  return { fileName: node.getSourceFile().fileName, textSpan: { start: node.getStart(), length: node.getWidth() } };
}
