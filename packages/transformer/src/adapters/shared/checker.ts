import type * as ts from "typescript";
import type { Checker, ClassInfo, Intrinsic, PropertyFacts, Range, Site } from "../../engine/model/checker.js";
import { isDeclarationFile, isSourceFile } from "../../engine/file-kinds.js";
import { docCommentOf } from "../../engine/parse/doc-comment.js";
import { initializerReads } from "../../engine/parse/early-reads.js";
import { asMarker, CLASS_MARKERS } from "../../engine/parse/markers.js";
import { outlineOf, type Outline } from "../../engine/parse/outline.js";
import { isClass, staticName } from "../../engine/parse/syntax.js";
import { PHANTOM } from "../../engine/sign/phantom.js";
import { accessTo } from "./access.js";
import type { Compiler, Entity, Type } from "./compiler.js";
import { className, declaredTypeOf, describe, objectFlagsOf } from "./describe.js";
import { Effects } from "./effects.js";
import { LoadOrder } from "./load-order.js";
import { memoize } from "./memoize.js";
import { originFinder } from "./origin.js";
import { typesWrittenIn } from "./written-types.js";

function classNodeAt({ ts, files }: Compiler, { fileName, offset }: Site): ts.ClassLikeDeclaration {
  let found: ts.ClassLikeDeclaration | undefined;
  const visit = (node: ts.Node): boolean => {
    if (offset < node.pos || offset >= node.end) return false;
    if (isClass(ts, node)) found = node;
    node.forEachChild(visit);
    return true;
  };
  files.parsed(fileName)?.forEachChild(visit);
  if (!found) throw new Error(`attrs-ts: the program does not hold the signed text of ${fileName}`);
  return found;
}

/** The outermost node that fills a range. */
function nodeAt({ files }: Compiler, { fileName, offset, end }: Range): ts.Node {
  const visit = (node: ts.Node): ts.Node | undefined => {
    if (offset < node.pos || end > node.end) return undefined;
    return node.end === end && node.getStart() === offset ? node : node.forEachChild(visit);
  };
  const found = files.parsed(fileName)?.forEachChild(visit);
  if (!found) throw new Error(`attrs-ts: the program does not hold the signed text of ${fileName}`);
  return found;
}

/** The innermost statement list around a site. */
function scopeAt({ ts, files }: Compiler, { fileName, offset }: Site): ts.Node {
  let scope = files.parsed(fileName) as ts.Node;
  const visit = (node: ts.Node): boolean => {
    if (offset <= node.pos || offset >= node.end) return false;
    if (ts.isBlock(node) || ts.isModuleBlock(node)) scope = node;
    node.forEachChild(visit);
    return true;
  };
  scope.forEachChild(visit);
  return scope;
}

function propertyFacts({ ts, checker, declarations }: Compiler, property: Entity): PropertyFacts<Type> {
  const type = checker.getTypeOfSymbol(property);
  // The compiler spells a symbol key `__@iterator@12`, and a `#private` one `__#3@#name`.
  const escaped = property.escapedName as string;
  const symbolName = /^__@([^@]*)/.exec(escaped)?.[1];
  return {
    name: symbolName ?? property.name,
    symbol: symbolName !== undefined,
    optional: !!(property.flags & ts.SymbolFlags.Optional),
    public: !escaped.startsWith("__#") && property.name !== PHANTOM && !declarations.isRestricted(property),
    type,
  };
}

function typeArgumentsOf(compiler: Compiler, type: Type): readonly Type[] {
  const { ts, checker, types } = compiler;
  if (!(objectFlagsOf(compiler, type) & ts.ObjectFlags.Reference)) return [];
  const { outer, local } = types.arityOf(types.targetOf(type));
  return local > 0 ? checker.getTypeArguments(type).slice(outer, outer + local) : [];
}

function nameOf(compiler: Compiler, type: Type): ReturnType<Checker<Type>["nameOf"]> {
  const { ts, checker, types } = compiler;
  const alias = types.aliasOf(type);
  if (alias || objectFlagsOf(compiler, type) & ts.ObjectFlags.Anonymous) return alias;
  const symbol = types.symbolOf(type);
  const named = symbol && symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.Enum);
  if (!named || checker.isArrayType(type)) return undefined;
  return { name: className(compiler, symbol), typeArguments: typeArgumentsOf(compiler, type) };
}

