// Whether a value is of a type, as a yes or a no. It agrees with check.ts, which also says what is wrong.
import { plainVariant, planFor } from "../../model/json/variants.js";
import type { Property, TypeNode, UnionType } from "../../model/types/nodes.js";
import { admits, isRecursive, isUnchecked } from "../../model/types/queries.js";
import { splitShared } from "../../model/types/sharing.js";
import { when, type Lines } from "../../text/code.js";
import { quote } from "../../text/quote.js";
import type { Code } from "../function-builder.js";
import type { Scope } from "../scope.js";
import { propertyValue, refusalOf } from "./check.js";
import { both, call, either, not, same, type Condition } from "./condition.js";
import { eachElement, eachIndexed, eachMember, type Walker } from "./contents.js";
import { isShallow, nullishTests, testOf, wrongLength } from "./test.js";
import { pickMember, readTag } from "./variants.js";

export function predicateOf(scope: Scope, type: TypeNode, value: string): Condition {
  if (isShallow(type)) return testOf(scope, type, value);
  // A value of such a type may hold itself, and only a check remembers what it has seen.
  if (isRecursive(type)) return not(call(`${refusalOf(scope, type, value)}`));
  if (type.kind === "nullable") return either([...nullishTests(type, value), predicateOf(scope, type.inner, value)]);
  if (type.kind === "all") return both(type.parts.map((part) => predicateOf(scope, part, value)));
  const name = scope.helper("fits", type, "boolean", (builder) => {
    const given = `${builder.parameter("value", "any")}`;
    return type.kind === "union"
      ? unionBody(scope, type, given)
      : containerBody({ scope, builder, inPlace: true }, type, given);
  });
  return call(`${name}(${value})`);
}

function demand(scope: Scope, type: TypeNode, value: Code): Lines {
  return !isUnchecked(type) && when(predicateOf(scope, type, `${value}`).fails, "return false;");
}

function demandProperty(scope: Scope, property: Property, object: string): Lines {
  return demand(scope, property.type, propertyValue(scope, property, object));
}

function demandKey(scope: Scope, { name, optional, symbol, type }: Property, object: string): Lines {
  const mustExist = !optional && !symbol && admits(type, undefined);
  return mustExist && when(`!(${quote(name)} in ${scope.global("Object")}(${object}))`, "return false;");
}

function contents(walker: Walker, type: TypeNode, value: string): Lines {
  const { scope } = walker;
  switch (type.kind) {
    case "array":
    case "tuple":
      return eachElement(walker, value, type, (part) => demand(scope, part.type, part.value));
    case "set":
      return eachMember(walker, value, (item) => demand(scope, type.element, item));
    case "map":
      return eachMember(walker, value, (entry) =>
        [type.key, type.value].map((part, index) => demand(scope, part, `${entry}[${index}]`)),
      );
    case "object":
      return [
        type.properties.map((each) => [demandKey(scope, each, value), demandProperty(scope, each, value)]),
        eachIndexed(walker, value, type, (part) => demand(scope, part.type, part.value)),
      ];
    case "class":
      return type.specialised.map((field) => demandProperty(scope, field, `(${value} as any)`));
    default:
      return [];
  }
}

function containerBody(walker: Walker, type: TypeNode, value: string): Lines {
  const { scope } = walker;
  const length = type.kind === "tuple" ? ` || ${wrongLength(type, value)}` : "";
  // An object literal passes the first test. V8 reads its constructor with the check that reading its keys needs anyway.
  const hasKeys = type.kind === "object" && type.properties.some(({ optional }) => !optional);
  const shortcut = hasKeys ? [same(`${value}?.constructor`, scope.global("Object"))] : [];
  return [
    when(either([...shortcut, testOf(scope, type, value)]).fails + length, "return false;"),
    contents(walker, type, value),
    "return true;",
  ];
}

function unionBody(scope: Scope, union: UnionType, value: string): Lines {
  const { members } = union;
  const anyOf = (types: readonly TypeNode[]): Condition => {
    const { own, shared } = splitShared(union, types);
    return either([...own, ...(shared ? [shared] : [])].map((each) => predicateOf(scope, each, value)));
  };
  const objects = members.filter(({ kind }) => kind === "object");
  const plan = objects.length > 1 ? planFor(objects.map(plainVariant)) : undefined;
  if (plan?.kind !== "tag") return `return ${anyOf(members).holds};`;
  const others = members.filter(({ kind }) => kind !== "object");
  return [
    others.length > 0 && when(anyOf(others).holds, "return true;"),
    when(`${value} === null || ${value} === undefined`, "return false;"),
    pickMember(union, objects, {
      variantOf: plainVariant,
      tag: (key) => readTag(scope, value, key),
      one: (member) => `return ${predicateOf(scope, member, value).holds};`,
      branches: (types) => `return ${anyOf(types).holds};`,
      wrongTag: () => "return false;",
    }),
  ];
}
