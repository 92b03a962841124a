// Checks a value against its type, adding to the local `faults`. Constructors and assignment both use it.
import {
  admits,
  isCollection,
  isRecursive,
  isUnchecked,
  membersOf,
  withoutUndefined,
} from "../../model/types/queries.js";
import type {
  ClassType,
  ListType,
  MapType,
  ObjectType,
  Property,
  TupleType,
  TypeNode,
  UnionType,
} from "../../model/types/nodes.js";
import { plainVariant, planFor, type Variant } from "../../model/json/variants.js";
import { block, lines, when, type Lines } from "../../text/code.js";
import { quote, quoteReadably } from "../../text/quote.js";
import { parameter, readKey } from "../access.js";
import type { Scope } from "../scope.js";
import { either } from "./condition.js";
import { isShared, isWide, partsOf } from "./compact.js";
import { indexedKey } from "./index-keys.js";
import { needsWalk, overlap } from "./overlap.js";
import { branchList, followPlan } from "./plan.js";
import { groupByTest, isShallow, nullishTests, testOf, wrongLength } from "./test.js";

export interface CheckSite {
  readonly value: string;
  readonly key: string;
  /** Replaces the type's label in a fault. */
  readonly expected?: string;
  /** Whether `walk` is in scope. */
  readonly walking?: boolean;
  /** A collection that is a property's value is not a level of nesting. */
  readonly isProperty?: boolean;
}

function mismatch({ rt }: Scope, label: string, value: string, key: string): string {
  return `${rt}.mismatch(faults, ${key}, ${quoteReadably(label)}, ${value})`;
}

/** An expression for the faults after a deep check. */
function checkCall(
  scope: Scope,
  type: TypeNode,
  { value, key, walking, isProperty }: CheckSite,
  faults = "faults",
): string {
  const name = checkFunction(scope, type);
  const walk = walking && needsWalk(type) ? ", walk" : "";
  const isLevel =
    isRecursive(type) && type.kind !== "union" && type.kind !== "all" && !(isProperty && isCollection(type));
  return isLevel
    ? `${scope.rt}.descend(${name}, ${value}, ${key}, ${faults}${walk})`
    : `${name}(${value}, ${key}, ${faults}${walk})`;
}

export function checkStatement(scope: Scope, type: TypeNode, site: CheckSite): string {
  const { value, key, expected = type.label } = site;
  if (isUnchecked(type)) return "";
  if (isShallow(type))
    return when(testOf(scope, type, value).fails, `faults = ${mismatch(scope, expected, value, key)};`);
  if (type.kind !== "nullable") return `faults = ${checkCall(scope, type, site)};`;
  return when(either(nullishTests(type, value)).fails, checkStatement(scope, type.inner, site));
}

/** An operand of `||` that is truthy for a value that is not of a type; `undefined` if every value is. */
export function refusalOf(scope: Scope, type: TypeNode, value: string): string | undefined {
  if (isUnchecked(type)) return undefined;
  if (isShallow(type)) {
    const { fails, operator } = testOf(scope, type, value);
    return operator ? `(${fails})` : fails;
  }
  if (type.kind === "nullable")
    return `(${either(nullishTests(type, value)).fails} && ${refusalOf(scope, type.inner, value)})`;
  return checkCall(scope, type, { value, key: "undefined", isProperty: true }, "undefined");
}

function loop(scope: Scope, head: string, ...body: Lines[]): string {
  return lines(body) && block(`for (${head})`, body, `if (${scope.rt}.isFull(faults, mark)) break;`);
}

function inner(scope: Scope, type: TypeNode, value: string, key: string): string {
  return checkStatement(scope, type, { value, key, walking: true });
}

function checkList(scope: Scope, { kind, element }: ListType): Lines {
  if (kind === "array")
    return loop(scope, "let index = 0; index < value.length; index++", inner(scope, element, "value[index]", "index"));
  return [
    "let index = 0;",
    loop(scope, "const item of value as any", inner(scope, element, "item", "index"), "index++;"),
  ];
}

