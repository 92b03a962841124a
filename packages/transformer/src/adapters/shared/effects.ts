// Whether a default can be evaluated again while JSON is written: it must change nothing, and give the same value each
// time. Only what is listed here is known to be so.
import type * as ts from "typescript";
import { findModifier, isClass, staticName, unwrap } from "../../engine/parse/syntax.js";
import { assignmentTo } from "../../engine/parse/this-uses.js";
import { PHANTOM } from "../../engine/sign/phantom.js";
import type { Compiler, Entity } from "./compiler.js";
import { resolveAlias } from "./modules.js";

/** Syntax that does nothing but evaluate its parts. */
const PLAIN_SYNTAX = [
  "ArrayBindingPattern",
  "ArrayLiteralExpression",
  "BinaryExpression",
  "BindingElement",
  "Block",
  "BreakStatement",
  "CaseBlock",
  "CaseClause",
  "ComputedPropertyName",
  "ConditionalExpression",
  "DefaultClause",
  "ElementAccessExpression",
  "ExpressionStatement",
  "ForOfStatement",
  "ForStatement",
  "IfStatement",
  "NonNullExpression",
  "ObjectBindingPattern",
  "ObjectLiteralExpression",
  "Parameter",
  "ParenthesizedExpression",
  "AsExpression",
  "SatisfiesExpression",
  "PostfixUnaryExpression",
  "PrefixUnaryExpression",
  "PropertyAssignment",
  "ReturnStatement",
  "ShorthandPropertyAssignment",
  "SpreadAssignment",
  "SpreadElement",
  "SwitchStatement",
  "TemplateExpression",
  "TemplateSpan",
  "TypeOfExpression",
  "VariableDeclaration",
  "VariableDeclarationList",
  "VariableStatement",
  "VoidExpression",
] as const;

const CONSTANT_GLOBALS = ["undefined", "NaN", "Infinity", "Number", "Math", "Object", "Array", "String"];
const BUILT_IN_CLASSES = /^(Map|Set|WeakMap|WeakSet|Value(Map|Set)|\w*Array|ArrayBuffer|RegExp|URL|Date)$/;
const BUILT_IN_FUNCTIONS = /^(BigInt|Boolean|Number|String|Object\.freeze|Array\.(from|of)|Math\.(?!random)\w+)$/;

export class Effects {
  /** The declarations that are being followed. One that is met again adds nothing. */
  private readonly entered = new Set<ts.Node>();

  constructor(private readonly compiler: Compiler) {}

  /** With `called`, the expression is a function, and what counts is calling it. */
  isAbsent(node: ts.Node, called: boolean): boolean {
    return called ? this.canCall(node as ts.Expression) : this.canRun(node);
  }

  private canRun(node: ts.Node): boolean {
    const { ts } = this.compiler;
    const kinds = ts.SyntaxKind;
    if (this.isChanged(node)) return ts.isIdentifier(node) && this.isLocal(this.entityOf(node));
    if (ts.isIdentifier(node)) return this.isConstant(node);
    if (ts.isPropertyAccessExpression(node)) return this.canRun(node.expression) && this.canRead(node);
    if (ts.isCallExpression(node)) return this.canPass(node.arguments) && this.canCall(node.expression);
    if (ts.isNewExpression(node)) return this.canPass(node.arguments ?? []) && this.canConstruct(node);
    if (node.kind <= kinds.LastToken || this.isFunction(node)) return true;
    if (!PLAIN_SYNTAX.some((name) => kinds[name] === node.kind)) return false;
    const { type, name, propertyName } = node as Partial<ts.BindingElement> & { type?: ts.Node };
    const isLabel = (child: ts.Node): boolean =>
      (child === name || child === propertyName) && ts.isIdentifier(child) && !ts.isShorthandPropertyAssignment(node);
    return !node.forEachChild((child) => child !== type && !isLabel(child) && !this.canRun(child));
  }

  private isChanged(node: ts.Node): boolean {
    const { ts } = this.compiler;
    const { operator } = node.parent as Partial<ts.PrefixUnaryExpression>;
    const isCounted = operator === ts.SyntaxKind.PlusPlusToken || operator === ts.SyntaxKind.MinusMinusToken;
    return isCounted || !!assignmentTo(ts, node);
  }

  private isFunction(node: ts.Node): boolean {
    const { ts } = this.compiler;
    return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
  }

  private entityOf(name: ts.Node): Entity | undefined {
    const { ts, checker } = this.compiler;
    const symbol = ts.isIdentifier(name)
      ? checker.resolveName(name.text, name, ts.SymbolFlags.Value | ts.SymbolFlags.ExportValue, false)
      : ts.isPropertyAccessExpression(name)
        ? checker.getSymbolAtLocation(name)
        : undefined;
    return symbol && resolveAlias(this.compiler, symbol);
  }

  private declarationsOf(entity: Entity | undefined): readonly ts.Declaration[] {
    return entity ? this.compiler.declarations.all(entity) : [];
  }

  /** Whether a variable belongs to a function that is being followed. */
  private isLocal(entity: Entity | undefined): boolean {
    let node: ts.Node | undefined = this.declarationsOf(entity).at(0);
    while (node && !("parameters" in node && node.parameters)) node = node.parent as ts.Node | undefined;
    return !!node && this.entered.has(node);
  }

  private isConst(declaration: ts.Node): boolean {
    const { ts } = this.compiler;
    let list = declaration;
    while (list.parent && list.kind !== ts.SyntaxKind.VariableDeclarationList && list.kind !== ts.SyntaxKind.Parameter)
      list = list.parent;
    return list.kind === ts.SyntaxKind.VariableDeclarationList && !!(list.flags & ts.NodeFlags.Const);
  }

