import path from "node:path";

const SOURCE_EXTENSION = /(\.d)?\.([cm]?)tsx?$/;

/**
 * The specifier by which one file of a project imports another. It is spelt like the file's other relative imports,
 * and where there are none with `.js`, which every kind of module resolution accepts.
 */
export function relativeSpecifier(from: string, to: string, others: readonly string[]): string {
  const relative = path.posix.relative(path.posix.dirname(from), to).replace(/^(?!\.\.?\/)/, "./");
  const model = others.find((specifier) => specifier.startsWith(".") && !specifier.endsWith(".json"));
  if (model !== undefined && SOURCE_EXTENSION.test(model) && !relative.includes(".d.")) return relative;
  const bare = model !== undefined && !/\.[cm]?[jt]sx?$/.test(model);
  return relative.replace(SOURCE_EXTENSION, (_, __, prefix: string) => (bare && !prefix ? "" : `.${prefix}js`));
}

/** The package that a file under `node_modules` belongs to, as an import names it. */
export function packageOf(fileName: string): string | undefined {
  const name = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(fileName)?.[1];
  return name?.startsWith("@types/") ? name.slice("@types/".length).replace(/^(.+)__/, "@$1/") : name;
}
