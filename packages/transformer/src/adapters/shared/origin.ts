// Which library declares a type. A codec is tied to its type by that, whichever file or package names the type.
import fs from "node:fs";
import path from "node:path";
import type * as ts from "typescript";
import { isDeclarationFile } from "../../engine/file-kinds.js";
import type { Origin } from "../../engine/model/checker.js";
import { isClass, postfixOf, staticName } from "../../engine/parse/syntax.js";
import type { Compiler, Entity, Type } from "./compiler.js";
import { className } from "./describe.js";
import { memoize } from "./memoize.js";
import { packageOf } from "./specifiers.js";

function readName(directory: string): string | undefined {
  try {
    return (JSON.parse(fs.readFileSync(path.join(directory, "package.json"), "utf8")) as { name?: string }).name;
  } catch {
    return undefined;
  }
}

/** The public members that a class's own body requires. A plugin's declarations may add some that are never loaded. */
function membersOf({ ts, declarations }: Compiler, symbol: Entity): string[] {
  const skipped = ts.ModifierFlags.Static | ts.ModifierFlags.NonPublicAccessibilityModifier;
  const body = declarations.all(symbol).find((node) => isClass(ts, node))?.members ?? ([] as ts.ClassElement[]);
  const names = body
    .filter((member) => !(ts.getCombinedModifierFlags(member) & skipped))
    .filter((member) => postfixOf(member as ts.PropertyDeclaration)?.kind !== ts.SyntaxKind.QuestionToken)
    .flatMap(({ name }) => (name?.kind === ts.SyntaxKind.Identifier ? (staticName(ts, name) ?? []) : []));
  return [...new Set(names)];
}

export function originFinder(compiler: Compiler): (type: Type) => Origin | undefined {
  const { ts, checker, types, declarations, files } = compiler;
  // A package of a workspace is reached through a link, so its path does not name it.
  const packageAround: (directory: string) => string = memoize(
    (directory: string) =>
      readName(directory) ?? (path.dirname(directory) === directory ? "" : packageAround(path.dirname(directory))),
  );
  return memoize((type: Type) => {
    const symbol = types.symbolOf(type);
    const file = declarations.fileOf(symbol);
    if (!symbol || !file || !(isDeclarationFile(file) || files.isForeign(file))) return undefined;
    const isDeclared = symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
    const name = isDeclared ? className(compiler, symbol) : types.aliasOf(type)?.name;
    if (!name) return undefined;
    const library = files.isDefaultLibrary(file) ? "" : (packageOf(file) ?? packageAround(path.dirname(file)));
    const isMethod = ({ flags }: Entity): boolean =>
      !!(flags & ts.SymbolFlags.Method) && !(flags & ts.SymbolFlags.Optional);
    return {
      name,
      id: `${library}:${name}`,
      hasMethods: checker.getPropertiesOfType(type).some(isMethod),
      members: symbol.flags & ts.SymbolFlags.Class ? membersOf(compiler, symbol) : [],
    };
  });
}
