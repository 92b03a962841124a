// What both kinds of class end up as: a decorator and a list of fields.
import {
  type ClassDeclaration,
  Node,
  type ParameterDeclaration,
  type PropertyDeclaration,
  SyntaxKind,
  ts,
  type Type,
} from "ts-morph";
import { above, type Comment, indentOf, quoted, semicolon, startsLine, withEntries } from "./layout.js";
import { type Edit, insertAt, type Planning, refuse } from "./plan.js";
import { type AnyClass, isAnnotated, isPlainLiteral, lineOf, nameOf } from "./syntax.js";

export type ClassOptions = Record<string, boolean | string | undefined>;

/** The options whose project defaults would change what a migrated class does. */
const BUILT_IN: ClassOptions = { kwOnly: true, frozen: false, order: false, omitDefaults: false, unknownKeys: "strip" };

export interface FieldText {
  /** The declaration whose modifiers and name the field takes. */
  readonly declaration: PropertyDeclaration | ParameterDeclaration;
  readonly optional: boolean;
  readonly type: string | undefined;
  readonly initial: string | undefined;
  /** The entries of `field({ … })`, apart from the default. */
  readonly options: readonly string[];
}

export function printField({ names }: Planning, indent: string, field: FieldText): string {
  const { declaration, optional, type, initial, options } = field;
  const file = declaration.getSourceFile();
  const modifiers = declaration.getModifiers().filter((modifier) => !Node.isDecorator(modifier));
  const name = [...modifiers, declaration.getNameNode()].map((node) => node.getText()).join(" ");
  const head = `${name}${optional ? "?" : ""}${type ? `: ${type}` : ""}`;
  if (options.length === 0) return `${head}${initial ? ` = ${initial}` : ""}${semicolon(file)}`;
  const entries = initial ? [`default: ${initial}`, ...options] : options;
  return withEntries(file, indent, `${head} = ${names.runtime(file, "field")}`, entries) + semicolon(file);
}

export function typeText(type: Type, at: Node): string {
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  return type.getText(at, flags);
}

/** The annotation of a field, which a literal default makes needless. */
export function annotationOf(declaration: PropertyDeclaration | ParameterDeclaration): string | undefined {
  const initializer = declaration.getInitializer();
  // A readonly property takes its literal's own type, and a readonly parameter does not.
  const inferred =
    initializer &&
    isPlainLiteral(initializer) &&
    !(Node.isParameterDeclaration(declaration) && declaration.isReadonly());
  return declaration.getTypeNode()?.getText() ?? (inferred ? undefined : typeText(declaration.getType(), declaration));
}

export function hasMember(target: AnyClass, name: string): boolean {
  return !!target.getType().getProperty(name);
}

function declares(target: AnyClass, name: string): boolean {
  return !!target.getInstanceMember(name);
}

/** Turns off each generated method that would hide one of the user's, or change what the project prints. */
export function methodOptions(planning: Planning, target: ClassDeclaration): ClassOptions {
  const { uses } = planning;
  const hook = uses.family(target).find((member) => !isAnnotated(member) && declares(member, "postInit"));
  if (hook) refuse(target, `${nameOf(hook)} has a member postInit, which the generated constructor would call`);
  const [operand] = hasMember(target, "compareTo") ? uses.ofFamily(target, "operand") : [];
  if (operand) refuse(operand, "an annotated class with compareTo throws under operators such as < and +");
  const base = target.getExtends()?.getType();
  const handWritten = (name: string): boolean =>
    !!base?.getProperty(name) || uses.descendants(target).some((other) => declares(other, name));
  const off = (name: string, also: boolean): false | undefined =>
    !target.getInstanceMethod(name) && (also || handWritten(name) || declares(target, name)) ? false : undefined;
  const secret = lineOf(target)
    .flatMap((member) => member.getInstanceProperties())
    .some((member) => member.hasModifier(SyntaxKind.PrivateKeyword) || member.hasModifier(SyntaxKind.ProtectedKeyword));
  return {
    eq: off("equals", planning.keepsTypes(target)),
    repr: off("toString", secret || uses.ofFamily(target, "print").length > 0),
  };
}

/** Puts `@define` on a class. `comments` go above the class's own. */
export function decorate(
  planning: Planning,
  target: ClassDeclaration,
  options: ClassOptions,
  comments: readonly Comment[] = [],
): Edit[] {
  const file = target.getSourceFile();
  const defaults = planning.plugin.defaults as ClassOptions;
  const restored = Object.entries(BUILT_IN).filter(([name, value]) => (defaults[name] ?? value) !== value);
  const written = Object.entries(options).filter(([, value]) => value !== undefined);
  const entries = Object.entries(Object.fromEntries([...restored, ...written])).map(
    ([name, value]) => `${name}: ${typeof value === "string" ? quoted(file, value) : value}`,
  );
  const indent = indentOf(target);
  const decorator = `@${planning.names.runtime(file, "define")}${entries.length > 0 ? `({ ${entries.join(", ")} })` : ""}`;
  return [
    insertAt(target, target.getJsDocs().at(-1)?.getStart() ?? target.getStart(), above(comments, indent)),
    insertAt(target, target.getStart(), decorator + (startsLine(target) ? `\n${indent}` : " ")),
  ];
}
