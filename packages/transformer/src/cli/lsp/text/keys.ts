import type * as lsp from "vscode-languageserver-protocol";
import { KeySearch, type FieldMention } from "../../../editor/keys.js";
import type { Exchange } from "../exchange.js";
import type { Document } from "./document.js";

export function documentOf(exchange: Exchange, fileName: string): Document {
  return exchange.document(exchange.services.signer.uriOf(fileName)) as Document;
}

/** A mention's place in the signed text. */
export function caretOf(exchange: Exchange, { document, position }: FieldMention): lsp.TextDocumentPositionParams {
  const { uri, signed } = documentOf(exchange, document.signed.fileName);
  return { textDocument: { uri }, position: signed.positionAt(position) };
}

/** Repeats a search from every field and key that it reaches. All places are in signed text. */
export async function searchFieldsAndKeys<Place extends lsp.Location>(
  exchange: Exchange,
  start: lsp.TextDocumentPositionParams,
  search: (caret: lsp.TextDocumentPositionParams) => Promise<readonly Place[]>,
  options?: { readonly separateAliases: boolean },
): Promise<{ places: Place[]; mentions: FieldMention[] }> {
  const keys = new KeySearch(options);
  const places: Place[] = [];
  const searchFrom = async ({ textDocument, position }: lsp.TextDocumentPositionParams): Promise<void> => {
    for (const place of await search({ textDocument, position })) {
      places.push(place);
      const document = exchange.document(place.uri);
      if (document) keys.found(document.offsets, document.signed.offsetAt(place.range.start));
    }
  };
  await searchFrom(start);
  for (const mention of keys.remaining()) await searchFrom(caretOf(exchange, mention));
  return { places, mentions: keys.mentions };
}
