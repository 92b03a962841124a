import path from "node:path";
import type * as ts from "typescript";
import type { Node, SourceFile } from "typescript-7/ast";
import type * as native from "typescript-7/sync";
import type { Compiler, Declarations, Files, TypeChecker, Types } from "../shared/compiler.js";
import { memoize } from "../shared/memoize.js";
import type { Library } from "./library.js";
import { Questions } from "./questions.js";

/** A program of TypeScript 7 that holds the signed text. */
export interface NativeProgram {
  readonly library: Library;
  readonly api: native.API;
  readonly program: native.Program;
  /** Whether a file is a source of a referenced project. */
  isOfAnotherProject(fileName: string): boolean;
}

interface Context extends NativeProgram {
  readonly checker: native.Checker;
  readonly questions: Questions;
}

const toNative = (node: ts.Node): Node => node as unknown as Node;

function createTypeChecker({ library: { sync }, checker, questions }: Context): TypeChecker {
  const ask = questions.define.bind(questions);
  const intrinsic = ask((name: "Any" | "BigInt" | "Boolean" | "ESSymbol" | "Never" | "Number" | "String") =>
    checker[`get${name}Type`].gen(),
  );
  const assignableFrom = memoize((source: native.Type) =>
    ask((target: native.Type) => checker.isTypeAssignableTo.gen(source, target)),
  );
  const resolveIn = memoize((meaning: number) =>
    memoize((location: ts.Node | undefined) =>
      ask((name: string) => checker.resolveName.gen(name, meaning, location && toNative(location))),
    ),
  );
  const exportsIn = memoize((module: native.Symbol) =>
    ask((name: string) => checker.getMemberInModuleExports.gen(module, name)),
  );
  const isArray = ask(checker.isArrayType.gen);
  const isReference = (type: native.Type): boolean => sync.isTypeReference(type) && !sync.isClassOrInterfaceType(type);

  return {
    getAliasedSymbol: ask(checker.getAliasedSymbol.gen),
    getAnyType: () => intrinsic("Any"),
    getApparentType: ask(checker.getApparentType.gen),
    getBaseConstraintOfType: ask(checker.getBaseConstraintOfType.gen),
    getBaseTypes: ask(checker.getBaseTypes.gen),
    getBigIntType: () => intrinsic("BigInt"),
    getBooleanType: () => intrinsic("Boolean"),
    getDeclaredTypeOfSymbol: ask(checker.getDeclaredTypeOfSymbol.gen),
    getESSymbolType: () => intrinsic("ESSymbol"),
    getExportSymbolOfSymbol: ask(checker.getExportSymbolOfSymbol.gen),
    getExportsOfModule: ask(checker.getExportsOfModule.gen),
    getImmediateAliasedSymbol: ask(checker.getImmediateAliasedSymbol.gen),
    getNeverType: () => intrinsic("Never"),
    getNumberType: () => intrinsic("Number"),
    getPropertiesOfType: ask(checker.getPropertiesOfType.gen),
    getStringType: () => intrinsic("String"),
    getSymbolAtLocation: ask((node: ts.Node) => checker.getSymbolAtLocation.gen(toNative(node))),
    getTypeArguments: ask(checker.getTypeArguments.gen),
    getTypeAtLocation: ask((node: ts.Node) => checker.getTypeAtLocation.gen(toNative(node))),
    getTypeOfSymbol: ask((symbol: native.Symbol) => checker.getTypeOfSymbol.gen(symbol)),
    isArrayLikeType: ask(checker.isArrayLikeType.gen),
    isArrayType: (type: native.Type) => isReference(type) && isArray(type),
    isOptionalParameter: ask((node: ts.Node) => checker.isOptionalParameter.gen(toNative(node) as never)),
    isTupleType: sync.isTupleType,
    isTypeAssignableTo: (source: native.Type, target: native.Type) => assignableFrom(source)(target),
    resolveName: (name, location, meaning) => resolveIn(meaning)(location)(name),
    tryGetMemberInModuleExports: (name, module: native.Symbol) => exportsIn(module)(name),
  };
}

