import * as lsp from "vscode-languageserver-protocol/node";
import type { Exchange, Feature } from "../exchange.js";
import { tidierFor } from "../text/printed.js";

/** How the server writes the place of what a `{@link …}` names: the file, then lines and columns counted from 1. */
const LINK = /\((file:[^\s#)]+)#(\d+),(\d+)-(\d+),(\d+)\)/g;

function linksToSource(exchange: Exchange, markdown: string): string {
  return markdown.replace(LINK, (_, uri: string, ...numbers: string[]) => {
    const [a, b, c, d] = numbers.slice(0, 4).map((each) => Number(each) - 1);
    const { start, end } = exchange.rangeToSource(uri, lsp.Range.create(a, b, c, d));
    return `(${uri}#${start.line + 1},${start.character + 1}-${end.line + 1},${end.character + 1})`;
  });
}

/** Hovers and signature help. */
export const help: Feature = {
  async "textDocument/hover"(exchange, params: lsp.HoverParams) {
    const { uri } = params.textDocument;
    const hover = await exchange.askAt<lsp.Hover>(params);
    if (!hover) return null;
    const range = hover.range && exchange.rangeToSource(uri, hover.range);
    if (!lsp.MarkupContent.is(hover.contents)) return { ...hover, range };
    const { kind, value } = hover.contents;
    const tidy = await tidierFor(exchange, uri, [value]);
    return { ...hover, range, contents: { kind, value: linksToSource(exchange, tidy(value)) } };
  },

  async "textDocument/signatureHelp"(exchange, params: lsp.SignatureHelpParams) {
    const found = await exchange.askAt<lsp.SignatureHelp>(params);
    if (!found) return null;
    const labels = found.signatures.map(({ label }) => label);
    const tidy = await tidierFor(exchange, params.textDocument.uri, labels);
    const signatures = found.signatures.map((signature) => ({
      ...signature,
      label: tidy(signature.label),
      parameters: signature.parameters?.map(({ label, ...rest }) => ({
        ...rest,
        label: tidy(typeof label === "string" ? label : signature.label.slice(...label)),
      })),
    }));
    return { ...found, signatures };
  },
};
