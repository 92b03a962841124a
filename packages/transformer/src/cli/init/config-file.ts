// Reads a tsconfig without a compiler, as TypeScript 7 has no parser that keeps positions.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { getNodeValue, parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import { UserError } from "../../project/user-error.js";
import { displayName, placeOf, readSource, type SourceText } from "../../project/source-files.js";

interface Settings {
  readonly extends?: unknown;
  readonly files?: unknown;
  readonly include?: unknown;
  readonly references?: unknown;
  readonly compilerOptions?: Readonly<Record<string, unknown>>;
}

export interface ConfigFile {
  readonly source: SourceText;
  /** `undefined` for a file that is empty but for comments, which tsc accepts. */
  readonly root: Node | undefined;
  readonly settings: Settings;
}

export function readConfigFile(fileName: string): ConfigFile {
  const source = readSource(fileName);
  const errors: ParseError[] = [];
  const root = parseTree(source.text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length > 0) {
    const problem = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, " $&")
      .toLowerCase();
    throw new UserError(`${placeOf(source, errors[0].offset)}: syntax error: ${problem}.`);
  }
  if (root && root.type !== "object") throw new UserError(`${displayName(fileName)} must hold an object.`);
  return { source, root, settings: root ? (getNodeValue(root) as Settings) : {} };
}

function resolveBase(name: string, from: string): string {
  const require = createRequire(fs.realpathSync(from));
  const isPath = /^\.\.?[\\/]/.test(name) || path.isAbsolute(name);
  const base = isPath ? path.resolve(path.dirname(from), name) : name;
  for (const candidate of [base, `${base}.json`, `${base}/tsconfig.json`]) {
    try {
      const found = require.resolve(candidate);
      if (!/\.[cm]?js$/.test(found)) return found;
    } catch {
      // The next spelling may be the one.
    }
  }
  throw new UserError(`${displayName(from)} extends '${name}', which cannot be found.`);
}

/** The compiler options of a file, over those of all that it extends. */
export function effectiveOptions(
  { source, settings }: ConfigFile,
  below: readonly string[] = [],
): Record<string, unknown> {
  const { fileName } = source;
  if (below.includes(fileName)) throw new UserError(`${displayName(fileName)} extends itself.`);
  const bases = [settings.extends].flat().filter((name) => typeof name === "string");
  const inherited = bases.map((name) =>
    effectiveOptions(readConfigFile(resolveBase(name, fileName)), [...below, fileName]),
  );
  return Object.assign({}, ...inherited, settings.compilerOptions) as Record<string, unknown>;
}