function createTypes({ library: { sync }, checker, questions }: Context): Types {
  const ask = questions.define.bind(questions);
  const targetOf = ask((type: native.TypeReference) => type.getTarget.gen());
  const propertyNamed = memoize((name: string) =>
    ask((type: native.Type) => checker.getTypeOfPropertyOfType.gen(type, name)),
  );
  const shapeOf = ask(function* (type: native.Type) {
    const [calls, constructors, indexes] = yield* sync.all(
      checker.getSignaturesOfType.gen(type, sync.SignatureKind.Call),
      checker.getSignaturesOfType.gen(type, sync.SignatureKind.Construct),
      checker.getIndexInfosOfType.gen(type),
    );
    return {
      isCallable: calls.length > 0,
      constructors: yield* sync.all(...constructors.map((signature) => signature.getParameters.gen())),
      indexes: indexes.map(({ keyType: key, valueType: value }) => ({ key, value })),
    };
  });
  return {
    symbolOf: ask((type: native.Type) => type.getSymbol.gen()),
    aliasOf: ask(function* (type: native.Type) {
      const symbol = yield* type.getAliasSymbol.gen();
      return symbol && { name: symbol.name, typeArguments: yield* type.getAliasTypeArguments.gen() };
    }),
    propertyOf: (type: native.Type, name) => propertyNamed(name)(type),
    partsOf: ask((type: native.UnionType) => type.getTypes.gen()),
    targetOf,
    arityOf: ask(function* (target: native.InterfaceType) {
      const [outer, local] = yield* sync.all(target.getOuterTypeParameters.gen(), target.getLocalTypeParameters.gen());
      return { outer: outer.length, local: local.length };
    }),
    elementFlagsOf: (tuple: native.TypeReference) => (targetOf(tuple) as native.TupleType).elementFlags,
    valueOf: (literal: native.LiteralType) => literal.value,
    indexesOf: (type: native.Type) => shapeOf(type).indexes,
    isCallable: (type: native.Type) => shapeOf(type).isCallable,
    constructedBy: ask(function* (type: native.Type) {
      const [first] = yield* checker.getSignaturesOfType.gen(type, sync.SignatureKind.Construct);
      return first && (yield* checker.getReturnTypeOfSignature.gen(first));
    }),
    constructorsOf: (type: native.Type) => shapeOf(type).constructors,
  };
}

function createDeclarations({ library, api, program }: Context, files: Files): Declarations {
  const { SyntaxKind, ModifierFlags, getCombinedModifierFlags } = library.ts;
  // A handle spells its file in lower case where the file system ignores case.
  const names = new Map(files.names().map((name) => [api.getCanonicalFileName(name), name]));
  const resolve = (handle: native.NodeHandle): ts.Declaration =>
    handle.resolve(program.getProject()) as unknown as ts.Declaration;
  const signatures: number[] = [SyntaxKind.PropertySignature, SyntaxKind.MethodSignature];
  return {
    all: (symbol: native.Symbol) => symbol.declarations.map(resolve),
    ofValue: ({ valueDeclaration }: native.Symbol) => valueDeclaration && resolve(valueDeclaration),
    fileOf: (symbol: native.Symbol | undefined) => symbol?.declarations[0] && names.get(symbol.declarations[0].path),
    filesOf: (symbol: native.Symbol) => symbol.declarations.flatMap((handle) => names.get(handle.path) ?? []),
    isRestricted: ({ valueDeclaration: handle }: native.Symbol) =>
      !!handle &&
      !signatures.includes(handle.kind) &&
      !!(getCombinedModifierFlags(resolve(handle)) & ModifierFlags.NonPublicAccessibilityModifier),
  };
}

function createFiles({ api, program, checker, questions, isOfAnotherProject }: Context): Files {
  const names = program.getSourceFileNames();
  const metadataOf = questions.define((fileName: string) => program.getSourceFileMetadata.gen(fileName));
  const resolveFrom = memoize((from: string) =>
    memoize((specifier: string) => {
      const resolver = api.createModuleResolver(program.getCompilerOptions());
      const mode = program.getSourceFileMetadata(from)?.impliedNodeFormat as native.ResolutionMode;
      const entry = resolver.resolveModuleName(specifier, path.posix.dirname(from), mode).resolvedModule;
      resolver.dispose();
      const isHeld = entry && program.getSourceFileMetadata(entry.resolvedFileName);
      return isHeld ? checker.getSymbolOfSourceFile(entry.resolvedFileName) : undefined;
    }),
  );
  return {
    names: () => names,
    // One at a time: in a batch a tree travels as JSON, which takes three times as long.
    parsed: memoize((fileName: string) => program.getSourceFile(fileName) as SourceFile as unknown as ts.SourceFile),
    isDefaultLibrary: (fileName) => !!metadataOf(fileName)?.isDefaultLibrary,
    isForeign: (fileName) => isOfAnotherProject(fileName) || !!metadataOf(fileName)?.isFromExternalLibrary,
    resolve: (specifier, from) => resolveFrom(from.fileName)(specifier),
  };
}

export function createNativeCompiler(source: NativeProgram): Compiler {
  const questions = new Questions(source.api);
  const context = { ...source, checker: source.program.getProject().checker, questions };
  const files = createFiles(context);
  const {
    strict = true,
    strictNullChecks = strict,
    isolatedDeclarations = false,
  } = source.program.getCompilerOptions();
  return {
    ts: source.library.ts,
    checker: createTypeChecker(context),
    types: createTypes(context),
    declarations: createDeclarations(context, files),
    files,
    strictNullChecks,
    isolatedDeclarations,
    each: questions.each,
  };
}
