// Follows an import through the files that re-export it, by their syntax.
import type * as ts from "typescript";
import { RUNTIME_SPECIFIERS } from "../file-kinds.js";
import { Imports, type Origin } from "./imports.js";
import { isText, type Syntax } from "./syntax.js";

/** How a host finds the file behind an import. It gives what `read` gives, or `undefined` if there is no such file. */
export type OpenModule = <Result>(
  specifier: string,
  importer: string,
  read: (file: ts.SourceFile) => Result,
) => Result | undefined;

export interface Reexport {
  /** Absent for `export *`. */
  readonly exported?: ts.ModuleExportName;
  readonly origin: Origin;
}

/** What a file exports from other modules, directly or after importing it. */
export function reexportsOf(syntax: Syntax, file: ts.SourceFile, imports: Imports): Reexport[] {
  return file.statements.flatMap((statement): Reexport[] => {
    if (statement.kind !== syntax.SyntaxKind.ExportDeclaration) return [];
    const { exportClause: clause, moduleSpecifier: from, isTypeOnly } = statement as ts.ExportDeclaration;
    const specifier = from && isText(syntax, from) ? from.text : undefined;
    if (isTypeOnly) return [];
    if (clause?.kind !== syntax.SyntaxKind.NamedExports)
      return specifier === undefined ? [] : [{ exported: clause?.name, origin: { specifier } }];
    return clause.elements.flatMap(({ name, propertyName = name }) => {
      const origin = specifier === undefined ? imports.originOf(propertyName) : { specifier, name: propertyName.text };
      return origin ? [{ exported: name, origin }] : [];
    });
  });
}

/**
 * The runtime's specifier, if `path` leads to one of its exports from the module `specifier`. `path` is the exported
 * name, which may stand after those of namespaces. A re-export that renames it is not followed.
 */
export type TraceImport = (specifier: string, path: readonly string[]) => string | undefined;

export function importTracer(syntax: Syntax, fileName: string, open: OpenModule | undefined): TraceImport {
  function trace(importer: string, specifier: string, path: readonly string[], seen: Set<string>): string | undefined {
    if (RUNTIME_SPECIFIERS.includes(specifier)) return path.length === 1 ? specifier : undefined;
    const [first, ...rest] = path;
    return open?.(specifier, importer, (file) => {
      const visit = `${file.fileName} ${path.join(".")}`;
      if (seen.has(visit)) return undefined;
      seen.add(visit);
      const reexports = reexportsOf(syntax, file, new Imports(syntax, file));
      const named = reexports.find(({ exported }) => exported?.text === first)?.origin;
      if (named) {
        const inner = named.name === undefined ? rest : [named.name, ...rest];
        return inner.at(-1) === path.at(-1) ? trace(file.fileName, named.specifier, inner, seen) : undefined;
      }
      if (declares(syntax, file, first)) return undefined;
      for (const { exported, origin } of reexports) {
        const found = !exported && trace(file.fileName, origin.specifier, path, seen);
        if (found) return found;
      }
      return undefined;
    });
  }
  return (specifier, path) => trace(fileName, specifier, path, new Set());
}

/** Whether a file exports something of its own under a name, which `export *` then leaves out. */
function declares({ SyntaxKind }: Syntax, file: ts.SourceFile, name: string): boolean {
  return file.statements.some((statement) => {
    const { modifiers = [], declarationList } = statement as Partial<ts.VariableStatement>;
    const { exportClause } = statement as Partial<ts.ExportDeclaration>;
    const listed: readonly ts.Node[] | undefined = (exportClause as ts.NamedExports | undefined)?.elements;
    const isExported = modifiers.some(({ kind }) => kind === SyntaxKind.ExportKeyword);
    const nodes = listed ?? (isExported ? (declarationList?.declarations ?? [statement]) : []);
    return nodes.some((node) => (node as ts.NamedDeclaration).name?.getText() === name);
  });
}
