import type * as ts from "typescript";
import type { Compiler, Declarations, Files, Types } from "../shared/compiler.js";
import { memoize } from "../shared/memoize.js";

type TypeScript = typeof ts;

function createTypes({ TypeFlags }: TypeScript, checker: ts.TypeChecker): Types {
  return {
    symbolOf: (type: ts.Type) => type.getSymbol(),
    aliasOf: ({ aliasSymbol, aliasTypeArguments = [] }: ts.Type) =>
      aliasSymbol && { name: aliasSymbol.name, typeArguments: aliasTypeArguments },
    propertyOf(type: ts.Type, name) {
      const property = checker.getPropertyOfType(type, name);
      return property && checker.getTypeOfSymbol(property);
    },
    partsOf: (type: ts.UnionType) => type.types,
    targetOf: (type: ts.Type) =>
      type.flags & TypeFlags.StringMapping ? (type as ts.StringMappingType).type : (type as ts.TypeReference).target,
    arityOf: ({ outerTypeParameters = [], localTypeParameters = [] }: ts.InterfaceType) => ({
      outer: outerTypeParameters.length,
      local: localTypeParameters.length,
    }),
    elementFlagsOf: (tuple: ts.TupleTypeReference) => tuple.target.elementFlags,
    valueOf(literal: ts.Type) {
      const { value } = literal as Partial<ts.LiteralType>;
      if (value === undefined) return checker.typeToString(literal) === "true";
      return typeof value === "object" ? BigInt(`${value.negative ? "-" : ""}${value.base10Value}`) : value;
    },
    indexesOf: (type: ts.Type) =>
      checker.getIndexInfosOfType(type).map(({ keyType: key, type: value }) => ({ key, value })),
    isCallable: (type: ts.Type) => type.getCallSignatures().length > 0,
    constructedBy: (type: ts.Type) => type.getConstructSignatures().at(0)?.getReturnType(),
    constructorsOf: (type: ts.Type) => type.getConstructSignatures().map(({ parameters }) => parameters),
  };
}

function createDeclarations({ getCombinedModifierFlags, ModifierFlags }: TypeScript): Declarations {
  return {
    all: ({ declarations = [] }: ts.Symbol) => declarations,
    ofValue: (symbol: ts.Symbol) => symbol.valueDeclaration,
    fileOf: (symbol: ts.Symbol | undefined) => symbol?.declarations?.[0]?.getSourceFile().fileName,
    filesOf: ({ declarations = [] }: ts.Symbol) => declarations.map((node) => node.getSourceFile().fileName),
    isRestricted: ({ valueDeclaration: node }: ts.Symbol) =>
      !!node && !!(getCombinedModifierFlags(node) & ModifierFlags.NonPublicAccessibilityModifier),
  };
}

function createFiles(typescript: TypeScript, program: ts.Program): Files {
  const parsed = (fileName: string): ts.SourceFile => program.getSourceFile(fileName) as ts.SourceFile;
  const references = program.getResolvedProjectReferences() ?? [];
  return {
    names: () => program.getSourceFiles().map(({ fileName }) => fileName),
    parsed,
    isDefaultLibrary: (fileName) => program.isSourceFileDefaultLibrary(parsed(fileName)),
    isForeign: memoize(
      (fileName) =>
        program.isSourceFileFromExternalLibrary(parsed(fileName)) ||
        references.some((project) => project?.commandLine.fileNames.includes(fileName)),
    ),
    resolve(specifier, from) {
      const { resolvedModule } = typescript.resolveModuleName(
        specifier,
        from.fileName,
        program.getCompilerOptions(),
        typescript.sys,
        undefined,
        undefined,
        from.impliedNodeFormat,
      );
      const entry = resolvedModule && program.getSourceFile(resolvedModule.resolvedFileName);
      return entry && program.getTypeChecker().getSymbolAtLocation(entry);
    },
  };
}

/** A program of TypeScript 5.9 or 6 that holds the signed text. */
export function createClassicCompiler(typescript: TypeScript, program: ts.Program): Compiler {
  const checker = program.getTypeChecker();
  const { strict = parseInt(typescript.version) >= 6, strictNullChecks = strict } = program.getCompilerOptions();
  return {
    ts: typescript,
    checker,
    types: createTypes(typescript, checker),
    declarations: createDeclarations(typescript),
    files: createFiles(typescript, program),
    strictNullChecks,
    isolatedDeclarations: !!program.getCompilerOptions().isolatedDeclarations,
    each: (items, ask) => items.map((item) => ask(item)),
  };
}
