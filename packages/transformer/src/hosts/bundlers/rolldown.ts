import fs from "node:fs";
import { isSourceFile, mayBeAnnotated } from "../../engine/file-kinds.js";
import { isFile, TYPESCRIPT_FILE } from "../../project/paths.js";
import { checkOptions, type Options } from "../shared/options.js";
import { SourceFile } from "../shared/source-file.js";
import { watchInBuild, type PluginContext } from "../shared/watching.js";
import { Lifetime } from "./lifetime.js";
import { loadDeclarations, tsdownHooks } from "./tsdown.js";

/** Expands annotated classes, which Rolldown compiles as it does any TypeScript. Under tsdown it makes the declarations. */
function attrs(options?: Options): { name: string } {
  const lifetime = new Lifetime(checkOptions(options).tsconfig);
  const plugin = {
    name: "attrs-ts",
    ...lifetime.hooks(),
    ...tsdownHooks(lifetime),
    load: {
      order: "pre",
      filter: { id: TYPESCRIPT_FILE },
      handler(this: PluginContext, id: string) {
        if (!isSourceFile(id)) return loadDeclarations(this, lifetime, id);
        const text = isFile(id) ? fs.readFileSync(id, "utf8") : "";
        if (!mayBeAnnotated(id, text)) return undefined;
        if (this.meta.watchMode) this.addWatchFile(id);
        const file = new SourceFile(lifetime.workspace, id, text);
        watchInBuild(this, () => file.dependencies);
        return file.toTypeScript((warning) => this.warn(warning));
      },
    },
  };
  return plugin;
}

export = attrs;
