import * as lsp from "vscode-languageserver-protocol/node";
import { INTERNAL_MODULE, isHiddenCompletion } from "../../../editor/printed.js";
import type { Exchange, Feature } from "../exchange.js";
import { editsToSource } from "../text/edits.js";
import { tidierFor } from "../text/printed.js";

/** What the server keeps in an item, to resolve it later. */
interface ItemData {
  readonly fileName?: string;
  readonly source?: string;
}

const { Field, Method, Property } = lsp.CompletionItemKind;
const MEMBER_KINDS: readonly (number | undefined)[] = [Field, Method, Property];

function isHidden({ label, kind, data }: lsp.CompletionItem): boolean {
  const from = (data as ItemData | undefined)?.source ?? "";
  return INTERNAL_MODULE.test(from) || isHiddenCompletion(label.replace(/\?$/, ""), MEMBER_KINDS.includes(kind));
}

/** For a text edit, and for the default of a list. Each has one range, or one to insert in and one to replace. */
function rangesToSource<Ranges extends object>(exchange: Exchange, uri: string, ranges: Ranges): Ranges {
  if (lsp.Range.is(ranges)) return exchange.rangeToSource(uri, ranges) as Ranges;
  const entries = Object.entries(ranges).map(([key, value]: [string, unknown]) => [
    key,
    lsp.Range.is(value) ? exchange.rangeToSource(uri, value) : value,
  ]);
  return Object.fromEntries(entries) as Ranges;
}

function additionalEdits(exchange: Exchange, uri: string, item: lsp.CompletionItem): lsp.TextEdit[] | undefined {
  const placed = item.additionalTextEdits?.map((edit) => ({ ...edit, uri }));
  return placed && editsToSource(exchange, placed).edits.map(({ range, newText }) => ({ range, newText }));
}

export const completions: Feature = {
  async "textDocument/completion"(exchange, params: lsp.CompletionParams) {
    const { uri } = params.textDocument;
    const found = await exchange.askAt<lsp.CompletionList | lsp.CompletionItem[]>(params);
    if (!found) return null;
    const list = Array.isArray(found) ? { isIncomplete: false, items: found } : found;
    const items = list.items.filter((item) => !isHidden(item));
    if (!exchange.document(uri)) return { ...list, items };
    const { itemDefaults } = list as lsp.CompletionList;
    const editRange = itemDefaults?.editRange && rangesToSource(exchange, uri, itemDefaults.editRange);
    return {
      ...list,
      itemDefaults: itemDefaults && { ...itemDefaults, editRange },
      items: items.map((item) => ({
        ...item,
        textEdit: item.textEdit && rangesToSource(exchange, uri, item.textEdit),
        additionalTextEdits: additionalEdits(exchange, uri, item),
      })),
    };
  },

  // The item's own edits are in the source already, so they are kept from the server.
  async "completionItem/resolve"(exchange, { textEdit, additionalTextEdits, ...item }: lsp.CompletionItem) {
    const resolved = (await exchange.ask<lsp.CompletionItem>(item)) ?? item;
    const { fileName } = (item.data ?? {}) as ItemData;
    if (fileName === undefined) return { ...resolved, textEdit, additionalTextEdits };
    const uri = exchange.services.signer.uriOf(fileName);
    const { detail } = resolved;
    return {
      ...resolved,
      detail: detail && (await tidierFor(exchange, uri, [detail]))(detail),
      textEdit,
      additionalTextEdits: additionalEdits(exchange, uri, resolved) ?? additionalTextEdits,
    };
  },
};
