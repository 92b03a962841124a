import type * as ts from "typescript";
import type { Compiler, Entity, Type } from "./compiler.js";

/** The types that a property's annotation names, in the order of the text. An alias is followed by what it names. */
export function typesWrittenIn({ ts, checker, declarations }: Compiler, owner: Type, name: string): Type[] {
  const types: Type[] = [];
  const followed = new Set<Entity>();
  const visitAnnotations = (symbol: Entity): void => {
    for (const declaration of declarations.all(symbol)) {
      const { type } = declaration as { readonly type?: ts.Node };
      if (type) visit(type);
    }
  };
  const visit = (node: ts.Node): void => {
    if (node.kind === ts.SyntaxKind.TypeReference) {
      types.push(checker.getTypeAtLocation(node));
      const named = checker.getSymbolAtLocation((node as ts.TypeReferenceNode).typeName);
      const symbol = named && named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
      if (symbol && symbol.flags & ts.SymbolFlags.TypeAlias && !followed.has(symbol)) {
        followed.add(symbol);
        visitAnnotations(symbol);
      }
    }
    node.forEachChild(visit);
  };
  const property = checker.getPropertiesOfType(owner).find((each) => each.name === name);
  if (property) visitAnnotations(property);
  return types;
}
