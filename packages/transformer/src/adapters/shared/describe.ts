import { isDeclarationFile } from "../../engine/file-kinds.js";
import type { Intrinsic, TupleElement, TypeFacts } from "../../engine/model/checker.js";
import type { Compiler, Entity, Type } from "./compiler.js";

function intrinsicName({ ts: { TypeFlags } }: Compiler, type: Type): Intrinsic | undefined {
  const { flags } = type;
  if (flags & TypeFlags.Any) return ["error", "unresolved"].includes(type.intrinsicName ?? "") ? "unresolved" : "any";
  if (flags & TypeFlags.Unknown) return "unknown";
  if (flags & TypeFlags.Never) return "never";
  if (flags & TypeFlags.VoidLike) return "undefined";
  if (flags & TypeFlags.Null) return "null";
  if (flags & TypeFlags.String) return "string";
  // An enum with computed members has no literals to list.
  if (flags & (TypeFlags.Number | TypeFlags.Enum) && !(flags & (TypeFlags.Union | TypeFlags.Literal))) return "number";
  if (flags & TypeFlags.BigInt) return "bigint";
  if (flags & TypeFlags.Boolean) return "boolean";
  if (flags & TypeFlags.ESSymbolLike) return "symbol";
  return flags & TypeFlags.NonPrimitive ? "object" : undefined;
}

function numberIndexOf({ ts, types }: Compiler, type: Type): Type | undefined {
  return types.indexesOf(type).find(({ key }) => key.flags & ts.TypeFlags.Number)?.value;
}

function tupleElements(compiler: Compiler, type: Type): TupleElement<Type>[] {
  const { ElementFlags } = compiler.ts;
  const { checker, types } = compiler;
  const elements = checker.getTypeArguments(type);
  return types.elementFlagsOf(type).map((flags, index) => {
    if (flags & ElementFlags.Variadic) {
      return {
        type: numberIndexOf(compiler, checker.getApparentType(elements[index])) ?? checker.getAnyType(),
        presence: "rest",
      };
    }
    return {
      type: elements[index],
      presence: flags & ElementFlags.Rest ? "rest" : flags & ElementFlags.Optional ? "optional" : "required",
    };
  });
}

export function objectFlagsOf({ ts }: Compiler, type: Type): number {
  return type.flags & ts.TypeFlags.Object ? (type.objectFlags ?? 0) : 0;
}

/** A class or an interface with its own type parameters. */
export function declaredTypeOf(compiler: Compiler, type: Type): Type {
  return objectFlagsOf(compiler, type) & compiler.ts.ObjectFlags.Reference ? compiler.types.targetOf(type) : type;
}

function describeGlobal(compiler: Compiler, symbol: Entity): TypeFacts<Type> | undefined {
  const { ts, checker, types, declarations, files } = compiler;
  const { name } = symbol;
  const file = declarations.fileOf(symbol);
  if (!file || !isDeclarationFile(file)) return undefined;
  // Node declares its global URL a second time, as a class of `node:url`.
  if (name === "URL" && file.includes("/@types/node/")) return { kind: "global", name, constructible: true };
  if (!(symbol.flags & ts.SymbolFlags.Interface) || symbol.flags & ts.SymbolFlags.Class) return undefined;
  if (checker.resolveName(name, undefined, ts.SymbolFlags.Type, false) !== symbol) return undefined;
  const value = symbol.flags & ts.SymbolFlags.Variable ? checker.getTypeOfSymbol(symbol) : undefined;
  const constructible = !!value && types.constructorsOf(value).length > 0;
  return constructible || files.isDefaultLibrary(file) ? { kind: "global", name, constructible } : undefined;
}

/** The versions of the compiler list the properties of `{ ...a, b }` in different orders. */
function isSpread({ ts, types, declarations }: Compiler, type: Type): boolean {
  const symbol = types.symbolOf(type);
  const node = symbol && symbol.flags & ts.SymbolFlags.ObjectLiteral ? declarations.ofValue(symbol) : undefined;
  return (
    !!node &&
    ts.isObjectLiteralExpression(node) &&
    node.properties.some(({ kind }) => kind === ts.SyntaxKind.SpreadAssignment)
  );
}

function describeObject(compiler: Compiler, type: Type): TypeFacts<Type> {
  const { ts, checker, types } = compiler;
  if (checker.isTupleType(type)) return { kind: "tuple", elements: tupleElements(compiler, type) };
  if (checker.isArrayType(type)) return { kind: "array", element: checker.getTypeArguments(type)[0] };

  const declared = declaredTypeOf(compiler, type);
  const flags = objectFlagsOf(compiler, declared);
  const symbol = flags & ts.ObjectFlags.ClassOrInterface ? types.symbolOf(type) : undefined;
  const global = symbol && describeGlobal(compiler, symbol);
  if (symbol && !global && flags & ts.ObjectFlags.Class)
    return { kind: "class", name: className(compiler, symbol), declared };
  if (types.isCallable(type) || types.constructorsOf(type).length > 0) return { kind: "function" };
  const element = numberIndexOf(compiler, type);
  if (element && checker.isArrayLikeType(type)) return { kind: "array", element };
  return global ?? { kind: "object", mapped: !!(flags & ts.ObjectFlags.Mapped) || isSpread(compiler, type) };
}

/** A default export's symbol is called `default`, and a class expression's has no name of the user's. */
export function className({ ts, declarations }: Compiler, symbol: Entity): string {
  if (!(symbol.flags & ts.SymbolFlags.Class) && symbol.name !== "default") return symbol.name;
  const [declaration] = declarations.all(symbol);
  const name = declaration && ts.getNameOfDeclaration(declaration);
  if (name && ts.isIdentifier(name)) return name.text;
  return declaration && ts.isClassExpression(declaration) ? "__class" : symbol.name;
}

export function describe(compiler: Compiler, type: Type): TypeFacts<Type> {
  const { ts, checker, types } = compiler;
  const name = intrinsicName(compiler, type);
  if (name) return { kind: "intrinsic", name };
  if (type.flags & ts.TypeFlags.Union) return { kind: "union", members: types.partsOf(type) };
  if (type.flags & ts.TypeFlags.Literal) return { kind: "literal", value: types.valueOf(type) };
  if (type.flags & ts.TypeFlags.TemplateLiteral)
    return { kind: "template", texts: type.texts ?? [], types: types.partsOf(type) };
  if (type.flags & ts.TypeFlags.StringMapping)
    return { kind: "mapping", name: (types.symbolOf(type) as Entity).name, type: types.targetOf(type) };

  const members = type.flags & ts.TypeFlags.Intersection ? types.partsOf(type) : undefined;
  const isOpen = (each: Type): boolean => !!(each.flags & (ts.TypeFlags.InstantiableNonPrimitive | ts.TypeFlags.Index));
  if (isOpen(type) || members?.some(isOpen)) {
    const constraint = checker.getBaseConstraintOfType(type);
    if (constraint !== type || isOpen(type))
      return { kind: "open", constraint: constraint === type ? undefined : constraint };
  }
  if (members) {
    // An intersection of conflicting tags is `never`, which the compiler works out only when asked.
    const impossible = checker.isTypeAssignableTo(type, checker.getNeverType());
    return impossible ? { kind: "intrinsic", name: "never" } : { kind: "intersection", members };
  }
  return describeObject(compiler, type);
}
