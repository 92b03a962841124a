import type * as lsp from "vscode-languageserver-protocol";
import type { Exchange, Feature } from "../exchange.js";

/** The requests that the server answers from one file's syntax, each with the parameter that names the file. */
const SYNTACTIC = {
  "textDocument/foldingRange": "textDocument",
  "textDocument/formatting": "textDocument",
  "textDocument/rangeFormatting": "textDocument",
  "textDocument/onTypeFormatting": "textDocument",
  "textDocument/selectionRange": "textDocument",
  "textDocument/linkedEditingRange": "textDocument",
  "textDocument/_vs_onAutoInsert": "_vs_textDocument",
};

function askSource<Result>(exchange: Exchange, params: object, key: string): Promise<Result | null> {
  const document = exchange.document((params as Record<string, lsp.TextDocumentIdentifier>)[key].uri);
  return exchange.ask(document ? { ...params, [key]: { uri: exchange.documents.sourceCopy(document) } } : params);
}

/** Outline, folding and formatting come from a copy of the source, which the server holds beside the signed text. */
export const syntax: Feature = {
  ...Object.fromEntries(
    Object.entries(SYNTACTIC).map(([method, key]) => [
      method,
      (exchange: Exchange, params: object) => askSource(exchange, params, key),
    ]),
  ),

  async "textDocument/documentSymbol"(exchange, params: lsp.DocumentSymbolParams) {
    const symbols = await askSource<(lsp.DocumentSymbol | lsp.SymbolInformation)[]>(exchange, params, "textDocument");
    const { uri } = params.textDocument;
    return (
      symbols?.map((each) => ("location" in each ? { ...each, location: { ...each.location, uri } } : each)) ?? null
    );
  },
};
