import type { Feature } from "../editor.js";
import { actionsToSource, changesToSource } from "../text/changes.js";
import { withoutInternalImports } from "../text/imports.js";

/** Quick fixes. They answer errors in the signed text, so they are worked out there. */
export const fixes: Feature = (editor) => {
  const { service } = editor;
  return {
    getCodeFixesAtPosition(fileName, start, end, codes, formatting, preferences) {
      const range = editor.rangeToSigned(fileName, { pos: start, end });
      const offered = withoutInternalImports(preferences);
      const actions = service.getCodeFixesAtPosition(fileName, range.pos, range.end, codes, formatting, offered);
      return actionsToSource(editor, actions);
    },

    // "Fix all" also fixes the errors in generated text, which nobody is shown. Those changes are left out.
    getCombinedCodeFix(scope, fixId, formatting, preferences) {
      const fix = service.getCombinedCodeFix(scope, fixId, formatting, withoutInternalImports(preferences));
      return { ...fix, changes: changesToSource(editor, fix.changes).changes };
    },

    getEditsForFileRename: (...args) => changesToSource(editor, service.getEditsForFileRename(...args)).changes,
  };
};
