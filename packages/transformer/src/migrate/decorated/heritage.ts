// Reads Nest's mapped types after `extends`, and writes them as the runtime's.
import { type CallExpression, Node } from "ts-morph";
import { type Edit, editSpan, type Planning, refuse, replace } from "../plan.js";
import { type AnyClass, classNamed, nestName, parentOf } from "../syntax.js";
import { constantOf, entriesOf, termOf, unwrap, valueOf } from "../terms/term.js";
import { quoted } from "../layout.js";

const COUNTERPARTS = { PartialType: "partial", PickType: "pick", OmitType: "omit" } as const;

export interface Mapping {
  readonly call: CallExpression;
  readonly kind: (typeof COUNTERPARTS)[keyof typeof COUNTERPARTS];
}

function isMapping(node: Node | undefined): node is CallExpression {
  return (
    Node.isCallExpression(node) && /^(Partial|Pick|Omit|Intersection)Type$/.test(nestName(node.getExpression()) ?? "")
  );
}

function sourcesIn(node: Node | undefined): AnyClass[] {
  if (isMapping(node)) return node.getArguments().flatMap(sourcesIn);
  const named = classNamed(node);
  return named ? [named] : [];
}

export function isMapped(target: AnyClass): boolean {
  return isMapping(target.getExtends()?.getExpression());
}

/** The parent of a class, or the classes that its mapped type is made from. */
export function sourcesOf(target: AnyClass): AnyClass[] {
  const parent = parentOf(target);
  return parent ? [parent] : sourcesIn(target.getExtends()?.getExpression());
}

/** A class, and each class from which it inherits or borrows. */
export function ancestryOf(target: AnyClass): AnyClass[] {
  const found = new Set([target]);
  for (const member of found) for (const source of sourcesOf(member)) found.add(source);
  return [...found];
}

/** The class that extends a mapped type of the class named here. */
export function heirAt(name: Node): AnyClass | undefined {
  let node = name;
  while (isMapping(node.getParent())) node = node.getParentOrThrow();
  const heir = node.getFirstAncestor(Node.isClassDeclaration);
  return node !== name && heir?.getExtends()?.getExpression() === node ? heir : undefined;
}

/** From the innermost call outwards. */
export function mappingsOf(target: AnyClass): Mapping[] {
  const mappings: Mapping[] = [];
  for (
    let call: Node | undefined = target.getExtends()?.getExpression();
    isMapping(call);
    call = call.getArguments()[0]
  ) {
    const name = nestName(call.getExpression()) ?? "";
    if (!Object.hasOwn(COUNTERPARTS, name)) refuse(call, `${name} has no counterpart`);
    mappings.unshift({ call, kind: COUNTERPARTS[name as keyof typeof COUNTERPARTS] });
  }
  return mappings;
}

export function keysOf({ call }: Mapping): string[] {
  const list = valueOf(termOf(call.getArguments()[1]))?.node;
  const unlisted = (): never => refuse(call, "the keys of this mapped type are not a list of constant strings");
  if (!Node.isArrayLiteralExpression(list)) return unlisted();
  return list.getElements().map((element) => {
    const key = constantOf(termOf(element))?.value;
    return typeof key === "string" ? key : unlisted();
  });
}

/** Whether a `PartialType` lets null stand for any of its properties. */
export function skipsNull({ call }: Mapping): boolean {
  const options = entriesOf(termOf(call.getArguments()[1])) ?? refuse(call, "these options are not known");
  const { value } = constantOf(options.get("skipNullProperties")) ?? refuse(call, "these options are not known");
  return value !== false;
}

/** `isField` tells the properties that became fields from those that are only declared. */
export function rewriteMappings({ names }: Planning, target: AnyClass, isField: (name: string) => boolean): Edit[] {
  const file = target.getSourceFile();
  return mappingsOf(target).flatMap((mapping) => {
    const { call, kind } = mapping;
    const [source, second] = call.getArguments();
    const callee = replace(call.getExpression(), names.runtime(file, kind));
    if (!second) return [callee];
    if (kind === "partial") return [callee, editSpan(call, source.getEnd(), second.getEnd(), "")];
    const keys = keysOf(mapping);
    const list = unwrap(second);
    const stays =
      Node.isArrayLiteralExpression(list) && list.getElements().every(Node.isStringLiteral) && keys.every(isField);
    const written = `[${keys
      .filter(isField)
      .map((key) => quoted(file, key))
      .join(", ")}]`;
    return [callee, replace(second, stays ? list.getText() : written)];
  });
}
