import { expectChanges } from "../../project/disk-watch.js";
import { TYPESCRIPT_FILE } from "../../project/paths.js";
import { checkOptions, type Options } from "../shared/options.js";
import { SOURCE_EXTENSIONS } from "../shared/resolve.js";

/** The part of webpack's `Compiler` that is used. Defaults are applied after plugins, and `"..."` stands for them. */
interface Compiler {
  readonly hooks: { readonly compile: { tap(name: string, listener: () => void): void } };
  readonly options: {
    readonly module: { readonly rules: unknown[] };
    readonly resolve: { extensions?: string[]; extensionAlias?: Record<string, string | string[]> };
  };
}

/** Expands annotated classes, and compiles TypeScript unless another loader does. */
function attrs(options?: Options): { apply(compiler: unknown): void } {
  const use = { loader: require.resolve("./webpack-loader.js"), options: checkOptions(options) };
  return {
    apply({ hooks, options: { module, resolve } }: Compiler) {
      hooks.compile.tap("attrs-ts", expectChanges);
      // The type lets `import` through in a CommonJS package, as TypeScript does. A later rule may set another.
      module.rules.unshift({ test: TYPESCRIPT_FILE, type: "javascript/auto" });
      module.rules.push({ test: TYPESCRIPT_FILE, enforce: "pre", use: [use] });
      resolve.extensions = [...new Set([...(resolve.extensions ?? ["..."]), ".ts", ".tsx"])];
      const aliases = Object.entries(SOURCE_EXTENSIONS).map(([written, sources]) => [written, [written, ...sources]]);
      resolve.extensionAlias = { ...Object.fromEntries(aliases), ...resolve.extensionAlias };
    },
  };
}

export = attrs;
