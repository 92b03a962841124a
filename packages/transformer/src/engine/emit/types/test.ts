// Tests that fit in an expression: all there is to a shallow type, and the first step for any other.
import type {
  ClassType,
  ListType,
  MapType,
  ObjectType,
  TupleType,
  TypeNode,
  UnionType,
} from "../../model/types/nodes.js";
import {
  admits,
  isAny,
  isCollection,
  isUnchecked,
  isWhole,
  membersOf,
  withoutCovered,
} from "../../model/types/queries.js";
import { splitShared } from "../../model/types/sharing.js";
import { arrayLiteral, block, indent } from "../../text/code.js";
import { literal, quote } from "../../text/quote.js";
import type { Code } from "../function-builder.js";
import type { Scope } from "../scope.js";
import { both, call, either, not, same, type Condition } from "./condition.js";

/** A union with more members than this gets a function. */
export const INLINE_MEMBERS = 4;

const CASINGS: Record<string, (text: string) => string> = {
  Uppercase: (text) => `${text}.toUpperCase()`,
  Lowercase: (text) => `${text}.toLowerCase()`,
  Capitalize: (text) => `${text}.charAt(0).toUpperCase() + ${text}.slice(1)`,
  Uncapitalize: (text) => `${text}.charAt(0).toLowerCase() + ${text}.slice(1)`,
};

/** Whether one test is the whole check. */
export function isShallow(type: TypeNode): boolean {
  switch (type.kind) {
    case "nullable":
    case "union":
      return membersOf(type).every(isShallow);
    case "all":
      return type.parts.every(isShallow);
    case "array":
    case "set":
      return isUnchecked(type.element);
    case "map":
      return isUnchecked(type.key) && isUnchecked(type.value);
    case "class":
      return type.specialised.every((field) => isUnchecked(field.type));
    default:
      return type.kind !== "tuple" && type.kind !== "object";
  }
}

export function nullishTests(type: TypeNode, value: string): Condition[] {
  return [null, undefined].filter((nothing) => admits(type, nothing)).map((nothing) => same(value, String(nothing)));
}

function placeholderOf(scope: Scope, type: TypeNode): string {
  if (isUnchecked(type)) return quote("string");
  return type.kind === "primitive" ? quote(type.name) : `(text: any) => ${testOf(scope, type, "text").holds}`;
}

function libraryClassTest(scope: Scope, type: ClassType, members: readonly string[]): string {
  return scope.helper("is", type, "boolean", (builder) => {
    const value = builder.parameter("value", "any");
    return `return ${scope.rt}.isInstance(${value}, ${scope.classValue(type)}, [${members.map(quote).join(", ")}]);`;
  });
}

function classTest(scope: Scope, type: ClassType, value: string): Condition {
  if (type.library?.kind === "temporal") return same(`${scope.rt}.tagOf(${value})`, quote(`Temporal.${type.name}`));
  if (type.library) return call(`${libraryClassTest(scope, type, type.library.members)}(${value})`);
  if (type.access.via === "none" || type.access.via === "ancestor")
    return call(`${scope.rt}.isNamed(${value}, ${quote(type.name)})`);
  const holds = `${value} instanceof ${scope.classValue(type)}`;
  return { holds, fails: `!(${holds})` };
}

/** A mark, and not `instanceof`, so that a collection from another copy of the runtime passes. */
function collectionTest(native: string, { byValue }: ListType | MapType, value: string): Condition {
  return both([call(native), ...(byValue ? [call(`(${value} as any)["~collection"]`)] : [])]);
}

/** Whether the compiler accepts an array for an object type, as it does for `{ length: number }` or `Iterable`. */
export function acceptsArrays({ properties, indexes }: ObjectType): boolean {
  const fits = properties.every(
    ({ name, symbol, optional }) => optional || (symbol ? name === "iterator" : name in [] || /^\d+$/.test(name)),
  );
  const takesAnything = indexes.length > 0 && indexes.every(({ value }) => isAny(value));
  return (
    fits &&
    (properties.some(({ optional }) => !optional) || indexes.length > 0) &&
    (takesAnything || indexes.every(({ key }) => isWhole(key, "number")))
  );
}

function objectTest({ rt }: Scope, type: ObjectType, value: string): Condition {
  if (type.standsFor && type.properties.length === 0) return call(`${rt}.isObject(${value})`);
  if (acceptsArrays(type)) {
    const byNumber = type.indexes.some(({ value }) => !isAny(value));
    return call(`${rt}.${byNumber ? "isIndexed" : "isObject"}(${value})`);
  }
  if (type.properties.some(({ optional }) => !optional)) return call(`${rt}.hasProperties(${value})`);
  const dictionary = call(`${rt}.isDictionary(${value})`);
  if (type.indexes.length > 0) return dictionary;
  if (type.intersected) return call(`${rt}.isObject(${value})`);
  const keys = type.properties.filter(({ symbol }) => !symbol).map(({ name }) => quote(name));
  return either([dictionary, call(`${rt}.hasAnyKey(${value}, [${keys.join(", ")}])`)]);
}

