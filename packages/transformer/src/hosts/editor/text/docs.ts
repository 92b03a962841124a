import type * as ts from "typescript";
import type { Editor } from "../editor.js";

interface Docs {
  documentation?: ts.SymbolDisplayPart[];
  tags?: ts.JSDocTagInfo[];
}

/** A `{@link …}` carries the place of what it names. */
export function linksToSource(editor: Editor, parts: readonly ts.SymbolDisplayPart[]): ts.SymbolDisplayPart[] {
  return parts.map((part) => {
    const { target } = part as Partial<ts.JSDocLinkDisplayPart>;
    return target ? { ...part, target: editor.placeToSource(target) } : part;
  });
}

export function docsToSource(editor: Editor, { documentation, tags }: Docs): Docs {
  return {
    documentation: documentation && linksToSource(editor, documentation),
    tags: tags?.map((tag) => ({ ...tag, text: tag.text && linksToSource(editor, tag.text) })),
  };
}