function checkMap(scope: Scope, type: MapType): Lines {
  // A key that cannot stand in a path gives way to its position.
  const place = 'const name = typeof entry[0] === "string" || typeof entry[0] === "number" ? entry[0] : index;';
  const checks = [inner(scope, type.key, "entry[0]", "name"), inner(scope, type.value, "entry[1]", "name")];
  return ["let index = 0;", loop(scope, "const entry of value as any", place, checks, "index++;")];
}

function checkTuple(scope: Scope, { leading, rest, trailing }: TupleType): Lines {
  const end = trailing.length > 0 ? `value.length - ${trailing.length}` : "value.length";
  const fromEnd = (index: number): string => `value.length - ${trailing.length - index}`;
  return [
    leading.map((element, index) => inner(scope, element, `value[${index}]`, String(index))),
    rest &&
      loop(
        scope,
        `let index = ${leading.length}; index < ${end}; index++`,
        inner(scope, rest, "value[index]", "index"),
      ),
    trailing.map((element, index) => inner(scope, element, `value[${fromEnd(index)}]`, fromEnd(index))),
  ];
}

function checkProperty(scope: Scope, { name, symbol, optional, type }: Property, object: string, wide = false): string {
  // The compiler lets every object's own `toString` stand for a required method, but not for an optional key.
  const direct = symbol ? `${object}[${scope.global("Symbol")}.${name}]` : undefined;
  const value = direct ?? (type.kind === "function" ? `${object}[${quote(name)}]` : readKey(scope, object, name));
  const key = quote(symbol ? `Symbol.${name}` : name);
  const present = optional ? withoutUndefined(type) : type;
  if (wide && isShared(present)) {
    const check = `faults = ${checkFunction(scope, present)}(${value}, ${key}, faults);`;
    return present === type ? check : when(`${value} !== undefined`, check);
  }
  return checkStatement(scope, type, { value, key, expected: present.label, walking: true, isProperty: true });
}

/** Adds the faults of a core's properties, without nesting them. */
function checkCore(scope: Scope, core: ObjectType): string {
  const { rt } = scope;
  const name = scope.helper("check", core, (given) => {
    const body = lines(checkObject(scope, core), "return faults;");
    const walk = needsWalk(core) ? `, ${parameter("walk", body)}?: ${rt}.Walk` : "";
    return block(`function ${given}(value: any, faults: ${rt}.Faults${walk}): ${rt}.Faults`, body);
  });
  return `faults = ${name}(value, faults${needsWalk(core) ? ", walk" : ""});`;
}

function checkObject(scope: Scope, type: ObjectType): Lines {
  const { core, rest } = partsOf(type);
  const properties = rest.map((property) => {
    const mustExist = !property.optional && !property.symbol && admits(property.type, undefined);
    const exists = `${quote(property.name)} in ${scope.global("Object")}(value)`;
    const missing = `faults = ${mismatch(scope, property.type.label, "undefined", quote(property.name))};`;
    return [mustExist && when(`!(${exists})`, missing), checkProperty(scope, property, "value", isWide(type))];
  });
  const indexed = type.indexes.map(({ key, value }) => {
    const check = checkStatement(scope, value, { value: "value[name]", key: "name", walking: true, isProperty: true });
    const applies = indexedKey(scope, type, key);
    return applies ? when(applies.holds, check) : check;
  });
  return [
    core && checkCore(scope, core),
    properties,
    loop(scope, `const name of ${scope.global("Object")}.keys(value)`, indexed),
  ];
}

function checkInstance(scope: Scope, { specialised }: ClassType): Lines {
  return specialised.map((field) => checkProperty(scope, field, "(value as any)"));
}

