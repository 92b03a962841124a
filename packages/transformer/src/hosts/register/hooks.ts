import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { mayBeAnnotated } from "../../engine/index.js";
import { TYPESCRIPT_FILE } from "../../project/paths.js";
import { sourceImported } from "../shared/resolve.js";
import { facadeOf } from "./commonjs.js";
import { compile, formatOf, type Report } from "./compile.js";

interface Context {
  readonly parentURL?: string;
  readonly conditions?: Iterable<string>;
  readonly importAttributes?: { readonly type?: string };
}

type Next = (target: string, context: Context) => unknown;

/** Each returns what `next` returns or a plain value, so they serve as both the synchronous and the asynchronous kind. */
export interface Hooks {
  resolve(specifier: string, context: Context, next: Next): unknown;
  load(url: string, context: Context, next: Next): unknown;
  /** What `load` returns to have a CommonJS file run through `require`. */
  facadeAt(url: string): object;
}

function typeScriptFileAt(url: string | undefined): string | undefined {
  const fileName = url?.startsWith("file:") ? fileURLToPath(url) : undefined;
  return fileName && TYPESCRIPT_FILE.test(fileName) ? fileName : undefined;
}

/** Deno compiles TypeScript itself, by the settings in deno.json. */
function isLeftToRuntime(fileName: string): boolean {
  return !!process.versions.deno && !mayBeAnnotated(fileName, fs.readFileSync(fileName, "utf8"));
}

function moduleOf(source: string): object {
  return { format: "module", source, shortCircuit: true };
}

export function createHooks(report: Report | undefined): Hooks {
  const entries = new Set<string>();
  const facadeAt = (url: string): object => moduleOf(facadeOf(fileURLToPath(url), entries.has(url)));
  return {
    facadeAt,
    resolve(specifier, context, next) {
      if (context.parentURL === undefined) entries.add(specifier);
      const [, target, suffix] = /^([^?]*)(.*)$/s.exec(specifier) as string[];
      const importer = typeScriptFileAt(context.parentURL);
      const source = sourceImported(target, importer);
      if (!importer || !source) return next(specifier, context);
      // Relative again, as `require` takes no URL and `import` no Windows path.
      return next(`./${path.relative(path.dirname(importer), source).replaceAll(path.sep, "/")}${suffix}`, context);
    },
    load(url, context, next) {
      const fileName = typeScriptFileAt(url);
      if (!fileName || context.importAttributes?.type || isLeftToRuntime(fileName)) return next(url, context);
      return formatOf(fileName) === "esm" ? moduleOf(compile(fileName, report)) : facadeAt(url);
    },
  };
}
