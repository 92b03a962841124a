import fs from "node:fs";
import { isSourceFile } from "../../engine/file-kinds.js";
import { checkOptions, type Options } from "../shared/options.js";
import { sourceImported } from "../shared/resolve.js";
import { SourceFile } from "../shared/source-file.js";
import { watchInBuild, type PluginContext } from "../shared/watching.js";
import { Lifetime } from "./lifetime.js";
import { loadDeclarations, tsdownHooks } from "./tsdown.js";

/** Expands annotated classes and, as Rollup has no TypeScript of its own, compiles every TypeScript file. */
function attrs(options?: Options): { name: string } {
  const lifetime = new Lifetime(checkOptions(options).tsconfig);
  const plugin = {
    name: "attrs-ts",
    ...lifetime.hooks(),
    ...tsdownHooks(lifetime),
    resolveId(specifier: string, importer: string | undefined) {
      const source = sourceImported(specifier, importer);
      return source && fs.realpathSync(source);
    },
    // Not `transform`: another TypeScript plugin would have compiled the file as it loaded it.
    load: {
      order: "pre",
      handler(this: PluginContext, id: string) {
        if (!isSourceFile(id)) return loadDeclarations(this, lifetime, id);
        if (!fs.existsSync(id)) return undefined;
        if (this.meta.watchMode) this.addWatchFile(id);
        const file = new SourceFile(lifetime.workspace, id, fs.readFileSync(id, "utf8"));
        watchInBuild(this, () => file.dependenciesOfJavaScript);
        return file.toJavaScript("esm", (warning) => this.warn(warning));
      },
    },
    // TypeScript's helpers start with `this && this.__name`, which is meant to be undefined in a module.
    onLog: (_level: string, { code, frame = "" }: { code?: string; frame?: string }) =>
      code !== "THIS_IS_UNDEFINED" || !/\(this && this\.__\w+\).*\n\s*\^/.test(frame),
  };
  return plugin;
}

export = attrs;
