// What the shared adapter asks of a compiler. The names are those of TypeScript 6, where it has one.
import type * as ts from "typescript";
import type { Syntax } from "../../engine/index.js";

/** Flag values differ between versions, so none is imported. */
export type Vocabulary = Syntax &
  Pick<
    typeof ts,
    | "ElementFlags"
    | "ModifierFlags"
    | "NodeFlags"
    | "ObjectFlags"
    | "SymbolFlags"
    | "TypeFlags"
    | "getCombinedModifierFlags"
    | "getNameOfDeclaration"
    | "isExportDeclaration"
    | "isExternalModule"
    | "isModuleDeclaration"
    | "isNamedImports"
    | "isTypeOnlyImportOrExportDeclaration"
  >;

export interface Type {
  readonly flags: number;
  readonly objectFlags?: number;
  readonly intrinsicName?: string;
  /** The fixed parts of a template literal type. */
  readonly texts?: readonly string[];
}

export interface Entity {
  readonly name: string;
  readonly escapedName: unknown;
  readonly flags: number;
}

/** The questions that every version's checker answers alike. */
export interface TypeChecker {
  getAliasedSymbol(symbol: Entity): Entity;
  getAnyType(): Type;
  getApparentType(type: Type): Type;
  getBaseConstraintOfType(type: Type): Type | undefined;
  getBaseTypes(type: Type): readonly Type[];
  getBigIntType(): Type;
  getBooleanType(): Type;
  getDeclaredTypeOfSymbol(symbol: Entity): Type;
  getESSymbolType(): Type;
  getExportSymbolOfSymbol(symbol: Entity): Entity;
  getExportsOfModule(module: Entity): readonly Entity[];
  getImmediateAliasedSymbol(symbol: Entity): Entity | undefined;
  getNeverType(): Type;
  getNumberType(): Type;
  getPropertiesOfType(type: Type): readonly Entity[];
  getStringType(): Type;
  getSymbolAtLocation(node: ts.Node): Entity | undefined;
  getTypeArguments(type: Type): readonly Type[];
  getTypeAtLocation(node: ts.Node): Type;
  getTypeOfSymbol(symbol: Entity): Type;
  isArrayLikeType(type: Type): boolean;
  isArrayType(type: Type): boolean;
  isOptionalParameter(node: ts.ParameterDeclaration): boolean;
  isTupleType(type: Type): boolean;
  isTypeAssignableTo(source: Type, target: Type): boolean;
  resolveName(
    name: string,
    location: ts.Node | undefined,
    meaning: number,
    excludeGlobals: boolean,
  ): Entity | undefined;
  tryGetMemberInModuleExports(name: string, module: Entity): Entity | undefined;
}

/** The parts of a type. */
export interface Types {
  symbolOf(type: Type): Entity | undefined;
  aliasOf(type: Type): { readonly name: string; readonly typeArguments: readonly Type[] } | undefined;
  /** The type of the property of this name. */
  propertyOf(type: Type, name: string): Type | undefined;
  /** The members of a union or an intersection, or the placeholders of a template. */
  partsOf(type: Type): readonly Type[];
  /** The generic type behind a reference, or the argument of `Uppercase<…>` and its kin. */
  targetOf(type: Type): Type;
  /** How many type parameters a class or an interface has from around it, and of its own. */
  arityOf(target: Type): { readonly outer: number; readonly local: number };
  elementFlagsOf(tuple: Type): readonly number[];
  valueOf(literal: Type): string | number | bigint | boolean;
  indexesOf(type: Type): readonly { readonly key: Type; readonly value: Type }[];
  isCallable(type: Type): boolean;
  /** What the first construct signature returns. */
  constructedBy(type: Type): Type | undefined;
  /** The parameters of each construct signature. */
  constructorsOf(type: Type): readonly (readonly Entity[])[];
}

/** Where a symbol is declared. */
export interface Declarations {
  all(symbol: Entity): readonly ts.Declaration[];
  ofValue(symbol: Entity): ts.Declaration | undefined;
  /** The file of its first declaration, which need not be parsed to be named. */
  fileOf(symbol: Entity | undefined): string | undefined;
  /** The files of all its declarations. */
  filesOf(symbol: Entity): readonly string[];
  /** Whether a property is `private` or `protected`. */
  isRestricted(property: Entity): boolean;
}

export interface Files {
  names(): readonly string[];
  parsed(fileName: string): ts.SourceFile | undefined;
  isDefaultLibrary(fileName: string): boolean;
  /** Whether a file is a package's or a referenced project's, even if its source is read in place of its .d.ts. */
  isForeign(fileName: string): boolean;
  /** The module that an import in a file would reach, if the program holds it. */
  resolve(specifier: string, from: ts.SourceFile): Entity | undefined;
}

/** One program that holds the signed text. The same type or symbol is always the same object. */
export interface Compiler {
  readonly ts: Vocabulary;
  readonly checker: TypeChecker;
  readonly types: Types;
  readonly declarations: Declarations;
  readonly files: Files;
  readonly strictNullChecks: boolean;
  readonly isolatedDeclarations: boolean;
  /** `items.map(ask)`. A compiler in another process may run `ask` again, to put many questions in one message. */
  each<Item, Answer>(items: readonly Item[], ask: (item: Item) => Answer): Answer[];
}
