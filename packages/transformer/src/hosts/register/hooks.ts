// Node's module hooks. Each returns what `next` returns or a plain value, so they serve as both the synchronous and the
// asynchronous kind.
import path from "node:path";
import { fileURLToPath } from "node:url";
import { TYPESCRIPT_FILE } from "../../project/paths.js";
import { sourceImported } from "../shared/resolve.js";
import { compile, formatOf } from "./compile.js";

function typeScriptFileAt(url: string | undefined): string | undefined {
  const fileName = url?.startsWith("file:") ? fileURLToPath(url) : undefined;
  return fileName && TYPESCRIPT_FILE.test(fileName) ? fileName : undefined;
}

/** Node's name for the format of a TypeScript file; `undefined` for any other. */
export function formatAt(url: string): "module" | "commonjs" | undefined {
  const fileName = typeScriptFileAt(url);
  if (!fileName) return undefined;
  return formatOf(fileName) === "esm" ? "module" : "commonjs";
}

export function resolve<Context extends { parentURL?: string }, Result>(
  specifier: string,
  context: Context,
  next: (specifier: string, context: Context) => Result,
): Result {
  const [, target, suffix] = /^([^?]*)(.*)$/s.exec(specifier) as string[];
  const importer = typeScriptFileAt(context.parentURL);
  const source = sourceImported(target, importer);
  if (!importer || !source) return next(specifier, context);
  // Relative again, as `require` takes no URL and `import` no Windows path.
  return next(`./${path.relative(path.dirname(importer), source).replaceAll(path.sep, "/")}${suffix}`, context);
}

export function load<Context, Result>(
  url: string,
  context: Context,
  next: (url: string, context: Context) => Result,
): Result | { format: string; source: string; shortCircuit: true } {
  const format = formatAt(url);
  return format ? { format, source: compile(fileURLToPath(url)), shortCircuit: true } : next(url, context);
}
