import { ANNOTATION_SIGN } from "../../engine/file-kinds.js";
import { expectChanges } from "../../project/disk-watch.js";
import { TYPESCRIPT_FILE } from "../../project/paths.js";
import { UserError } from "../../project/user-error.js";
import { checkOptions, type Options } from "../shared/options.js";
import { checkTypes, type BuildPlaces } from "./type-check.js";

interface WebpackConfig {
  readonly module: { readonly rules: unknown[] };
  readonly plugins: unknown[];
}

/** The part of `NextConfig` that is used. */
interface NextConfig {
  readonly turbopack?: { readonly rules?: Readonly<Record<string, unknown>> };
  readonly webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
  readonly typescript?: { readonly ignoreBuildErrors?: boolean; readonly tsconfigPath?: string };
  readonly compiler?: { readonly runAfterProductionCompile?: (places: BuildPlaces) => Promise<void> };
}

const LOADER = require.resolve("../bundlers/loader.js");
const HOT_LOADER = require.resolve("./hot-loader.js");
const TYPESCRIPT_GLOB = "*.{ts,tsx,mts,cts}";

function withTurbopackRules({ turbopack }: NextConfig, options: Options): NextConfig["turbopack"] {
  const rule = (loader: string, where: object): object => ({
    condition: { all: [{ content: ANNOTATION_SIGN }, where] },
    loaders: [{ loader, options }],
  });
  const isHot = { all: ["browser", "development"] };
  const { [TYPESCRIPT_GLOB]: own = [], ...others } = turbopack?.rules ?? {};
  // Rules run in the order of their keys, and the types are read from the source as it was written.
  const rules = { [TYPESCRIPT_GLOB]: [rule(HOT_LOADER, isHot), rule(LOADER, { not: isHot }), own].flat(), ...others };
  return { ...turbopack, rules };
}

function withWebpackRule({ webpack }: NextConfig, options: Options): NextConfig["webpack"] {
  return (config, context) => {
    config.module.rules.push({ test: TYPESCRIPT_FILE, enforce: "pre", use: [{ loader: LOADER, options }] });
    config.plugins.push({
      apply: ({ hooks }: { hooks: { compile: { tap(name: string, listener: () => void): void } } }) =>
        hooks.compile.tap("attrs-ts", expectChanges),
    });
    return webpack ? webpack(config, context) : config;
  };
}

/** Next.js runs plain tsc, which would report every generated member as missing. So `attrs-ts check` takes its place. */
function withOwnTypeCheck({ typescript, compiler }: NextConfig): NextConfig {
  if (typescript?.ignoreBuildErrors) return {};
  return {
    typescript: { ...typescript, ignoreBuildErrors: true },
    compiler: {
      ...compiler,
      async runAfterProductionCompile(places) {
        await checkTypes(places, typescript?.tsconfigPath ?? "tsconfig.json");
        await compiler?.runAfterProductionCompile?.(places);
      },
    },
  };
}

function extend(config: unknown, { tsconfig }: Options): unknown {
  if (config instanceof Promise) return config.then((resolved) => extend(resolved, { tsconfig }));
  if (typeof config === "function") return (...args: unknown[]) => extend(config(...args), { tsconfig });
  if (typeof config !== "object" || config === null)
    throw new UserError("withAttrs takes a Next.js config: an object, or a function that returns one.");
  const given: NextConfig = config;
  const chosen = tsconfig ?? given.typescript?.tsconfigPath;
  // Turbopack refuses options that JSON would change, such as an undefined one.
  const options = chosen === undefined ? {} : { tsconfig: chosen };
  return {
    ...given,
    turbopack: withTurbopackRules(given, options),
    webpack: withWebpackRule(given, options),
    ...withOwnTypeCheck(given),
  };
}

/** Sets Next.js up to expand annotated classes, under Turbopack and webpack. A type error still fails the build. */
function withAttrs<Config extends object = object>(nextConfig?: Config, options?: Options): Config {
  return extend(nextConfig ?? {}, checkOptions(options)) as Config;
}

export = withAttrs;
