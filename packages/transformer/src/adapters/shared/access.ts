import type * as ts from "typescript";
import { isDeclarationFile } from "../../engine/file-kinds.js";
import type { ClassAccess } from "../../engine/model/checker.js";
import { endOfOpeningImports } from "../../engine/parse/imports.js";
import { packageOf, relativeSpecifier } from "./specifiers.js";
import type { Compiler, Entity } from "./compiler.js";
import { className } from "./describe.js";
import { modulesOf, resolveAlias } from "./modules.js";

const NAMESPACE_DEPTH = 2;

/** Whether a name reaches its target only through `import type` or `export type`. */
function isTypeOnly({ ts, checker, declarations }: Compiler, symbol: Entity): boolean {
  for (
    let alias: Entity | undefined = symbol;
    alias && alias.flags & ts.SymbolFlags.Alias;
    alias = checker.getImmediateAliasedSymbol(alias)
  ) {
    if (declarations.all(alias).some(ts.isTypeOnlyImportOrExportDeclaration)) return true;
  }
  return false;
}

/** Whether a name's import stands below code, which may need the class before that import has run. */
function isImportedLate({ ts, declarations }: Compiler, symbol: Entity, file: ts.SourceFile): boolean {
  const isAlias = !!(symbol.flags & ts.SymbolFlags.Alias);
  return isAlias && declarations.all(symbol).some(({ pos }) => pos > endOfOpeningImports(ts, file));
}

/** Whether a name's value is the class: it is its name, an import of it, or the constant that holds it. */
function isValueOf(compiler: Compiler, name: Entity, target: Entity): boolean {
  const { ts, checker, types, declarations } = compiler;
  const resolved = resolveAlias(compiler, name);
  const declaration = resolved.flags & ts.SymbolFlags.Variable ? declarations.ofValue(target) : undefined;
  const holds =
    !!declaration && ts.isClassExpression(declaration) && types.symbolOf(checker.getTypeOfSymbol(resolved)) === target;
  return (resolved === target || holds) && !isTypeOnly(compiler, name);
}

/** The names that lead from a module or a namespace to a class. */
function pathIn(compiler: Compiler, container: Entity, target: Entity, depth = 0): string[] | undefined {
  const { ts, checker, types } = compiler;
  // `export type *` lists a name among the exports but not among the module's values.
  const values = checker.getTypeOfSymbol(container);
  const isValue = (each: Entity): boolean => !!types.propertyOf(values, each.name);
  const named = checker.tryGetMemberInModuleExports(className(compiler, target), container);
  if (named && isValueOf(compiler, named, target) && isValue(named)) return [named.name];

  const exported = checker.getExportsOfModule(container).filter(isValue);
  const direct = exported[compiler.each(exported, (each) => isValueOf(compiler, each, target)).indexOf(true)];
  if (direct || depth >= NAMESPACE_DEPTH) return direct && [direct.name];
  for (const each of exported) {
    const inner = resolveAlias(compiler, each);
    const rest =
      inner.flags & ts.SymbolFlags.ValueModule && !isTypeOnly(compiler, each)
        ? pathIn(compiler, inner, target, depth + 1)
        : undefined;
    if (rest) return [each.name, ...rest];
  }
  return undefined;
}

/** The class's own name, or its path through the namespaces around it, if that is in scope. */
function nameInScope(compiler: Compiler, target: Entity, scope: ts.Node): string | undefined {
  const { ts, checker, declarations } = compiler;
  const path = [className(compiler, target)];
  const declaration = declarations.ofValue(target);
  const holder = declaration?.parent;
  if (holder && ts.isVariableDeclaration(holder)) path[0] = holder.name.getText();
  for (let node: ts.Node | undefined = declaration; node; node = node.parent) {
    if (ts.isModuleDeclaration(node)) path.unshift(node.name.text);
    else if (path.length > 1 || node !== declaration) continue;
    const found = checker.resolveName(path[0], scope, ts.SymbolFlags.Value, false);
    if (!found || isTypeOnly(compiler, found) || isImportedLate(compiler, found, scope.getSourceFile())) continue;
    if (
      path.length === 1 ? isValueOf(compiler, found, target) : pathIn(compiler, resolveAlias(compiler, found), target)
    )
      return path.join(".");
  }
  return undefined;
}

function importOf(compiler: Compiler, target: Entity, file: ts.SourceFile): ClassAccess | undefined {
  const { ts, checker, declarations, files } = compiler;
  const declaring = declarations.fileOf(target);
  if (!declaring || declaring === file.fileName) return undefined;
  const imported = modulesOf(compiler, file).filter(({ statement }) => ts.isImportDeclaration(statement));
  const through = (specifier: string, module: Entity | undefined): ClassAccess | undefined => {
    const path = module && pathIn(compiler, module, target);
    return path && { via: "import", specifier, path };
  };

  const itself = imported.find(({ module }) => declarations.fileOf(module) === declaring);
  const written = itself && through(itself.specifier, itself.module);
  if (written) return written;
  // A file of this project is imported directly: going through an index file would load all that it lists.
  if (!isDeclarationFile(declaring) && !files.isForeign(declaring)) {
    const specifier = relativeSpecifier(
      file.fileName,
      declaring,
      imported.map((each) => each.specifier),
    );
    return through(specifier, checker.getSymbolAtLocation(files.parsed(declaring) as ts.SourceFile));
  }
  for (const { specifier, module } of imported) {
    const found = through(specifier, module);
    if (found) return found;
  }
  const name = packageOf(declaring);
  return name ? through(name, files.resolve(name, file)) : undefined;
}

/** How code in the statement list `scope` can name a class. */
export function accessTo(
  compiler: Compiler,
  target: Entity,
  scope: ts.Node,
  preferImport: boolean,
): ClassAccess | undefined {
  const { ts, declarations } = compiler;
  const imported = preferImport && importOf(compiler, target, scope.getSourceFile());
  if (imported) return imported;
  const declaration = declarations.ofValue(target);
  const isAmbient =
    declaration &&
    !isDeclarationFile(declaration.getSourceFile().fileName) &&
    ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient;
  const name = nameInScope(compiler, target, scope);
  if (name !== undefined) return { via: "name", name };
  // `declare class` in a source file has nothing behind it to import.
  return isAmbient ? undefined : importOf(compiler, target, scope.getSourceFile());
}