function contentChecks(scope: Scope, type: TypeNode): Lines {
  switch (type.kind) {
    case "array":
    case "set":
      return checkList(scope, type);
    case "map":
      return checkMap(scope, type);
    case "tuple":
      return checkTuple(scope, type);
    case "object":
      return checkObject(scope, type);
    case "class":
      return checkInstance(scope, type);
    default:
      return [];
  }
}

function checkContainer(scope: Scope, type: TypeNode): Lines {
  const refused =
    testOf(scope, type, "value").fails + (type.kind === "tuple" ? ` || ${wrongLength(type, "value")}` : "");
  // A hidden field of a nested instance stays hidden.
  const owner = type.kind === "class" && type.annotated ? ", value.constructor as any" : "";
  return [
    when(refused, `return ${mismatch(scope, type.label, "value", "key")};`),
    "const mark = faults;",
    contentChecks(scope, type),
    `return ${scope.rt}.nest(faults, mark, key${owner});`,
  ];
}

const WHOLE: CheckSite = { value: "value", key: "key", walking: true };

function checkUnion(scope: Scope, type: UnionType): Lines {
  const { rt } = scope;
  const one = ({ type: member }: Variant): string => `return ${checkCall(scope, member, WHOLE)};`;
  const branches = (variants: readonly Variant[]): string => {
    const list = branchList(variants, (variant) => checkFunction(scope, variant.type));
    return `return ${rt}.checkBranches(value, key, faults, walk, ${quoteReadably(type.label)}, ${list});`;
  };
  const shallow = type.members.filter(isShallow);
  const deep = type.members.filter((member) => !isShallow(member));
  const passes =
    shallow.length > 0 && when(either(shallow.map((member) => testOf(scope, member, "value"))).holds, "return faults;");
  if (overlap(deep)) return [passes, branches(deep.map(plainVariant))];

  const objects = deep.length > 1 ? deep.filter(({ kind }) => kind === "object") : [];
  const groups = groupByTest(
    scope,
    deep.filter((member) => !objects.includes(member)),
    "value",
  );
  const tag = (key: string): string => readKey(scope, "value", key);
  const wrongTag = (key: string, expected: string): string =>
    `return ${rt}.nest(${rt}.mismatch(faults, ${quote(key)}, ${expected}, ${tag(key)}), faults, key);`;
  return [
    passes,
    Array.from(groups, ([test, members]) =>
      when(test, members.length > 1 ? branches(members.map(plainVariant)) : one(plainVariant(members[0]))),
    ),
    objects.length > 0 &&
      when(
        `${rt}.hasProperties(value)`,
        followPlan(planFor(objects.map(plainVariant)), { tag, one, branches, wrongTag }),
      ),
    `return ${mismatch(scope, type.label, "value", "key")};`,
  ];
}

function checkBody(scope: Scope, type: TypeNode): Lines {
  if (isShallow(type) || type.kind === "nullable" || membersOf(type).length === 0)
    return [checkStatement(scope, type, WHOLE), "return faults;"];
  if (type.kind === "union") return checkUnion(scope, type);
  if (type.kind !== "all") return checkContainer(scope, type);
  const parts = type.parts.map((part) => checkStatement(scope, part, { ...WHOLE, expected: type.label }));
  return [
    "const mark = faults;",
    parts.map((part, index) => (index === 0 ? part : when("faults === mark", part))),
    "return faults;",
  ];
}

/** The function that checks a type. It returns the faults it was given, with at most one node added. */
export function checkFunction(scope: Scope, type: TypeNode): string {
  return scope.helper("check", type, (name) => {
    const { rt } = scope;
    const body = lines(checkBody(scope, type));
    const walk = needsWalk(type) ? `, ${parameter("walk", body)}?: ${rt}.Walk` : "";
    return block(
      `function ${name}(${parameter("value", body)}: any, ${parameter("key", body)}: ${rt}.Key, faults: ${rt}.Faults${walk}): ${rt}.Faults`,
      body,
    );
  });
}
