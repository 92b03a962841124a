// The hooks for a Node without `registerHooks`, which runs them in a thread of their own.
import * as hooks from "./hooks.js";

const entries = new Set<string>();

export const resolve: typeof hooks.resolve = (specifier, context, next) => {
  if (context.parentURL === undefined) entries.add(specifier);
  return hooks.resolve(specifier, context, next);
};

export async function load(...[url, context, next]: Parameters<typeof hooks.load>): Promise<unknown> {
  // Given a source, Node would run a CommonJS program with a `require` that lacks `cache` and `extensions`.
  const isCommonJsEntry = entries.has(url) && hooks.formatAt(url) === "commonjs";
  return isCommonJsEntry ? { format: "commonjs", shortCircuit: true } : hooks.load(url, context, next);
}
