import type * as lsp from "vscode-languageserver-protocol";
import { mentionAt } from "../../../editor/keys.js";
import type { Exchange, Feature } from "../exchange.js";
import { searchFieldsAndKeys } from "../text/keys.js";

type Highlight = lsp.DocumentHighlight & lsp.Location;

interface FileHighlights {
  readonly uri: string;
  readonly highlights: readonly lsp.DocumentHighlight[];
}

async function findAll<Place extends lsp.Location>(
  exchange: Exchange,
  params: lsp.TextDocumentPositionParams,
  search: (caret: lsp.TextDocumentPositionParams) => Promise<readonly Place[]>,
): Promise<Place[]> {
  const start = exchange.caretToSigned(params);
  return start ? (await searchFieldsAndKeys(exchange, start, search)).places : [];
}

function declaresField(exchange: Exchange, { uri, range }: lsp.Location): boolean {
  const document = exchange.document(uri);
  return !!document && !!mentionAt(document.offsets, document.signed.offsetAt(range.start));
}

function withoutFile(places: readonly Highlight[], uri: string): lsp.DocumentHighlight[] {
  return places.filter((place) => place.uri === uri).map(({ range, kind }) => ({ range, kind }));
}

/** The references to a field include its keys, and the other way round. */
export const references: Feature = {
  async "textDocument/references"(exchange, params: lsp.ReferenceParams) {
    const search = async (
      caret: lsp.TextDocumentPositionParams,
      context = { includeDeclaration: true },
    ): Promise<lsp.Location[]> => (await exchange.ask<lsp.Location[]>({ ...caret, context })) ?? [];
    // Only the declarations lead from a key to its field, so they are always asked for.
    const found = await findAll(exchange, params, search);
    if (params.context.includeDeclaration) return exchange.writtenPlaces(found);
    const uses = found.filter((place) => !declaresField(exchange, place));
    const start = exchange.caretToSigned(params);
    return exchange.writtenPlaces(uses.length < found.length || !start ? uses : await search(start, params.context));
  },

  async "textDocument/documentHighlight"(exchange, params: lsp.DocumentHighlightParams) {
    const { uri } = params.textDocument;
    const found = await findAll(exchange, params, async (caret) => {
      const highlights = (await exchange.ask<lsp.DocumentHighlight[]>(caret)) ?? [];
      return highlights.map((each) => ({ ...each, uri }));
    });
    return withoutFile(exchange.writtenPlaces(found), uri);
  },

  async "custom/textDocument/multiDocumentHighlight"(exchange, params: lsp.TextDocumentPositionParams) {
    const found = await findAll(exchange, params, async (caret) => {
      const files = (await exchange.ask<FileHighlights[]>({ ...params, ...caret })) ?? [];
      return files.flatMap(({ uri, highlights }) => highlights.map((each) => ({ ...each, uri })));
    });
    const places = exchange.writtenPlaces(found);
    return Array.from(new Set(places.map(({ uri }) => uri)), (uri) => ({ uri, highlights: withoutFile(places, uri) }));
  },
};