  private isBuiltIn(name: ts.Node): boolean {
    return this.declarationsOf(this.entityOf(name)).every((node) => node.getSourceFile().isDeclarationFile);
  }

  private isConstant(name: ts.Identifier): boolean {
    const entity = this.entityOf(name);
    if (CONSTANT_GLOBALS.includes(name.text) && this.isBuiltIn(name)) return true;
    if (!entity || !(entity.flags & this.compiler.ts.SymbolFlags.Variable)) return !!entity;
    return this.isLocal(entity) || this.declarationsOf(entity).some((node) => this.isConst(node));
  }

  private canRead(access: ts.PropertyAccessExpression): boolean {
    const { ts } = this.compiler;
    const kinds = ts.SyntaxKind;
    return this.declarationsOf(this.entityOf(access)).every((node) => {
      if (node.kind === kinds.GetAccessor) return this.canEnter(node);
      if (ts.isVariableDeclaration(node)) return this.isConst(node);
      const isStatic = ts.isPropertyDeclaration(node) && findModifier(node, kinds.StaticKeyword);
      return !isStatic || !!findModifier(node, kinds.ReadonlyKeyword);
    });
  }

  /** A function that is passed on may be called. */
  private canPass(values: readonly ts.Expression[]): boolean {
    const { checker, types } = this.compiler;
    return values.every((value) =>
      types.isCallable(checker.getTypeAtLocation(value)) ? this.canCall(value) : this.canRun(value),
    );
  }

  private canCall(written: ts.Expression): boolean {
    const { ts } = this.compiler;
    const callee = unwrap(ts, written);
    if (this.isFunction(callee)) return this.canEnter(callee);
    if (BUILT_IN_FUNCTIONS.test(callee.getText()) && this.isBuiltIn(callee)) return true;
    if (ts.isPropertyAccessExpression(callee) && !this.canRun(callee.expression)) return false;
    const declarations = this.declarationsOf(this.entityOf(callee));
    const owner = (declarations.at(0)?.parent as ts.NamedDeclaration | undefined)?.name?.getText();
    // No method of a string or a number changes anything.
    if ((owner === "String" || owner === "Number") && this.isBuiltIn(callee)) return true;
    return declarations.some((node) => {
      const { initializer } = node as Partial<ts.VariableDeclaration>;
      if (!initializer) return this.canEnter(node);
      const isFixed = ts.isVariableDeclaration(node) ? this.isConst(node) : node.kind !== ts.SyntaxKind.Parameter;
      return isFixed && this.following(node, () => this.canCall(initializer));
    });
  }

  private canEnter(node: ts.Node): boolean {
    const { body, parameters = [] } = node as Partial<ts.FunctionLikeDeclaration>;
    return !!body && this.following(node, () => [...parameters, body].every((part) => this.canRun(part)));
  }

  private following(node: ts.Node, judge: () => boolean): boolean {
    if (this.entered.has(node)) return true;
    this.entered.add(node);
    const verdict = judge();
    // A success is kept, so that a function which is called from many places is judged once.
    if (!verdict) this.entered.delete(node);
    return verdict;
  }

  private canConstruct({ expression, arguments: given }: ts.NewExpression): boolean {
    const name = expression.getText();
    // `new Date()` reads the clock.
    if (BUILT_IN_CLASSES.test(name) && this.isBuiltIn(expression)) return name !== "Date" || !!given?.length;
    const { ts } = this.compiler;
    const keys = (given ?? []).flatMap((each) =>
      ts.isObjectLiteralExpression(each) ? each.properties.map((entry) => staticName(ts, entry.name)) : [],
    );
    const line = this.lineOf(expression);
    const isAnnotated = line.some(({ members }) => members.some((member) => staticName(ts, member.name) === PHANTOM));
    return isAnnotated && line.every((node) => this.canInitialise(node, keys));
  }

  /** The class that a name stands for, and those above it. */
  private lineOf(name: ts.Expression): ts.ClassLikeDeclaration[] {
    const { ts } = this.compiler;
    const line: ts.ClassLikeDeclaration[] = [];
    for (let next: ts.Expression | undefined = name; next;) {
      const node: ts.ClassLikeDeclaration | undefined = this.declarationsOf(this.entityOf(next))
        .map((each): ts.Node => (each as Partial<ts.VariableDeclaration>).initializer ?? each)
        .find((each) => isClass(ts, each));
      if (!node || line.includes(node)) break;
      line.push(node);
      next = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0].expression;
    }
    return line;
  }

  /** Judges the defaults that constructing a class would run, given values for `keys`. A declaration file shows none. */
  private canInitialise(node: ts.ClassLikeDeclaration, keys: readonly (string | undefined)[]): boolean {
    const { ts } = this.compiler;
    return node.members.every((member) => {
      if (!ts.isPropertyDeclaration(member) || findModifier(member, ts.SyntaxKind.StaticKeyword)) return true;
      const { initializer, name } = member;
      return (
        !initializer || keys.includes(name.getText()) || this.following(member, () => this.canDefault(initializer))
      );
    });
  }

  private canDefault(initializer: ts.Expression): boolean {
    const { ts } = this.compiler;
    if (!ts.isCallExpression(initializer) || this.entityOf(initializer.expression)?.name !== "field")
      return this.canRun(initializer);
    const entries = initializer.arguments.flatMap((each) =>
      ts.isObjectLiteralExpression(each) ? [...each.properties] : [],
    );
    return entries.every((entry) => {
      const option = staticName(ts, entry.name);
      const value = ts.isPropertyAssignment(entry) ? entry.initializer : entry.name;
      return (option !== "default" && option !== "factory") || (!!value && this.isAbsent(value, option === "factory"));
    });
  }
}
