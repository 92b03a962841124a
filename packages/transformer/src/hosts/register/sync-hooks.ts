import Module from "node:module";
import type { Hooks } from "./hooks.js";

/** What Node's types leave out. `registerHooks` came in 22.15. */
interface Loader {
  registerHooks(hooks: Hooks): { deregister(): void };
  _load(...args: unknown[]): unknown;
}

const loader = Module as unknown as Loader;

/** Before these, a synchronous `load` hook gives each imported CommonJS file a `require` that lacks parts. */
const FIRST_SOUND_VERSIONS: Readonly<Record<number, string>> = { 22: "22.22.3", 24: "24.11.1", 25: "25.1.0" };

export const hasSyncHooks = "registerHooks" in Module;

function isSound(): boolean {
  const { node } = process.versions;
  const major = parseInt(node);
  const first = FIRST_SOUND_VERSIONS[major];
  return first ? node.localeCompare(first, "en", { numeric: true }) >= 0 : major > 25;
}

function requiringAllCommonJs(hooks: Hooks): Hooks {
  return {
    ...hooks,
    load(url, context, next) {
      const loaded = hooks.load(url, context, next) as { readonly format?: string };
      const isImported = new Set(context.conditions).has("import");
      return isImported && loaded.format === "commonjs" && url.startsWith("file:") ? hooks.facadeAt(url) : loaded;
    },
  };
}

/** While Deno has a `load` hook, its `require` fails on JSON and on ES modules. So the hooks rest during a `require`. */
function registerOnDeno(hooks: Hooks): void {
  let registered: ReturnType<Loader["registerHooks"]> | undefined = loader.registerHooks(hooks);
  const { _load: load } = loader;
  loader._load = (...args) => {
    if (!registered) return load.apply(loader, args);
    registered.deregister();
    registered = undefined;
    try {
      return load.apply(loader, args);
    } finally {
      registered = loader.registerHooks(hooks);
    }
  };
}

export function registerSyncHooks(hooks: Hooks): void {
  if (process.versions.deno) registerOnDeno(hooks);
  else loader.registerHooks(isSound() ? hooks : requiringAllCommonJs(hooks));
}
