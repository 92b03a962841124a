import * as lsp from "vscode-languageserver-protocol/node";
import type { FieldMention } from "../../../editor/keys.js";
import {
  aliasedKeyAt,
  generatedRefusal,
  keptUnderscores,
  PINNED_REFUSAL,
  renamedAliases,
} from "../../../editor/renaming.js";
import { distinct, type Exchange, type Feature } from "../exchange.js";
import { textEditsOf, withTextEdits, type PlacedEdit } from "../text/edits.js";
import { caretOf, documentOf, searchFieldsAndKeys } from "../text/keys.js";

interface Start {
  /** In signed text. */
  readonly caret: lsp.TextDocumentPositionParams;
  /** The string of the `alias` option that the rename starts from, in the source. */
  readonly alias?: lsp.Range;
}

interface Renaming {
  /** The server's first answer. */
  readonly edit: lsp.WorkspaceEdit | null;
  /** In signed text. */
  readonly places: readonly PlacedEdit[];
  readonly mentions: readonly FieldMention[];
}

function refusal(message: string): Error {
  return new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, message);
}

function startOf(exchange: Exchange, { textDocument, position }: lsp.TextDocumentPositionParams): Start {
  const document = exchange.document(textDocument.uri);
  const alias = document && aliasedKeyAt(document.offsets, document.source.offsetAt(position));
  if (alias) return { caret: caretOf(exchange, alias.key), alias: document.sourceRange(alias.span) };
  const caret = exchange.caretToSigned({ textDocument, position });
  if (!caret) throw refusal(PINNED_REFUSAL);
  return { caret };
}

async function search(exchange: Exchange, { caret }: Start, newName: string): Promise<Renaming> {
  const answers: (lsp.WorkspaceEdit | null)[] = [];
  const find = async (from: lsp.TextDocumentPositionParams): Promise<PlacedEdit[]> => {
    const answer = await exchange.ask<lsp.WorkspaceEdit>({ ...from, newName }, "textDocument/rename");
    answers.push(answer);
    return textEditsOf(answer ?? {});
  };
  const { places, mentions } = await searchFieldsAndKeys(exchange, caret, find, { separateAliases: true });
  for (const { uri, range } of mentions.length > 0 ? [] : places) {
    const document = exchange.document(uri);
    if (document?.declaresGeneratedMember(range)) throw refusal(generatedRefusal(document.signed.getText(range)));
  }
  return { edit: answers[0], places, mentions };
}

/** Each place of a rename spells the field's name or its key, and the length tells which. */
function withoutUnderscores({ mentions }: Renaming, { start, end }: lsp.Range): lsp.Range {
  const name = mentions
    .map(({ field }) => field.facts.name)
    .find(({ length }) => length === end.character - start.character);
  return { start: { ...start, character: start.character + keptUnderscores(mentions, name) }, end };
}

/** Renaming a field renames its keys, and the other way round. */
export const rename: Feature = {
  async "textDocument/prepareRename"(exchange, params: lsp.PrepareRenameParams) {
    const start = startOf(exchange, params);
    const found = await exchange.ask<{ range: lsp.Range; placeholder: string }>(start.caret);
    if (!found) return null;
    if (start.alias) return { ...found, range: start.alias };
    const range = withoutUnderscores(await search(exchange, start, "renamed"), found.range);
    const placeholder = found.placeholder.slice(range.start.character - found.range.start.character);
    return { range: exchange.rangeToSource(params.textDocument.uri, range), placeholder };
  },

  async "textDocument/rename"(exchange, params: lsp.RenameParams) {
    const start = startOf(exchange, params);
    let { newName } = params;
    let renaming = await search(exchange, start, newName);
    const { edit, mentions } = renaming;
    // An editor that did not ask what to rename offers the name with its underscores.
    if (newName.startsWith("_") && mentions.some(({ field }) => keptUnderscores(mentions, field.facts.name) > 0))
      renaming = await search(exchange, start, (newName = newName.replace(/^_+/, "")));
    if (!edit) return null;

    const names = renaming.places.map((place) => ({ ...place, range: withoutUnderscores(renaming, place.range) }));
    const aliases = renamedAliases(mentions).map(({ fileName, textSpan }) => {
      const document = documentOf(exchange, fileName);
      return { uri: document.uri, range: document.sourceRange(textSpan), newText: newName };
    });
    return withTextEdits(edit, distinct([...exchange.writtenPlaces(names), ...aliases]));
  },
};
