// tsdown makes declarations from the source as written, so they would lack every generated member. It loads each as a
// module named `x.d.ts`, and a plugin that loads those first can give the right ones.
import fs from "node:fs";
import path from "node:path";
import { isFile, isInstalled } from "../../project/paths.js";
import { SourceFile, type Output } from "../shared/source-file.js";
import { watchInBuild, type PluginContext } from "../shared/watching.js";
import type { Lifetime } from "./lifetime.js";

interface InputOptions {
  readonly plugins?: unknown;
}

type Build = [format: string, context: { readonly cjsDts: boolean }];

/** The part of tsdown's `ResolvedConfig` that is used. */
interface Config {
  readonly cwd: string;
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

/** tsdown makes the declarations for CommonJS in a build of their own, and leaves the user's plugins out of it. */
function addToCommonJsDeclarations(config: Config, plugin: object): void {
  const own = config.inputOptions;
  if (typeof own !== "function") {
    config.inputOptions = { ...own, plugins: [own?.plugins, plugin] };
    return;
  }
  config.inputOptions = async (defaults, ...build) => {
    const options = (await own(defaults, ...build)) ?? defaults;
    return { ...options, plugins: [options.plugins, plugin] };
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
      addToCommonJsDeclarations(config, declarations);
    },
  };
}
