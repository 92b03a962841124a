import type * as ts from "typescript";
import type { Checker, ClassInfo, Intrinsic, PropertyFacts, Site, TypeFacts } from "../../engine/model/checker.js";
import { PHANTOM } from "../../engine/sign/phantom.js";
import { accessTo } from "./access.js";
import { className, describe, objectFlagsOf, type Compiler } from "./describe.js";
import { LoadOrder } from "./load-order.js";
import { fileOf } from "./modules.js";

function classNodeAt({ ts, program }: Compiler, { fileName, offset }: Site): ts.ClassLikeDeclaration {
  let found: ts.ClassLikeDeclaration | undefined;
  const visit = (node: ts.Node): boolean => {
    if (offset < node.pos || offset >= node.end) return false;
    if (ts.isClassLike(node)) found = node;
    node.forEachChild(visit);
    return true;
  };
  program.getSourceFile(fileName)?.forEachChild(visit);
  if (!found) throw new Error(`attrs-ts: the program does not hold the signed text of ${fileName}`);
  return found;
}

function propertyFacts({ ts, checker }: Compiler, property: ts.Symbol): PropertyFacts<ts.Type> {
  // The compiler spells a symbol key `__@iterator@12`, and a `#private` one `__#3@#name`.
  const escaped = property.escapedName as string;
  const symbolName = /^__@([^@]*)/.exec(escaped)?.[1];
  const declaration = property.valueDeclaration;
  const restricted =
    declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return {
    name: symbolName ?? property.name,
    symbol: symbolName !== undefined,
    optional: !!(property.flags & ts.SymbolFlags.Optional),
    public: !restricted && !escaped.startsWith("__#") && property.name !== PHANTOM,
    type: checker.getTypeOfSymbol(property),
  };
}

function typeArgumentsOf({ ts, checker }: Compiler, type: ts.Type): readonly ts.Type[] {
  if (!(objectFlagsOf(type) & ts.ObjectFlags.Reference)) return [];
  const { target } = type as ts.TypeReference;
  const outer = target.outerTypeParameters?.length ?? 0;
  return checker
    .getTypeArguments(type as ts.TypeReference)
    .slice(outer, outer + (target.localTypeParameters?.length ?? 0));
}

function nameOf(compiler: Compiler, type: ts.Type): ReturnType<Checker<ts.Type>["nameOf"]> {
  const { ts, checker } = compiler;
  if (type.aliasSymbol) return { name: type.aliasSymbol.name, typeArguments: type.aliasTypeArguments ?? [] };
  const symbol = type.getSymbol();
  const named = symbol && symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.Enum);
  if (!named || checker.isArrayType(type) || objectFlagsOf(type) & ts.ObjectFlags.Anonymous) return undefined;
  return {
    name: className(compiler, symbol),
    typeArguments: type.flags & ts.TypeFlags.Object ? typeArgumentsOf(compiler, type) : [],
  };
}

function classInfo({ ts, checker }: Compiler, declared: ts.Type): ClassInfo<ts.Type> {
  const symbol = declared.getSymbol();
  const declaration = symbol?.declarations?.find(ts.isClassLike);
  const bases = declared.isClassOrInterface() ? checker.getBaseTypes(declared) : [];
  return {
    abstract: !!declaration && !!(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Abstract),
    parents: bases
      .flatMap((base) => (base.isIntersection() ? base.types : [base]))
      .map((base) => (base as ts.TypeReference).target ?? base),
    annotated: !!symbol?.members?.has(ts.escapeLeadingUnderscores(PHANTOM)),
    declaresConstructor: !!declaration?.members.some(ts.isConstructorDeclaration),
  };
}

function parentNeedsArguments(compiler: Compiler, site: Site): boolean {
  const { ts, checker } = compiler;
  const parent = classNodeAt(compiler, site).heritageClauses?.find(
    ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
  )?.types[0];
  const signatures = parent ? checker.getTypeAtLocation(parent.expression).getConstructSignatures() : [];
  const isRequired = ({ valueDeclaration: node }: ts.Symbol): boolean =>
    !!node && ts.isParameter(node) && !node.dotDotDotToken && !checker.isOptionalParameter(node);
  return signatures.length > 0 && signatures.every(({ parameters }) => parameters.some(isRequired));
}

/** The engine's view of a TypeScript 5 or 6 program that holds the signed text. */
export function createClassicChecker(typescript: typeof ts, program: ts.Program): Checker<ts.Type> {
  const checker = program.getTypeChecker();
  const compiler: Compiler = { ts: typescript, program, checker };
  const loadOrder = new LoadOrder(compiler);
  const described = new Map<ts.Type, TypeFacts<ts.Type>>();
  const primitives: [Intrinsic, ts.Type][] = [
    ["string", checker.getStringType()],
    ["number", checker.getNumberType()],
    ["bigint", checker.getBigIntType()],
    ["boolean", checker.getBooleanType()],
    ["symbol", checker.getESSymbolType()],
  ];
  const { strict = parseInt(typescript.version) >= 6, strictNullChecks = strict } = program.getCompilerOptions();

  return {
    strictNullChecks,
    classAt(site) {
      const type = checker.getTypeAtLocation(classNodeAt(compiler, site));
      return checker.getDeclaredTypeOfSymbol(type.symbol);
    },
    describe(type) {
      let facts = described.get(type);
      if (!facts) described.set(type, (facts = describe(compiler, type)));
      return facts;
    },
    nameOf: (type) => nameOf(compiler, type),
    typeArguments: (type) => typeArgumentsOf(compiler, type),
    properties: (type) => checker.getPropertiesOfType(type).map((property) => propertyFacts(compiler, property)),
    property(type, name) {
      const property = checker.getPropertyOfType(type, name);
      return property && checker.getTypeOfSymbol(property);
    },
    indexes: (type) => checker.getIndexInfosOfType(type).map(({ keyType, type: value }) => ({ key: keyType, value })),
    primitivesOf: (type) =>
      primitives.filter(([, primitive]) => checker.isTypeAssignableTo(primitive, type)).map(([name]) => name),
    classInfo: (declared) => classInfo(compiler, declared),
    parentNeedsArguments: (site) => parentNeedsArguments(compiler, site),
    access(declared, site) {
      const scope = typescript.findAncestor(
        classNodeAt(compiler, site),
        (node) => typescript.isBlock(node) || typescript.isModuleBlock(node) || !node.parent,
      );
      return accessTo(compiler, declared.symbol, scope as ts.Node);
    },
    importBreaksLoading(declared, fileName) {
      const [from, to] = [program.getSourceFile(fileName), fileOf(declared.symbol)];
      return !!from && !!to && loadOrder.breaks(from, to);
    },
  };
}
