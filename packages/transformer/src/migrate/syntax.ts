import {
  type ClassDeclaration,
  type ClassExpression,
  Node,
  ObjectFlags,
  type PropertyDeclaration,
  type Symbol,
  SyntaxKind,
  type Type,
  TypeFlags,
} from "ts-morph";
import { RUNTIME_SPECIFIERS } from "../engine/parse/references.js";

export type AnyClass = ClassDeclaration | ClassExpression;

export const VALIDATOR = "class-validator";
export const TRANSFORMER = "class-transformer";

export function isClass(node: Node | undefined): node is AnyClass {
  return Node.isClassDeclaration(node) || Node.isClassExpression(node);
}

export function nameOf(target: AnyClass): string {
  return target.getName() ?? "(anonymous class)";
}

export function declarationsOf(symbol: Symbol | undefined): Node[] {
  return (symbol?.getAliasedSymbol() ?? symbol)?.getDeclarations() ?? [];
}

/** The class that an expression names. */
export function classNamed(node: Node | undefined): AnyClass | undefined {
  return declarationsOf(node?.getSymbol()).find(isClass);
}

/** The class of which a type is the instance type. */
export function classOfType(type: Type): AnyClass | undefined {
  return (type.getTargetType() ?? type).isClass() ? declarationsOf(type.getSymbol()).find(isClass) : undefined;
}

export function parentOf(target: AnyClass): AnyClass | undefined {
  return classNamed(target.getExtends()?.getExpression());
}

/** A class and its ancestors, the root first. */
export function lineOf(target: AnyClass): AnyClass[] {
  const line: AnyClass[] = [];
  for (let at: AnyClass | undefined = target; at && !line.includes(at); at = parentOf(at)) line.unshift(at);
  return line;
}

export function membersOf(type: Type): Type[] {
  return type.isUnion() ? type.getUnionTypes() : [type];
}

export function isOpaque(type: Type): boolean {
  return type.isAny() || type.isUnknown();
}

/** The checker fails when asked for the arguments of another type, such as that of the expression `Box<string>`. */
function typeArgumentsOf(type: Type): Type[] {
  return type.getObjectFlags() & ObjectFlags.Reference ? type.getTypeArguments() : [];
}

/** The classes whose instances a value of the type is or holds. */
export function classesIn(type: Type, seen = new Set<Type>()): AnyClass[] {
  if (seen.has(type) || seen.size > 100) return [];
  seen.add(type);
  const own = classOfType(type);
  const literal = type.getSymbol()?.getDeclarations()[0];
  const inner = [
    ...type.getUnionTypes(),
    ...type.getIntersectionTypes(),
    ...typeArgumentsOf(type),
    ...type.getAliasTypeArguments(),
    ...(Node.isObjectLiteralExpression(literal)
      ? type.getProperties().map((key) => key.getTypeAtLocation(literal))
      : []),
  ];
  return [...(own ? [own] : []), ...inner.flatMap((part) => classesIn(part, seen))];
}

/** Whether a value of the type can hold an instance of one of the classes, at any depth. `unseen` is the answer for `any`. */
export function mayHold(type: Type, classes: readonly AnyClass[], unseen: boolean, seen = new Set<Type>()): boolean {
  if (seen.has(type)) return false;
  seen.add(type);
  if (isOpaque(type) || type.isTypeParameter() || type.getFlags() & TypeFlags.NonPrimitive || seen.size > 500)
    return unseen;
  const own = classOfType(type);
  if (own && classes.includes(own)) return true;
  const [declaration] = type.getSymbol()?.getDeclarations() ?? [];
  const inProject = declaration && !declaration.getSourceFile().isDeclarationFile();
  const inner = [
    ...type.getUnionTypes(),
    ...type.getIntersectionTypes(),
    ...typeArgumentsOf(type).filter((argument) => !argument.isTypeParameter() || !own),
    ...type.getAliasTypeArguments(),
    ...(inProject
      ? [...type.getProperties().map((key) => key.getTypeAtLocation(declaration)), type.getStringIndexType()]
      : []),
  ];
  return inner.some((part) => part && mayHold(part, classes, unseen, seen));
}

export function instanceProperties(target: AnyClass): PropertyDeclaration[] {
  return target.getProperties().filter((property) => !property.isStatic());
}

/** The module and the exported name that an identifier, or a member of a namespace import, stands for. */
function importOf(node: Node): { module: string; name: string } | undefined {
  const member = Node.isPropertyAccessExpression(node) ? node : undefined;
  const local = (member?.getExpression() ?? node).getSymbol()?.getDeclarations()[0];
  const module = local?.getFirstAncestorByKind(SyntaxKind.ImportDeclaration)?.getModuleSpecifierValue();
  const name = member ? member.getName() : Node.isImportSpecifier(local) ? local.getName() : undefined;
  return module && name ? { module, name } : undefined;
}