function classInfo(compiler: Compiler, declared: Type): ClassInfo<Type> {
  const { ts, checker, types, declarations } = compiler;
  const symbol = types.symbolOf(declared);
  const merged = symbol && symbol.flags & ts.SymbolFlags.Class ? declarations.all(symbol) : [];
  const declaration = merged.find((node) => isClass(ts, node));
  const isRoot = merged.length === 1 && !!declaration && !declaration.heritageClauses;
  const mayExtend = !isRoot && objectFlagsOf(compiler, declared) & ts.ObjectFlags.ClassOrInterface;
  const bases = mayExtend ? checker.getBaseTypes(declared) : [];
  const members = declaration?.members ?? ([] as readonly ts.ClassElement[]);
  const annotated = members.some(({ name }) => staticName(ts, name) === PHANTOM);
  return {
    abstract: !!declaration && !!(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Abstract),
    parents: bases
      .flatMap((base) => (base.flags & ts.TypeFlags.Intersection ? types.partsOf(base) : [base]))
      .map((base) => declaredTypeOf(compiler, base)),
    annotated,
    declaresConstructor: members.some(ts.isConstructorDeclaration),
    merged: merged.some(({ kind }) => kind === ts.SyntaxKind.InterfaceDeclaration),
    initializerReads: annotated ? [] : initializerReads(ts, members),
  };
}

function declaredTypeAt({ ts, checker, types }: Compiler, node: ts.ClassLikeDeclaration): Type {
  const type = checker.getTypeAtLocation(node);
  // The type of a class expression is that of its constructor.
  return ts.isClassExpression(node) ? checker.getDeclaredTypeOfSymbol(types.symbolOf(type) as Entity) : type;
}

function declarerOf(compiler: Compiler, type: Type, name: string): Type | undefined {
  const { ts, checker, declarations } = compiler;
  const property = checker.getPropertiesOfType(type).find((each) => each.name === name);
  const owner = property && declarations.all(property).at(0)?.parent;
  return owner && isClass(ts, owner) ? declaredTypeAt(compiler, owner) : undefined;
}

function isInProject({ types, declarations, files }: Compiler, declared: Type): boolean {
  const file = declarations.fileOf(types.symbolOf(declared));
  return !!file && !isDeclarationFile(file) && !files.isForeign(file);
}

function outline(compiler: Compiler, declared: Type): Outline {
  const { ts, types, declarations } = compiler;
  const symbol = types.symbolOf(declared);
  const node = symbol && symbol.flags & ts.SymbolFlags.Class ? declarations.ofValue(symbol) : undefined;
  const found = outlineOf(ts, node && isClass(ts, node) ? node.members : []);
  return isInProject(compiler, declared) ? found : { ...found, data: [] };
}

function commentOf({ ts, checker, types, declarations }: Compiler, type: Type, property?: string): string | undefined {
  const symbol =
    property === undefined
      ? types.symbolOf(type)
      : checker.getPropertiesOfType(type).find(({ name }) => name === property);
  for (const declaration of symbol ? declarations.all(symbol) : []) {
    const isAliased =
      declaration.kind === ts.SyntaxKind.TypeLiteral && declaration.parent.kind === ts.SyntaxKind.TypeAliasDeclaration;
    const { text } = declaration.getSourceFile();
    const span = docCommentOf(text, isAliased ? declaration.parent : declaration);
    if (span) return text.slice(span.start, span.end);
  }
  return undefined;
}

function markerOf(compiler: Compiler, type: Type): string | undefined {
  const { checker, types, declarations, files } = compiler;
  const symbol = types.symbolOf(type);
  const fileName = symbol && asMarker(symbol.name) && declarations.fileOf(symbol);
  const file = fileName && files.parsed(fileName);
  // Only the runtime's own module declares all the markers side by side.
  const module = file && checker.getSymbolAtLocation(file);
  return module && CLASS_MARKERS.every((name) => checker.tryGetMemberInModuleExports(name, module))
    ? symbol.name
    : undefined;
}

function parentNeedsArguments(compiler: Compiler, site: Site): boolean {
  const { ts, checker, types, declarations } = compiler;
  const parent = classNodeAt(compiler, site).heritageClauses?.find(
    ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
  )?.types[0];
  const constructors = parent ? types.constructorsOf(checker.getTypeAtLocation(parent.expression)) : [];
  const isRequired = (parameter: Entity): boolean => {
    const node = declarations.ofValue(parameter) as ts.ParameterDeclaration | undefined;
    return node?.kind === ts.SyntaxKind.Parameter && !node.dotDotDotToken && !checker.isOptionalParameter(node);
  };
  return constructors.length > 0 && constructors.every((parameters) => parameters.some(isRequired));
}

