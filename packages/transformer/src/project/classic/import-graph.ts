import type * as ts from "typescript";

/** What the compiler has collected from a file: `import()` types and `require` too, which statements would not show. */
interface Collected extends ts.SourceFile {
  readonly imports?: readonly ts.StringLiteralLike[];
  readonly moduleAugmentations?: readonly ts.Node[];
}

/** Which files of a program can give a type to which. */
export class ImportGraph {
  private readonly edges = new Map<ts.SourceFile, readonly ts.SourceFile[]>();
  /** The files that need no import to take effect. */
  readonly global: readonly ts.SourceFile[];

  constructor(
    typescript: typeof ts,
    private readonly program: ts.Program,
  ) {
    this.global = program
      .getSourceFiles()
      .filter((file) => !program.isSourceFileDefaultLibrary(file) && !file.fileName.endsWith(".json"))
      .filter((file: Collected) => !typescript.isExternalModule(file) || file.moduleAugmentations?.length);
  }

  /** Every other file whose declarations `file` can see, apart from the compiler's own libraries. */
  visibleFrom(file: ts.SourceFile): string[] {
    const reached = new Set([file, ...this.global]);
    for (const each of reached) for (const next of this.importsOf(each)) reached.add(next);
    reached.delete(file);
    return Array.from(reached, ({ fileName }) => fileName);
  }

  importsOf(file: Collected): readonly ts.SourceFile[] {
    let files = this.edges.get(file);
    if (!files) {
      const checker = this.program.getTypeChecker();
      const declarations = (file.imports ?? []).flatMap(
        (name) => checker.getSymbolAtLocation(name)?.declarations ?? [],
      );
      this.edges.set(file, (files = declarations.map((declaration) => declaration.getSourceFile())));
    }
    return files;
  }
}
