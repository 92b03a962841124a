import { readPluginOptions, type PluginOptions } from "../engine/plugin-options.js";

/** The plugin's name when the two packages are installed, and when the repository's root is. */
export const PLUGIN_NAMES = ["@attrs-ts/transformer", "attrs-ts/transformer"];

interface Entry {
  readonly name?: unknown;
  readonly transform?: unknown;
  readonly defaults?: unknown;
  readonly warnings?: unknown;
}

export function isOurEntry(entry: Entry | null): boolean {
  return PLUGIN_NAMES.some((name) => entry?.name === name || entry?.transform === name);
}

/** `plugins` is the compiler option of that name. A project without the entry gets the built-in defaults. */
export function pluginOptionsOf(plugins: unknown): PluginOptions {
  return readPluginOptions(Array.isArray(plugins) ? (plugins as Entry[]).find(isOurEntry) : undefined);
}