function unionFunction(scope: Scope, type: UnionType): string {
  return scope.helper("is", type, "boolean", (builder) => {
    const value = `${builder.parameter("value", "any")}`;
    const { own, shared } = splitShared(type, type.members);
    const literals = own.filter((member) => member.kind === "literal");
    const tested = [...own.filter(({ kind }) => kind !== "literal"), ...(shared ? [shared] : [])];
    const others = tested.map((member) => testOf(scope, member, value));
    const cases = [literals.map((each) => `case ${literal(each.value)}:`), indent("return true;")];
    return [literals.length > 0 && block(`switch (${value})`, cases), `return ${either(others).holds};`];
  });
}

/** Whether a value is of a type, without looking inside it. */
export function testOf(scope: Scope, type: TypeNode, value: string): Condition {
  const { rt } = scope;
  switch (type.kind) {
    case "unknown":
    case "unresolved":
    case "endless":
      return not(either([]));
    case "never":
      // A plain `false` would make the code after it unreachable.
      return call(`${scope.rt}.isNever(${value})`);
    case "present":
      return not(either([same(value, "null"), same(value, "undefined")]));
    case "non-primitive":
      return call(`${rt}.isObject(${value})`);
    case "function":
      return same(`typeof ${value}`, '"function"');
    case "primitive":
      return same(`typeof ${value}`, quote(type.name));
    case "literal":
      return same(value, literal(type.value));
    case "template": {
      const placeholders = arrayLiteral(type.placeholders.map((each) => placeholderOf(scope, each)));
      return call(`${rt}.matchesTemplate(${value}, ${arrayLiteral(type.texts.map(quote))}, ${placeholders})`);
    }
    case "cased": {
      const text =
        isUnchecked(type.inner) || type.inner.kind === "primitive"
          ? same(`typeof ${value}`, '"string"')
          : testOf(scope, type.inner, value);
      return both([text, same(value, CASINGS[type.casing](value))]);
    }
    case "date":
      return call(`${rt}.isDate(${value})`);
    case "global":
      return call(`${rt}.isGlobal(${value}, ${quote(type.name)})`);
    case "nullable":
      return either([
        ...nullishTests(type, value),
        ...(membersOf(type).length > 0 ? [testOf(scope, type.inner, value)] : []),
      ]);
    case "union": {
      const members = withoutCovered(type.members);
      if (members.length > INLINE_MEMBERS) return call(`${unionFunction(scope, type)}(${value})`);
      return either(members.map((member) => testOf(scope, member, value)));
    }
    case "all":
      return both(type.parts.map((part) => testOf(scope, part, value)));
    case "array":
    case "tuple":
      return call(`${scope.global("Array")}.isArray(${value})`);
    case "set":
      return collectionTest(`${rt}.isSet(${value})`, type, value);
    case "map":
      return collectionTest(`${rt}.isMap(${value})`, type, value);
    case "class":
      return classTest(scope, type, value);
    case "object":
      return either([
        ...type.primitives.map((name) => same(`typeof ${value}`, quote(name))),
        objectTest(scope, type, value),
      ]);
  }
}

/** Members with the same result here pass each other's first test. A `ValueMap` passes the test for a `Map` too. */
function firstTestOf(type: TypeNode): string | TypeNode {
  if (type.kind === "class") return JSON.stringify([type.name, type.access]);
  if (type.kind === "tuple") return "array";
  return isCollection(type) ? type.kind : type;
}

/** Members grouped by the test that recognises them at run time, in their order. */
export function groupByTest(
  scope: Scope,
  members: readonly TypeNode[],
  value: string,
): { readonly test: string; readonly members: TypeNode[] }[] {
  const groups = new Map<string | TypeNode, { test: string; members: TypeNode[] }>();
  for (const member of members) {
    const group = groups.get(firstTestOf(member)) ?? {
      test: testOf(scope, "byValue" in member ? { ...member, byValue: false } : member, value).holds,
      members: [],
    };
    groups.set(firstTestOf(member), group);
    group.members.push(member);
  }
  return [...groups.values()];
}

/** The lengths that a tuple cannot have. */
export function wrongLength({ leading, required, rest, trailing }: TupleType, list: Code): string {
  if (rest) return `${list}.length < ${required + trailing.length}`;
  return required === leading.length
    ? `${list}.length !== ${required}`
    : `${list}.length < ${required} || ${list}.length > ${leading.length}`;
}
