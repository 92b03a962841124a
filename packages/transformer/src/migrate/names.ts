import { Node, type SourceFile, SyntaxKind } from "ts-morph";

/** A name that new code may use in a file. It is declared only if the final text does use it. */
export type Binding = { readonly local: string } & (
  { readonly module: string; readonly name: string; readonly isType: boolean } | { readonly code: string }
);

const WISHES = new Map([
  ["validators", ["v", "validators"]],
  ["ValidationError", ["ValidationError", "ValidatorError"]],
]);

/** Every identifier in a file that is not the name of a property. */
function variableNames(file: SourceFile): Set<string> {
  const names = file.getDescendantsOfKind(SyntaxKind.Identifier).filter((node) => {
    const parent = node.getParent();
    const keyed = Node.isPropertyAccessExpression(parent) || Node.isPropertyNamed(parent);
    return !keyed || parent.getNameNode() !== node;
  });
  return new Set(names.map((node) => node.getText()));
}

/** Hands out names that collide with nothing in their file. */
export class Names {
  private readonly files = new Map<SourceFile, { taken: Set<string>; bindings: Map<string, Binding> }>();

  /** `runtimeModule` is the name under which the project has the runtime. */
  constructor(readonly runtimeModule: string) {}

  private of(file: SourceFile): { taken: Set<string>; bindings: Map<string, Binding> } {
    const known = this.files.get(file) ?? { taken: variableNames(file), bindings: new Map<string, Binding>() };
    this.files.set(file, known);
    return known;
  }

  private bind(file: SourceFile, key: string, wishes: readonly string[], make: (local: string) => Binding): string {
    const { taken, bindings } = this.of(file);
    const known = bindings.get(key);
    if (known) return known.local;
    let local = wishes.find((wish) => !taken.has(wish));
    for (let count = 2; !local || taken.has(local); count++) local = `${wishes[0]}${count}`;
    taken.add(local);
    bindings.set(key, make(local));
    return local;
  }

  imported(file: SourceFile, module: string, name: string, isType = false): string {
    const existing = file
      .getImportDeclarations()
      .filter(
        (declaration) => declaration.getModuleSpecifierValue() === module && (isType || !declaration.isTypeOnly()),
      )
      .flatMap((declaration) => declaration.getNamedImports())
      .find((specifier) => specifier.getName() === name && (isType || !specifier.isTypeOnly()));
    if (existing) return existing.getAliasNode()?.getText() ?? name;
    const wishes = WISHES.get(name) ?? [name];
    return this.bind(file, `${module} ${name}`, wishes, (local) => ({ local, module, name, isType }));
  }

  runtime(file: SourceFile, name: string): string {
    return this.imported(file, this.runtimeModule, name);
  }

  /** A function that is added at the end of the file. */
  helper(file: SourceFile, name: string, write: (local: string) => string): string {
    return this.bind(file, name, [name], (local) => ({ local, code: write(local) }));
  }

  bindings(file: SourceFile): Binding[] {
    return [...this.of(file).bindings.values()];
  }
}
