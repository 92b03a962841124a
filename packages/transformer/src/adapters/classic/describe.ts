import type * as ts from "typescript";
import type { Intrinsic, TupleElement, TypeFacts } from "../../engine/model/checker.js";

/** The host's compiler and one of its programs. Flag values differ between versions, so none is imported. */
export interface Compiler {
  readonly ts: typeof ts;
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
}

function intrinsicName({ ts: { TypeFlags } }: Compiler, type: ts.Type): Intrinsic | undefined {
  const { flags } = type;
  if (flags & TypeFlags.Any)
    return ["error", "unresolved"].includes((type as { intrinsicName?: string }).intrinsicName ?? "")
      ? "unresolved"
      : "any";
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

function literalValue({ checker }: Compiler, type: ts.Type): string | number | bigint | boolean {
  const { value } = type as Partial<ts.LiteralType>;
  if (value === undefined) return checker.typeToString(type) === "true";
  return typeof value === "object" ? BigInt(`${value.negative ? "-" : ""}${value.base10Value}`) : value;
}

function tupleElements(
  { ts: { ElementFlags }, checker }: Compiler,
  type: ts.TupleTypeReference,
): TupleElement<ts.Type>[] {
  const types = checker.getTypeArguments(type);
  return type.target.elementFlags.map((flags, index) => {
    if (flags & ElementFlags.Variadic) {
      return {
        type: checker.getApparentType(types[index]).getNumberIndexType() ?? checker.getAnyType(),
        presence: "rest",
      };
    }
    return {
      type: types[index],
      presence: flags & ElementFlags.Rest ? "rest" : flags & ElementFlags.Optional ? "optional" : "required",
    };
  });
}

export function objectFlagsOf(type: ts.Type): ts.ObjectFlags {
  return (type as Partial<ts.ObjectType>).objectFlags ?? (0 as ts.ObjectFlags);
}

function describeGlobal({ ts, program, checker }: Compiler, symbol: ts.Symbol): TypeFacts<ts.Type> | undefined {
  const { name } = symbol;
  const file = symbol.declarations?.[0]?.getSourceFile();
  if (!file?.isDeclarationFile) return undefined;
  // Node declares its global URL a second time, as a class of `node:url`.
  if (name === "URL" && file.fileName.includes("/@types/node/")) return { kind: "global", name, constructible: true };
  if (!(symbol.flags & ts.SymbolFlags.Interface) || symbol.flags & ts.SymbolFlags.Class) return undefined;
  if (checker.resolveName(name, undefined, ts.SymbolFlags.Type, false) !== symbol) return undefined;
  const value = symbol.flags & ts.SymbolFlags.Variable ? checker.getTypeOfSymbol(symbol) : undefined;
  const constructible = !!value && value.getConstructSignatures().length > 0;
  return constructible || program.isSourceFileDefaultLibrary(file)
    ? { kind: "global", name, constructible }
    : undefined;
}

function describeObject(compiler: Compiler, type: ts.Type): TypeFacts<ts.Type> {
  const { ts, checker } = compiler;
  if (checker.isTupleType(type))
    return { kind: "tuple", elements: tupleElements(compiler, type as ts.TupleTypeReference) };
  if (checker.isArrayType(type))
    return { kind: "array", element: checker.getTypeArguments(type as ts.TypeReference)[0] };

  const symbol = type.getSymbol();
  const target = objectFlagsOf(type) & ts.ObjectFlags.Reference ? (type as ts.TypeReference).target : type;
  const global =
    symbol && objectFlagsOf(target) & ts.ObjectFlags.ClassOrInterface ? describeGlobal(compiler, symbol) : undefined;
  if (symbol && !global && objectFlagsOf(target) & ts.ObjectFlags.Class)
    return { kind: "class", name: className(compiler, symbol), declared: target };
  if (type.getCallSignatures().length > 0 || type.getConstructSignatures().length > 0) return { kind: "function" };
  const element = type.getNumberIndexType();
  if (element && checker.isArrayLikeType(type)) return { kind: "array", element };
  return global ?? { kind: "object", mapped: !!(objectFlagsOf(type) & ts.ObjectFlags.Mapped) };
}

/** A default export's symbol is called `default`, and a class expression's `__class`. */
export function className({ ts }: Compiler, symbol: ts.Symbol): string {
  const name = symbol.declarations?.[0] && ts.getNameOfDeclaration(symbol.declarations[0]);
  return name && ts.isIdentifier(name) ? name.text : symbol.name;
}

export function describe(compiler: Compiler, type: ts.Type): TypeFacts<ts.Type> {
  const { ts, checker } = compiler;
  const name = intrinsicName(compiler, type);
  if (name) return { kind: "intrinsic", name };
  if (type.isUnion()) return { kind: "union", members: type.types };
  if (type.flags & ts.TypeFlags.Literal) return { kind: "literal", value: literalValue(compiler, type) };
  if (type.flags & ts.TypeFlags.TemplateLiteral) {
    const { texts, types } = type as ts.TemplateLiteralType;
    return { kind: "template", texts, types };
  }
  if (type.flags & ts.TypeFlags.StringMapping)
    return { kind: "mapping", name: type.symbol.name, type: (type as ts.StringMappingType).type };

  const isOpen = (each: ts.Type): boolean =>
    !!(each.flags & (ts.TypeFlags.InstantiableNonPrimitive | ts.TypeFlags.Index));
  if (isOpen(type) || (type.isIntersection() && type.types.some(isOpen))) {
    const constraint = checker.getBaseConstraintOfType(type);
    if (constraint !== type || isOpen(type))
      return { kind: "open", constraint: constraint === type ? undefined : constraint };
  }
  if (type.isIntersection()) {
    // An intersection of conflicting tags is `never`, which the compiler works out only when asked.
    const impossible = checker.isTypeAssignableTo(type, checker.getNeverType());
    return impossible ? { kind: "intrinsic", name: "never" } : { kind: "intersection", members: type.types };
  }
  return describeObject(compiler, type);
}
