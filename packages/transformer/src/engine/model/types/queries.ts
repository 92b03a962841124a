// Questions about the type model that more than one stage asks.
import type { Literal } from "../../text/quote.js";
import type { Primitive, TypeNode } from "./nodes.js";

/** The types directly inside a type. The fields of a class are the class's own business, and not among them. */
export function childrenOf(type: TypeNode): readonly TypeNode[] {
  switch (type.kind) {
    case "nullable":
      return [type.inner];
    case "union":
      return type.members;
    case "all":
      return type.parts;
    case "array":
    case "set":
      return [type.element];
    case "map":
      return [type.key, type.value];
    case "tuple":
      return [...type.leading, ...(type.rest ? [type.rest] : []), ...type.trailing];
    case "object":
      return [...type.properties.map((property) => property.type), ...type.indexes.map(({ value }) => value)];
    case "class":
      return type.specialised.map((property) => property.type);
    default:
      return [];
  }
}

/** A type and everything inside it, each once. */
export function reachable(type: TypeNode, partsOf = childrenOf): Set<TypeNode> {
  const found = new Set([type]);
  for (const each of found) for (const child of partsOf(each)) found.add(child);
  return found;
}

/** Makes a test of whether a type holds one that `matches`, or refers to itself. It remembers its answers. */
export function holdsOrRecurs(matches: (type: TypeNode) => boolean): (type: TypeNode) => boolean {
  const answers = new WeakMap<TypeNode, boolean>();
  return function test(type): boolean {
    let answer = answers.get(type);
    if (answer === undefined) {
      // Meeting the type again while it is being tested means that it is on a cycle.
      answers.set(type, true);
      answer = matches(type) || childrenOf(type).some(test);
      answers.set(type, answer);
    }
    return answer;
  };
}

export const isRecursive = holdsOrRecurs(() => false);

/** A type's alternatives, without `null` and `undefined`. */
export function membersOf(type: TypeNode): readonly TypeNode[] {
  if (type.kind === "nullable") return membersOf(type.inner);
  if (type.kind === "never" || (type.kind === "literal" && type.value == null)) return [];
  return type.kind === "union" ? type.members : [type];
}

export function isUnchecked({ kind }: TypeNode): boolean {
  return kind === "unknown" || kind === "unresolved" || kind === "endless";
}

/** `any`, which the compiler lets stand in more places than `unknown`. */
export function isAny(type: TypeNode): boolean {
  return type.kind === "unknown" && !!type.any;
}

export function admits(type: TypeNode, nothing: null | undefined): boolean {
  if (type.kind === "nullable") return (nothing === null ? type.null : type.undefined) || admits(type.inner, nothing);
  return isUnchecked(type) || (type.kind === "literal" && type.value === nothing);
}

/** The type of a property that has been found to be there. `null` keeps the two together, which saves a function. */
export function withoutUndefined(type: TypeNode): TypeNode {
  return type.kind === "nullable" && !type.null ? type.inner : type;
}

/** The `typeof` of a type that is a primitive or a part of one. */
export function primitiveOf(type: TypeNode): string | undefined {
  if (type.kind === "primitive") return type.name;
  if (type.kind === "literal") return type.value == null ? undefined : typeof type.value;
  if (type.kind === "all") return primitiveOf(type.parts[0]);
  return type.kind === "template" || type.kind === "cased" ? "string" : undefined;
}

/** Whether a type is all of a primitive, and not some of its values. */
export function isWhole(type: TypeNode, name: Primitive): boolean {
  return type.kind === "primitive" && type.name === name;
}

/** `string[]` under that name, which the runtime has functions for. */
export function isStringList(type: TypeNode): boolean {
  return type.kind === "array" && isWhole(type.element, "string") && type.label === "string[]";
}

/** Whether any number will do, and so `NaN` and the infinities too. */
export function takesAnyNumber(type: TypeNode): boolean {
  return membersOf(type).some((member) => isWhole(member, "number"));
}

export function isScalar(type: TypeNode): boolean {
  return membersOf(type).every(primitiveOf);
}

/** Every value of a type that has only a few. */
export function literalsOf(type: TypeNode): Literal[] | undefined {
  const values: Literal[] = [];
  for (const member of membersOf(type)) {
    if (member.kind === "literal") values.push(member.value);
    else if (isWhole(member, "boolean")) values.push(false, true);
    else return undefined;
  }
  return [...values, ...[null, undefined].filter((nothing) => admits(type, nothing))];
}

export function isCollection({ kind }: TypeNode): boolean {
  return kind === "array" || kind === "set" || kind === "map" || kind === "tuple";
}

/** The members of a union without the literals that a whole primitive covers, as in `"a" | (string & {})`. */
export function withoutCovered(members: readonly TypeNode[]): readonly TypeNode[] {
  const wholes = members.flatMap((member): string[] => (member.kind === "primitive" ? [member.name] : []));
  return members.filter((member) => member.kind !== "literal" || !wholes.includes(typeof member.value));
}
