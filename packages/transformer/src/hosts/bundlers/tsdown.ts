// tsdown makes declarations from the source as written, so they would lack every generated member. It loads each as a
// module named `x.d.ts`, and a plugin that loads those first can give the right ones.
import fs from "node:fs";
import path from "node:path";
import { isFile, isInstalled } from "../../project/paths.js";
import { SourceFile, type Output } from "../shared/source-file.js";
import { watchInBuild, type PluginContext } from "../shared/watching.js";
import type { Lifetime } from "./lifetime.js";

type InputOptions = Record<string, unknown>;

type Build = [format: string, context: { readonly cjsDts: boolean }];

/** The part of tsdown's `ResolvedConfig` that is used. */
interface Config {
  readonly cwd: string;
  readonly format: string;
  readonly tsconfig: string | false;
  readonly dts: false | Readonly<Record<string, unknown>>;
  readonly logger: { warn(message: string): void };
  inputOptions?: InputOptions | ((options: InputOptions, ...build: Build) => Promise<InputOptions | undefined>);
}

/** Options of tsdown's own generator, which does not run. */
const UNUSED_OPTIONS = {
  typecheck: "Run `attrs-ts check`.",
  compilerOptions: "Set them in the tsconfig.",
  tsconfigRaw: "Set them in the tsconfig.",
};

function sourceDeclaredBy(id: string): string | undefined {
  const [, stem, kind] = /^(.*)\.d\.([cm]?)ts$/.exec(id) ?? [];
  if (stem === undefined || isInstalled(id)) return undefined;
  return (kind ? [`${stem}.${kind}ts`] : [`${stem}.ts`, `${stem}.tsx`]).find(isFile);
}

/** `undefined` for any module but the declarations of a source file. */
export function loadDeclarations(context: PluginContext, { workspace }: Lifetime, id: string): Output | undefined {
  const source = sourceDeclaredBy(id);
  if (!source) return undefined;
  const file = new SourceFile(workspace, source, fs.readFileSync(source, "utf8"));
  watchInBuild(context, () => [source, ...file.dependencies]);
  return file.toDeclarations();
}

function isPlainObject(value: unknown): value is InputOptions {
  return (value as object | undefined)?.constructor === Object;
}

/** As tsdown merges `inputOptions` that are an object: in depth, and with the plugins of both. */
function merge(defaults: InputOptions, own: InputOptions): InputOptions {
  const merged = { ...defaults };
  for (const [key, value] of Object.entries(own)) {
    const base = defaults[key];
    if (key === "plugins") merged[key] = [base, value];
    else merged[key] = isPlainObject(base) && isPlainObject(value) ? merge(base, value) : (value ?? base);
  }
  return merged;
}

/**
 * tsdown makes the declarations for CommonJS in a build of their own, and leaves the user's plugins out of it. Only a
 * function can add to that build's plugins: in tsdown 0.21, an object replaces them.
 */
function addToCommonJsDeclarations(config: Config, plugin: object): void {
  const own = config.inputOptions ?? {};
  config.inputOptions = async (defaults, format, build) => {
    const options =
      typeof own === "function" ? ((await own(defaults, format, build)) ?? defaults) : merge(defaults, own);
    return build.cjsDts ? merge(options, { plugins: plugin }) : options;
  };
}

/** The hook that tsdown calls on a plugin, once for each format. */
export function tsdownHooks(lifetime: Lifetime): object {
  const declarations = {
    name: "attrs-ts:declarations",
    ...lifetime.hooks(),
    load: {
      order: "pre",
      filter: { id: /\.d\.[cm]?ts$/ },
      handler(this: PluginContext, id: string) {
        return loadDeclarations(this, lifetime, id);
      },
    },
  };
  return {
    tsdownConfigResolved(config: Config) {
      const { cwd, dts, tsconfig, logger } = config;
      const chosen = dts && typeof dts.tsconfig === "string" ? dts.tsconfig : tsconfig || undefined;
      // tsdown finds a tsconfig.json by itself, and a file in another package has a nearer one.
      lifetime.follow(cwd, chosen && path.basename(chosen) !== "tsconfig.json" ? chosen : undefined);
      if (!dts) return;
      for (const [name, advice] of Object.entries(UNUSED_OPTIONS))
        if (dts[name]) logger.warn(`attrs-ts makes the declarations, so \`dts.${name}\` has no effect. ${advice}`);
      if (config.format === "cjs") addToCommonJsDeclarations(config, declarations);
    },
  };
}
