import type * as ts from "typescript";
import { findModifier, modifiersOf, staticName, unwrap, type Syntax } from "./syntax.js";

/** What the body of any class, annotated or not, gives its instances. */
export interface Outline {
  /** Abstract ones are left out. */
  readonly methods: readonly string[];
  readonly abstractMethods: readonly string[];
  /** Parameter properties too. `#private` ones and arrow functions are left out. */
  readonly data: readonly string[];
}

export function outlineOf(syntax: Syntax, members: readonly ts.ClassElement[]): Outline {
  const { StaticKeyword, AbstractKeyword, DeclareKeyword, MethodDeclaration } = syntax.SyntaxKind;
  const concrete = members.filter(
    (member) => ![StaticKeyword, AbstractKeyword, DeclareKeyword].some((kind) => findModifier(member, kind)),
  );
  const holdsData = (member: ts.ClassElement): boolean =>
    syntax.isPropertyDeclaration(member) &&
    !(member.initializer && syntax.isArrowFunction(unwrap(syntax, member.initializer)));
  const parameters = members
    .flatMap((member) => (syntax.isConstructorDeclaration(member) ? [...member.parameters] : []))
    .filter((parameter) => modifiersOf(parameter).some((modifier) => !syntax.isDecorator(modifier)));
  const namesOf = (nodes: readonly ts.NamedDeclaration[]): string[] =>
    nodes.flatMap(({ name }) => staticName(syntax, name) ?? []);
  return {
    methods: namesOf(concrete.filter(({ kind }) => kind === MethodDeclaration)),
    abstractMethods: namesOf(
      members.filter((member) => member.kind === MethodDeclaration && findModifier(member, AbstractKeyword)),
    ),
    data: namesOf([...concrete.filter(holdsData), ...parameters]),
  };
}
