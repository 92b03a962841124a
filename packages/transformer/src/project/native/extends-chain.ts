import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { parse } from "jsonc-parser";
import { compilerPath, isFile } from "../paths.js";

/** A tsconfig as it is written. The compiler tells neither what one extends nor more of a plugin than its name. */
interface Written {
  readonly fileName: string;
  readonly json: {
    readonly extends?: unknown;
    readonly files?: unknown;
    readonly include?: unknown;
    readonly tsconfig?: unknown;
    readonly compilerOptions?: { readonly plugins?: unknown; readonly outDir?: unknown } | null;
  };
}

function readJson(fileName: string): Written["json"] {
  return parse(fs.readFileSync(fileName, "utf8").replace(/^\uFEFF/, ""), [], { allowTrailingComma: true }) ?? {};
}

function resolveExtended(specifier: string, from: string): string | undefined {
  const inFolder = (folder: string): string | undefined => {
    const base = path.resolve(folder, specifier);
    const entry = isFile(`${base}/package.json`) ? readJson(`${base}/package.json`).tsconfig : undefined;
    const named = typeof entry === "string" ? [path.resolve(base, entry)] : [];
    return [base, `${base}.json`, ...named, `${base}/tsconfig.json`].find(isFile);
  };
  if (/^\.\.?[\\/]/.test(specifier) || path.isAbsolute(specifier)) return inFolder(path.dirname(from));
  const require = createRequire(from);
  try {
    const exported = require.resolve(specifier);
    if (exported.endsWith(".json")) return exported;
  } catch {
    // A package of settings often has no entry point.
  }
  const found = (require.resolve.paths(specifier) ?? []).map(inFolder).find((each) => each !== undefined);
  return found && fs.realpathSync(found);
}

/** A tsconfig and all that it extends, each before those that it overrides. */
export function readChain(fileName: string, seen: readonly string[] = []): Written[] {
  if (seen.includes(fileName)) return [];
  const json = readJson(fileName);
  const bases = [json.extends]
    .flat()
    .flatMap((each) => (typeof each === "string" && resolveExtended(each, fileName)) || []);
  return [{ fileName, json }, ...bases.reverse().flatMap((base) => readChain(compilerPath(base), [...seen, fileName]))];
}

/** The `plugins` option, of which the compiler tells only the names. */
export function pluginsOf(chain: readonly Written[]): unknown {
  return chain.map(({ json }) => json.compilerOptions?.plugins).find((each) => each !== undefined);
}

export function includedFolders(chain: readonly Written[]): string[] {
  const home = path.posix.dirname(chain[0].fileName);
  const owner = chain.find(({ json }) => Array.isArray(json.include));
  if (!owner) return chain.some(({ json }) => json.files) ? [] : [home];
  return (owner.json.include as unknown[])
    .map((pattern) =>
      String(pattern)
        .replace(/[^/]*[*?].*/, "")
        .replace("${configDir}", () => home),
    )
    .map((fixed) => compilerPath(path.resolve(path.dirname(owner.fileName), fixed)))
    .filter((each) => !isFile(each));
}
