// The one entry in tsconfig.json leads both ts-patch and tsserver here. Each loads only its own code.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as editor from "./hosts/editor/plugin.js";
import type * as tsPatch from "./hosts/ts-patch/plugin.js";

function plugin(...args: unknown[]): unknown {
  const modules = args[0] as Parameters<typeof editor.createEditorPlugin>[0] | undefined;
  if (modules?.typescript) return (require("./hosts/editor/plugin.js") as typeof editor).createEditorPlugin(modules);
  return (require("./hosts/ts-patch/plugin.js") as typeof tsPatch).runUnderTsPatch(...args);
}

export = plugin;
