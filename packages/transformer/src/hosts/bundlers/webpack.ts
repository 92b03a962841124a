import { expectChanges } from "../../project/disk-watch.js";
import { TYPESCRIPT_FILE } from "../../project/paths.js";
import { checkOptions, type Options } from "../shared/options.js";
import { SOURCE_EXTENSIONS } from "../shared/resolve.js";

interface Resolve {
  extensions?: string[];
  extensionAlias?: Record<string, string | string[]>;
}

interface Hook<Value> {
  tap(name: string, listener: (value: Value) => void): void;
}

interface Import {
  request: string;
  readonly contextInfo: { readonly issuer: string };
}

/** The part of webpack's `Compiler` that is used. Defaults are applied after plugins, and `"..."` stands for them. */
interface Compiler {
  readonly hooks: {
    readonly compile: Hook<unknown>;
    readonly normalModuleFactory: Hook<{ readonly hooks: { readonly beforeResolve: Hook<Import> } }>;
  };
  readonly options: { readonly module: { readonly rules: unknown[] }; readonly resolve: Resolve };
}

/** Adds TypeScript's extensions before or after the others. What the config says of an extension stays. */
function withSources({ extensions = ["..."], extensionAlias }: Resolve, place: "first" | "last"): Resolve {
  const join = (sources: readonly string[], others: readonly string[]): string[] =>
    place === "first" ? [...sources, ...others] : [...others, ...sources];
  const aliases = Object.entries(SOURCE_EXTENSIONS).map(([written, sources]) => [written, join(sources, [written])]);
  const missing = [".ts", ".tsx"].filter((each) => !extensions.includes(each));
  return {
    // A config that places `.ts` itself may have put `.web.ts` before it.
    extensions: extensions.includes(".ts") ? [...extensions, ...missing] : join(missing, extensions),
    extensionAlias: { ...Object.fromEntries(aliases), ...extensionAlias },
  };
}

/** webpack takes `"."` for a file named like the folder, if there is one beside it. */
function markFolder(data: Import): void {
  if (TYPESCRIPT_FILE.test(data.contextInfo.issuer) && /^(\.\.?\/)*\.\.?$/.test(data.request)) data.request += "/";
}

/** Expands annotated classes, and compiles TypeScript unless another loader does. It serves Rspack too. */
function attrs(options?: Options): { apply(compiler: unknown): void } {
  const use = { loader: require.resolve("./webpack-loader.js"), options: checkOptions(options) };
  return {
    apply({ hooks, options: { module, resolve } }: Compiler) {
      hooks.compile.tap("attrs-ts", expectChanges);
      hooks.normalModuleFactory.tap("attrs-ts", (factory) => factory.hooks.beforeResolve.tap("attrs-ts", markFolder));
      module.rules.unshift(
        // An import in a TypeScript file means what it means to the compiler, even beside `x.json` or an old `x.js`.
        { test: TYPESCRIPT_FILE, resolve: withSources(resolve, "first") },
        {
          test: TYPESCRIPT_FILE,
          // The type lets `import` through in a CommonJS package, as TypeScript does. A later rule may set another,
          // and the first three keep the types that webpack gives to a file that is not imported as code.
          oneOf: [
            { dependency: "url" },
            { with: { type: "text" } },
            { with: { type: "bytes" } },
            { type: "javascript/auto" },
          ],
        },
      );
      module.rules.push({ test: TYPESCRIPT_FILE, enforce: "pre", use: [use] });
      Object.assign(resolve, withSources(resolve, "last"));
    },
  };
}

export = attrs;
