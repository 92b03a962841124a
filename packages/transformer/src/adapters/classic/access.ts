import type * as ts from "typescript";
import type { ClassAccess } from "../../engine/model/checker.js";
import { packageOf, relativeSpecifier } from "../specifiers.js";
import { className, type Compiler } from "./describe.js";
import { fileOf, modulesOf, resolveAlias } from "./modules.js";

const NAMESPACE_DEPTH = 2;

/** Whether a name reaches its target only through `import type` or `export type`. */
function isTypeOnly(compiler: Compiler, symbol: ts.Symbol): boolean {
  const { ts, checker } = compiler;
  for (
    let alias: ts.Symbol | undefined = symbol;
    alias && alias.flags & ts.SymbolFlags.Alias;
    alias = checker.getImmediateAliasedSymbol(alias)
  ) {
    if (alias.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)) return true;
  }
  return false;
}

/** Whether a name's value is the class: it is its name, an import of it, or the constant that holds it. */
function isValueOf(compiler: Compiler, name: ts.Symbol, target: ts.Symbol): boolean {
  const { ts, checker } = compiler;
  const resolved = resolveAlias(compiler, name);
  const holds =
    resolved.flags & ts.SymbolFlags.Variable &&
    target.valueDeclaration &&
    ts.isClassExpression(target.valueDeclaration);
  return (
    (resolved === target || (!!holds && checker.getTypeOfSymbol(resolved).getSymbol() === target)) &&
    !isTypeOnly(compiler, name)
  );
}

/** The names that lead from a module or a namespace to a class. */
function pathIn(compiler: Compiler, container: ts.Symbol, target: ts.Symbol, depth = 0): string[] | undefined {
  const { ts, checker } = compiler;
  // `export type *` lists a name among the exports but not among the module's values.
  const values = checker.getTypeOfSymbol(container);
  const isValue = (each: ts.Symbol): boolean => !!checker.getPropertyOfType(values, each.name);
  const named = checker.tryGetMemberInModuleExports(className(compiler, target), container);
  if (named && isValueOf(compiler, named, target) && isValue(named)) return [named.name];

  const exported = checker.getExportsOfModule(container).filter(isValue);
  const direct = exported.find((each) => isValueOf(compiler, each, target));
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
function nameInScope(compiler: Compiler, target: ts.Symbol, scope: ts.Node): string | undefined {
  const { ts, checker } = compiler;
  const path = [className(compiler, target)];
  const holder = target.valueDeclaration?.parent;
  if (holder && ts.isVariableDeclaration(holder)) path[0] = holder.name.getText();
  for (let node: ts.Node | undefined = target.valueDeclaration; node; node = node.parent) {
    if (ts.isModuleDeclaration(node)) path.unshift(node.name.text);
    else if (path.length > 1 || node !== target.valueDeclaration) continue;
    const found = checker.resolveName(path[0], scope, ts.SymbolFlags.Value, false);
    if (!found || isTypeOnly(compiler, found)) continue;
    if (
      path.length === 1 ? isValueOf(compiler, found, target) : pathIn(compiler, resolveAlias(compiler, found), target)
    )
      return path.join(".");
  }
  return undefined;
}

function importOf(compiler: Compiler, target: ts.Symbol, file: ts.SourceFile): ClassAccess | undefined {
  const { ts, checker, program } = compiler;
  const declaring = fileOf(target);
  if (!declaring || declaring === file) return undefined;
  const imported = modulesOf(compiler, file).filter(({ statement }) => ts.isImportDeclaration(statement));
  const through = (specifier: string, module: ts.Symbol | undefined): ClassAccess | undefined => {
    const path = module && pathIn(compiler, module, target);
    return path && { via: "import", specifier, path };
  };

  const itself = imported.find(({ module }) => fileOf(module) === declaring);
  const written = itself && through(itself.specifier, itself.module);
  if (written) return written;
  // A file of this project is imported directly: going through an index file would load all that it lists.
  if (
    !declaring.isDeclarationFile &&
    !program.isSourceFileFromExternalLibrary(declaring) &&
    !isOfAnotherProject(compiler, declaring)
  ) {
    const specifier = relativeSpecifier(
      file.fileName,
      declaring.fileName,
      imported.map((each) => each.specifier),
    );
    return through(specifier, checker.getSymbolAtLocation(declaring));
  }
  for (const { specifier, module } of imported) {
    const found = through(specifier, module);
    if (found) return found;
  }
  const name = packageOf(declaring.fileName);
  const resolved =
    name &&
    ts.resolveModuleName(
      name,
      file.fileName,
      program.getCompilerOptions(),
      ts.sys,
      undefined,
      undefined,
      file.impliedNodeFormat,
    );
  const entry = resolved && resolved.resolvedModule && program.getSourceFile(resolved.resolvedModule.resolvedFileName);
  return name && entry ? through(name, checker.getSymbolAtLocation(entry)) : undefined;
}

/** The editor reads a referenced project's sources in the place of its .d.ts files. */
function isOfAnotherProject({ program }: Compiler, file: ts.SourceFile): boolean {
  return !!program
    .getResolvedProjectReferences()
    ?.some((project) => project?.commandLine.fileNames.includes(file.fileName));
}

/** How code in the statement list `scope` can name a class. */
export function accessTo(compiler: Compiler, target: ts.Symbol, scope: ts.Node): ClassAccess | undefined {
  const { ts } = compiler;
  const declaration = target.valueDeclaration;
  const isAmbient =
    declaration &&
    !declaration.getSourceFile().isDeclarationFile &&
    ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient;
  const name = nameInScope(compiler, target, scope);
  if (name !== undefined) return { via: "name", name };
  // `declare class` in a source file has nothing behind it to import.
  return isAmbient ? undefined : importOf(compiler, target, scope.getSourceFile());
}
