import * as lsp from "vscode-languageserver-protocol/node";
import { distinct, type Exchange, type Feature } from "../exchange.js";
import { isSourceCopy } from "../text/documents.js";

type Target = lsp.Location | lsp.LocationLink;

/** The whole declaration, of which `name` is the name in the source. */
function declarationOf(exchange: Exchange, link: lsp.LocationLink, name: lsp.Range): lsp.Range {
  const document = exchange.document(link.targetUri);
  if (!document || document.isWritten(link.targetSelectionRange))
    return exchange.rangeToSource(link.targetUri, link.targetRange);
  const span = document.offsets.declarationNamedAt(document.source.offsetAt(name.start));
  return span ? document.sourceRange(span) : name;
}

async function findTargets(exchange: Exchange, params: lsp.TextDocumentPositionParams): Promise<Target[] | null> {
  const found = await exchange.askAt<Target | Target[]>(params);
  if (!found) return null;
  const places = [found].flat().map((target): lsp.Location & { target: Target } => {
    if ("uri" in target) {
      const location = exchange.locationToSource(target);
      return { ...location, target: location };
    }
    const { targetUri: uri, originSelectionRange: origin } = target;
    const range = exchange.rangeToSource(uri, target.targetSelectionRange);
    const link = lsp.LocationLink.create(uri, declarationOf(exchange, target, range), range);
    link.originSelectionRange = origin && exchange.rangeToSource(params.textDocument.uri, origin);
    return { uri, range, target: link };
  });
  return distinct(places.filter(({ uri }) => !isSourceCopy(uri))).map(({ target }) => target);
}

function moveItem(
  item: lsp.CallHierarchyItem,
  move: (uri: string, range: lsp.Range) => lsp.Range,
): lsp.CallHierarchyItem {
  return { ...item, range: move(item.uri, item.range), selectionRange: move(item.uri, item.selectionRange) };
}

function itemToSource(exchange: Exchange, item: lsp.CallHierarchyItem): lsp.CallHierarchyItem {
  return moveItem(item, (uri, range) => exchange.rangeToSource(uri, range));
}

async function askCalls<Call>(exchange: Exchange, params: { item: lsp.CallHierarchyItem }): Promise<Call[]> {
  const item = moveItem(params.item, (uri, range) => exchange.rangeToSigned(uri, range));
  return (await exchange.ask<Call[]>({ ...params, item })) ?? [];
}

function callsToSource(exchange: Exchange, uri: string, ranges: readonly lsp.Range[]): lsp.Range[] {
  return isSourceCopy(uri) ? [] : ranges.flatMap((range) => exchange.exactRange(uri, range) ?? []);
}

/** Definitions, implementations, workspace symbols and the call hierarchy. */
export const navigation: Feature = {
  "textDocument/definition": findTargets,
  "textDocument/typeDefinition": findTargets,
  "textDocument/implementation": findTargets,
  "custom/textDocument/sourceDefinition": findTargets,

  async "workspace/symbol"(exchange, params: lsp.WorkspaceSymbolParams) {
    const symbols = (await exchange.ask<lsp.SymbolInformation[]>(params)) ?? [];
    return symbols.flatMap((symbol) => {
      const { uri } = symbol.location;
      const range = !isSourceCopy(uri) && exchange.exactRange(uri, symbol.location.range);
      return range ? [{ ...symbol, location: { uri, range } }] : [];
    });
  },

  "textDocument/prepareCallHierarchy": async (exchange, params: lsp.CallHierarchyPrepareParams) =>
    (await exchange.askAt<lsp.CallHierarchyItem[]>(params))?.map((item) => itemToSource(exchange, item)) ?? null,

  "callHierarchy/incomingCalls": async (exchange, params: lsp.CallHierarchyIncomingCallsParams) =>
    (await askCalls<lsp.CallHierarchyIncomingCall>(exchange, params))
      .map(({ from, fromRanges }) => ({
        from: itemToSource(exchange, from),
        fromRanges: callsToSource(exchange, from.uri, fromRanges),
      }))
      .filter(({ fromRanges }) => fromRanges.length > 0),

  "callHierarchy/outgoingCalls": async (exchange, params: lsp.CallHierarchyOutgoingCallsParams) =>
    (await askCalls<lsp.CallHierarchyOutgoingCall>(exchange, params))
      .map(({ to, fromRanges }) => ({
        to: itemToSource(exchange, to),
        fromRanges: callsToSource(exchange, params.item.uri, fromRanges),
      }))
      .filter(({ fromRanges }) => fromRanges.length > 0),
};
