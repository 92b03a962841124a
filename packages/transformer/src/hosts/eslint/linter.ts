import { createRequire } from "node:module";
import path from "node:path";
import type * as ts from "typescript";
import { canResolve } from "../../project/paths.js";
import { UserError } from "../../project/user-error.js";

/** The part of a `WeakMap` that typescript-eslint gives to rules. */
export interface NodeMap<Key, Value> {
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
}

export interface Services {
  /** `null` unless the user has asked for types. */
  readonly program: ts.Program | null;
  readonly esTreeNodeToTSNodeMap: NodeMap<object, ts.Node>;
  readonly tsNodeToESTreeNodeMap: NodeMap<ts.Node, object>;
}

export interface Parsed {
  readonly ast: object;
  readonly services: Services;
}

/** The project's typescript-eslint, and the compiler that it runs on. */
export interface Linter {
  readonly typescript: typeof ts;
  parseForESLint(text: string, options: unknown): Parsed;
}

const PARSER = "@typescript-eslint/parser";

const linters = new Map<string, Linter>();

/** Where the parser can be resolved from. Under pnpm, a project that has `typescript-eslint` cannot reach it itself. */
function parserHome(directory: string): string | undefined {
  if (!canResolve("typescript-eslint", directory)) return canResolve(PARSER, directory) ? directory : undefined;
  return path.dirname(createRequire(path.join(directory, "package.json")).resolve("typescript-eslint"));
}

function load(directory: string): Linter {
  const home = parserHome(directory) ?? parserHome(process.cwd());
  if (!home) throw new UserError(`typescript-eslint is not installed in ${directory}.`);
  const parser = createRequire(path.join(home, "package.json")).resolve(PARSER);
  const require = createRequire(parser);
  return { typescript: require("typescript") as typeof ts, parseForESLint: (require(parser) as Linter).parseForESLint };
}

export function linterFor(fileName: string): Linter {
  const directory = path.resolve(fileName, "..");
  let linter = linters.get(directory);
  if (!linter) linters.set(directory, (linter = load(directory)));
  return linter;
}
