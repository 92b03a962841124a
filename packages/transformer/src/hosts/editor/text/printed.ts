import type * as ts from "typescript";
import { helperKey, readable } from "../../../editor/printed.js";
import type { Editor } from "../editor.js";

/** What a helper type of the runtime comes to, if every place where it is written agrees. */
function resolveHelper({ ts, program }: Editor, printed: string): string | undefined {
  const checker = program.getTypeChecker();
  const meanings = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (ts.isImportTypeNode(node) && helperKey(node.getText()) === helperKey(printed))
      meanings.add(checker.typeToString(checker.getTypeFromTypeNode(node)));
    else node.forEachChild(visit);
  };
  for (const file of program.getSourceFiles()) if (file.text.includes('"~attrs"')) visit(file);
  return meanings.size === 1 ? [...meanings][0] : undefined;
}

export function readableParts<Part extends { text: string }>(editor: Editor, parts: readonly Part[]): Part[] {
  return readable(parts, (helper) => resolveHelper(editor, helper));
}
