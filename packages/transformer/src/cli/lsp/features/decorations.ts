import * as lsp from "vscode-languageserver-protocol/node";
import { readable, withoutReservedMembers } from "../../../editor/printed.js";
import type { Exchange, Feature } from "../exchange.js";
import type { Document } from "../text/document.js";

/** A token is its line and column, each counted from the token before, then its length, type and modifiers. */
const TOKEN_SIZE = 5;

function tokensToSource(document: Document, data: readonly number[]): number[] {
  const moved: number[] = [];
  let [signed, source] = [lsp.Position.create(0, 0), lsp.Position.create(0, 0)];
  for (let index = 0; index < data.length; index += TOKEN_SIZE) {
    const [lines, columns, length, type, modifiers] = data.slice(index, index + TOKEN_SIZE);
    signed = { line: signed.line + lines, character: (lines > 0 ? 0 : signed.character) + columns };
    const start = document.exactRange({
      start: signed,
      end: { ...signed, character: signed.character + length },
    })?.start;
    if (!start) continue;
    const column = start.character - (start.line > source.line ? 0 : source.character);
    moved.push(start.line - source.line, column, length, type, modifiers);
    source = start;
  }
  return moved;
}

async function semanticTokens(
  exchange: Exchange,
  params: lsp.SemanticTokensParams & { range?: lsp.Range },
): Promise<lsp.SemanticTokens | null> {
  const document = exchange.document(params.textDocument.uri);
  if (!document) return exchange.ask(params);
  const found = await exchange.ask<lsp.SemanticTokens>({
    ...params,
    range: params.range && document.rangeToSigned(params.range),
  });
  return found && { data: tokensToSource(document, found.data) };
}

function labelToSource(exchange: Exchange, label: lsp.InlayHint["label"]): lsp.InlayHint["label"] {
  if (typeof label === "string") return withoutReservedMembers(label);
  const parts = readable(
    label.map((part) => ({ part, text: part.value })),
    () => undefined,
  );
  return parts.map(({ part, text }) => ({
    ...part,
    value: text,
    location: part.location && exchange.locationToSource(part.location),
  }));
}

/** What the editor draws over the text: colours, inlay hints and code lenses. */
export const decorations: Feature = {
  "textDocument/semanticTokens/full": semanticTokens,
  "textDocument/semanticTokens/range": semanticTokens,

  async "textDocument/inlayHint"(exchange, params: lsp.InlayHintParams) {
    const { uri } = params.textDocument;
    const hints = await exchange.ask<lsp.InlayHint[]>({ ...params, range: exchange.rangeToSigned(uri, params.range) });
    return (hints ?? []).flatMap((hint) => {
      const position = exchange.exactRange(uri, { start: hint.position, end: hint.position })?.start;
      return position ? [{ ...hint, position, label: labelToSource(exchange, hint.label) }] : [];
    });
  },

  async "textDocument/codeLens"(exchange, params: lsp.CodeLensParams) {
    const { uri } = params.textDocument;
    return ((await exchange.ask<lsp.CodeLens[]>(params)) ?? [])
      .filter(({ range }) => exchange.isWritten({ uri, range }))
      .map((lens) => ({ ...lens, range: exchange.rangeToSource(uri, lens.range) }));
  },

  // The command's arguments are the file, the position and the places to list. Its title counts those.
  async "codeLens/resolve"(exchange, lens: lsp.CodeLens) {
    const { uri } = lens.data as { uri: string };
    const command = (await exchange.ask<lsp.CodeLens>({ ...lens, range: exchange.rangeToSigned(uri, lens.range) }))
      ?.command;
    const found = command?.arguments?.[2] as lsp.Location[] | undefined;
    if (!command || !found) return { ...lens, command };
    const places = exchange.writtenPlaces(found);
    const title = command.title.replace(/\d+/, String(places.length));
    return { ...lens, command: { ...command, title, arguments: [uri, lens.range.start, places] } };
  },
};
