import * as lsp from "vscode-languageserver-protocol/node";
import { INTERNAL_MODULE } from "../../../editor/printed.js";
import type { Exchange, Feature } from "../exchange.js";
import { editsToSource, textEditsOf, withTextEdits } from "../text/edits.js";

function importsInternals({ title }: lsp.CodeAction): boolean {
  return INTERNAL_MODULE.test(/"(.*)"/.exec(title)?.[1] ?? "");
}

/** The action, if it can be carried out in full. "Fix all" also fixes errors in generated text, which nobody is shown. */
function actionToSource(exchange: Exchange, uri: string, action: lsp.CodeAction): lsp.CodeAction[] {
  const diagnostics = action.diagnostics?.map((each) => ({ ...each, range: exchange.rangeToSource(uri, each.range) }));
  if (!action.edit) return [{ ...action, diagnostics }];
  const all = textEditsOf(action.edit);
  const { edits, complete } = editsToSource(exchange, all);
  const isUsable = complete || action.kind?.startsWith(lsp.CodeActionKind.SourceFixAll);
  return isUsable && (edits.length > 0 || all.length === 0)
    ? [{ ...action, diagnostics, edit: withTextEdits(action.edit, edits) }]
    : [];
}

/** Quick fixes and actions on imports. They answer errors in the signed text, so they are worked out there. */
export const fixes: Feature = {
  async "textDocument/codeAction"(exchange, params: lsp.CodeActionParams) {
    const { uri } = params.textDocument;
    const diagnostics = params.context.diagnostics.map((each) => ({
      ...each,
      range: exchange.rangeToSigned(uri, each.range),
    }));
    const range = exchange.rangeToSigned(uri, params.range);
    const actions = await exchange.ask<lsp.CodeAction[]>({
      ...params,
      range,
      context: { ...params.context, diagnostics },
    });
    return (actions ?? []).flatMap((action) => (importsInternals(action) ? [] : actionToSource(exchange, uri, action)));
  },

  async "workspace/willRenameFiles"(exchange, params: lsp.RenameFilesParams) {
    const edit = await exchange.ask<lsp.WorkspaceEdit>(params);
    return edit && withTextEdits(edit, editsToSource(exchange, textEditsOf(edit)).edits);
  },
};
