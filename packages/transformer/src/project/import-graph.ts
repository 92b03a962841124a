import type * as ts from "typescript";
import type { Compiler, Vocabulary } from "../adapters/shared/compiler.js";

/** What the compiler has collected from a file: `import()` types and `require` too, which statements would not show. */
interface Collected extends ts.SourceFile {
  readonly imports?: readonly ts.StringLiteralLike[];
  readonly moduleAugmentations?: readonly ts.Node[];
}

/** Whether a file's declarations need no import to take effect. */
export function isGlobal(ts: Vocabulary, file: Collected): boolean {
  const isUmd = file.statements.some(({ kind }) => kind === ts.SyntaxKind.NamespaceExportDeclaration);
  return !ts.isExternalModule(file) || !!file.moduleAugmentations?.length || isUmd;
}

/** Which files of a program can give a type to which. */
export class ImportGraph {
  private readonly edges = new Map<string, readonly string[]>();
  private global: readonly string[] | undefined;

  constructor(private readonly compiler: Compiler) {}

  /** Every other file whose declarations a file can see, apart from the compiler's own libraries. */
  visibleFrom(fileName: string): string[] {
    const reached = this.reachedFrom([fileName, ...(this.global ??= this.findGlobal())]);
    reached.delete(fileName);
    return Array.from(reached);
  }

  /** These files, and all that they import, directly or not. */
  reachedFrom(fileNames: readonly string[]): Set<string> {
    const reached = new Set(fileNames);
    for (let level = Array.from(reached); level.length > 0;) {
      const imported = this.compiler.each(level, (each) => this.importsOf(each)).flat();
      level = imported.filter((each) => !reached.has(each) && reached.add(each));
    }
    return reached;
  }

  /** The files that need no import to take effect. */
  findGlobal(): string[] {
    const { ts, files, each } = this.compiler;
    return each(files.names(), (fileName) => {
      if (fileName.endsWith(".json") || files.isDefaultLibrary(fileName)) return [];
      return isGlobal(ts, files.parsed(fileName) as ts.SourceFile) ? [fileName] : [];
    }).flat();
  }

  importsOf(fileName: string): readonly string[] {
    let found = this.edges.get(fileName);
    if (!found) {
      const { checker, declarations, files, each } = this.compiler;
      const file: Collected | undefined = files.parsed(fileName);
      const modules = each(file?.imports ?? [], (name) => checker.getSymbolAtLocation(name));
      this.edges.set(fileName, (found = modules.flatMap((module) => (module ? declarations.filesOf(module) : []))));
    }
    return found;
  }
}