function primitivesOf({ checker, each }: Compiler, type: Type): Intrinsic[] {
  const primitives: [Intrinsic, Type][] = [
    ["string", checker.getStringType()],
    ["number", checker.getNumberType()],
    ["bigint", checker.getBigIntType()],
    ["boolean", checker.getBooleanType()],
    ["symbol", checker.getESSymbolType()],
  ];
  return each(primitives, ([name, primitive]) => (checker.isTypeAssignableTo(primitive, type) ? [name] : [])).flat();
}

/** Signing gives each annotated class the phantom property. */
function hasAnnotatedClasses({ files }: Compiler): boolean {
  const isOwn = (name: string): boolean => isSourceFile(name) && !files.isForeign(name);
  return files.names().some((name) => isOwn(name) && !!files.parsed(name)?.text.includes(`"${PHANTOM}"`));
}

/** The engine's view of a program that holds the signed text. */
export function createChecker(compiler: Compiler): Checker<Type> {
  const { ts, checker, types, declarations, each } = compiler;
  const described = memoize((type: Type) => describe(compiler, type));
  const loadOrder = new LoadOrder(compiler);
  const symbolOf = (type: Type): Entity => types.symbolOf(type) as Entity;
  const classesIn = memoize((fileName: string) =>
    memoize((offset: number) => classNodeAt(compiler, { fileName, offset })),
  );
  const classNode = ({ fileName, offset }: Site): ts.ClassLikeDeclaration => classesIn(fileName)(offset);
  const scopesIn = memoize((fileName: string) => memoize((offset: number) => scopeAt(compiler, { fileName, offset })));
  const writtenIn = memoize((owner: Type) => memoize((name: string) => typesWrittenIn(compiler, owner, name)));
  const accessFrom = memoize((scope: ts.Node) =>
    memoize((preferImport: boolean) => memoize((target: Entity) => accessTo(compiler, target, scope, preferImport))),
  );
  let isAnnotatedProject: boolean | undefined;

  return {
    strictNullChecks: compiler.strictNullChecks,
    isolatedDeclarations: compiler.isolatedDeclarations,
    classAt: (site) => declaredTypeAt(compiler, classNode(site)),
    typeAt: (range) => checker.getTypeAtLocation(nodeAt(compiler, range)),
    describe: described,
    isIntrinsic: (type) => !(type.flags & ts.TypeFlags.Object) && described(type).kind === "intrinsic",
    nameOf: memoize((type) => nameOf(compiler, type)),
    typeArguments: (type) => typeArgumentsOf(compiler, type),
    properties: memoize((type) =>
      each(checker.getPropertiesOfType(type), (property) => propertyFacts(compiler, property)),
    ),
    property: (type, name) => types.propertyOf(type, name),
    typesWrittenIn: (owner, property) => writtenIn(owner)(property),
    declarerOf: (type, name) => declarerOf(compiler, type, name),
    indexes: (type) => types.indexesOf(type),
    primitivesOf: (type) => primitivesOf(compiler, type),
    classInfo: memoize((declared) => classInfo(compiler, declared)),
    commentOf: (type, property) => commentOf(compiler, type, property),
    markerOf: (type) => markerOf(compiler, type),
    hasNoEffect: (range, called) => new Effects(compiler).isAbsent(nodeAt(compiler, range), called),
    outline: memoize((declared) => outline(compiler, declared)),
    isInProject: (declared) => isInProject(compiler, declared),
    hasAnnotatedClasses: () => (isAnnotatedProject ??= hasAnnotatedClasses(compiler)),
    parentNeedsArguments: (site) => parentNeedsArguments(compiler, site),
    originOf: originFinder(compiler),
    constructedBy: (type) => types.constructedBy(type),
    access: (declared, { fileName, offset }, preferImport = false) =>
      accessFrom(scopesIn(fileName)(offset))(preferImport)(symbolOf(declared)),
    importBreaksLoading(declared, fileName) {
      const to = declarations.fileOf(symbolOf(declared));
      return to !== undefined && loadOrder.breaks(fileName, to);
    },
  };
}