/** The same, if it comes from class-validator or class-transformer, directly or through a re-export. */
export function libraryName(node: Node): string | undefined {
  const imported = importOf(node);
  if (!imported) return undefined;
  if (imported.module === VALIDATOR || imported.module === TRANSFORMER) return imported.name;
  const [declaration] = declarationsOf(node.getSymbol());
  const inLibrary = /\/node_modules\/class-(validator|transformer)\//.test(declaration?.getSourceFile().getFilePath());
  return inLibrary ? declaration.getSymbol()?.getName() : undefined;
}

/** The package of Nest that declares what an expression names, and the name that it has there. */
function nestExport(node: Node): { library: string; name: string } | undefined {
  if (!Node.isIdentifier(node) && !Node.isPropertyAccessExpression(node)) return undefined;
  const [declaration] = declarationsOf(node.getSymbol());
  const library = /.*\/node_modules\/@nestjs\/([^/]+)\//.exec(declaration?.getSourceFile().getFilePath())?.[1];
  const name = library && declaration.getSymbol()?.getName();
  return name ? { library, name } : undefined;
}

export function nestLibrary(node: Node): string | undefined {
  return nestExport(node)?.library;
}

export function nestName(node: Node): string | undefined {
  return nestExport(node)?.name;
}

/** Whether an expression names one of the decorators or helpers with which @nestjs/swagger describes a class. */
export function isSwaggers(node: Node): boolean {
  const found = nestExport(node);
  return found?.library === "swagger" && /^(Api|getSchemaPath$|refs$)/.test(found.name);
}

export function isAnnotated(target: AnyClass): boolean {
  return target.getDecorators().some((decorator) => {
    const imported = importOf(decorator.getCallExpression()?.getExpression() ?? decorator.getExpression());
    return !!imported && RUNTIME_SPECIFIERS.includes(imported.module);
  });
}

/** The properties of an object literal that has only `key: value` pairs. */
export function literalEntries(node: Node): Map<string, Node> | undefined {
  if (!Node.isObjectLiteralExpression(node)) return undefined;
  const pairs = node.getProperties().filter(Node.isPropertyAssignment);
  if (pairs.length < node.getProperties().length) return undefined;
  return new Map(pairs.map((pair) => [pair.getSymbol()?.getName() ?? "", pair.getInitializerOrThrow()]));
}

export function isTrue(node: Node | undefined): boolean {
  return Node.isTrueLiteral(node);
}

export function isPlainLiteral(node: Node): boolean {
  return /^(-?[\d_.]+|true|false)$/.test(node.getText()) || Node.isStringLiteral(node);
}

export function selfAndDescendants(node: Node): Node[] {
  return [node, ...node.getDescendants()];
}

/** The variable or parameter that an identifier reads. */
export function variableOf(node: Node): Node | undefined {
  if (!Node.isIdentifier(node)) return undefined;
  const parent = node.getParent();
  const symbol = Node.isShorthandPropertyAssignment(parent) ? parent.getValueSymbol() : node.getSymbol();
  const declarations = symbol?.getDeclarations() ?? [];
  return declarations.includes(parent) || (Node.isPropertyAccessExpression(parent) && parent.getNameNode() === node)
    ? undefined
    : declarations[0];
}

export function readsOf(variable: Node & { getName(): string }): Node[] {
  const name = variable.getName();
  return variable
    .getSourceFile()
    .getDescendantsOfKind(SyntaxKind.Identifier)
    .filter((node) => node.getText() === name && variableOf(node) === variable);
}

/** What stands in an identifier's place, where it may be a shorthand property. */
export function inPlaceOf(node: Node, text: string): string {
  return Node.isShorthandPropertyAssignment(node.getParent()) ? `${node.getText()}: ${text}` : text;
}

/** The parts of a statement `target.name = value`. */
export function assignmentOf(statement: Node): { target: Node; name: string; value: Node } | undefined {
  const assignment = statement.asKind(SyntaxKind.ExpressionStatement)?.getExpression();
  if (!Node.isBinaryExpression(assignment) || assignment.getOperatorToken().getText() !== "=") return undefined;
  const left = assignment.getLeft().asKind(SyntaxKind.PropertyAccessExpression);
  return left && { target: left.getExpression(), name: left.getName(), value: assignment.getRight() };
}

/** Whether the compiler's word on an argument is as good as the run-time check of the type `expected`. */
export function isProven(value: Node, expected: Type | undefined): boolean {
  if (expected && isOpaque(expected)) return true;
  const unchecked = selfAndDescendants(value).some((node) =>
    Node.isAsExpression(node)
      ? node.getTypeNode()?.getText() !== "const" && node.getExpression().getText() !== "[]"
      : Node.isTypeAssertion(node) ||
        Node.isNonNullExpression(node) ||
        (Node.isExpression(node) && node.getType().isAny()),
  );
  if (unchecked) return false;
  // The compiler takes any object of the right shape for a class, and the check does not.
  const given = classesIn(value.getType()).flatMap(lineOf);
  const wanted = expected ? classesIn(expected) : [];
  const empty = /^(\[\]|null|undefined)$/.test(value.getText());
  return empty || wanted.length === 0 || wanted.some((target) => given.includes(target));
}
