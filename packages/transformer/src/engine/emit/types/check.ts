// Checks a value against its type, and adds to a list of faults.
import { plainVariant, type TagKey } from "../../model/json/variants.js";
import type { MapType, ObjectType, Property, TypeNode, UnionType } from "../../model/types/nodes.js";
import {
  admits,
  isCollection,
  isRecursive,
  isStringList,
  isUnchecked,
  membersOf,
  withoutUndefined,
} from "../../model/types/queries.js";
import { gathered } from "../../model/types/sharing.js";
import { when, type Lines } from "../../text/code.js";
import { literal, quote, quoteReadably } from "../../text/quote.js";
import { readKey } from "../access.js";
import type { Code, FunctionBuilder } from "../function-builder.js";
import type { Scope } from "../scope.js";
import { isShared, isWide, partsOf } from "./compact.js";
import { either, refusalOperand } from "./condition.js";
import { eachElement, eachIndexed, eachMember, type Walker } from "./contents.js";
import { needsWalk, overlap } from "./overlap.js";
import { groupByTest, isShallow, nullishTests, testOf, wrongLength } from "./test.js";
import { branchList, pickMember, readTag, type Dialect } from "./variants.js";

/** The function that checks are being written in. */
export interface Checking extends Walker {
  readonly faults: Code;
  /** Absent outside the functions that take one. */
  readonly walk?: Code;
}

export interface CheckSite {
  readonly value: Code;
  readonly key: Code;
  /** Replaces the type's label in a fault. */
  readonly expected?: string;
  /** A collection that is a property's value is not a level of nesting. */
  readonly isProperty?: boolean;
}

function mismatch({ scope, faults }: Checking, label: string, value: Code, key: Code): string {
  return `${scope.rt}.mismatch(${faults}, ${key}, ${quoteReadably(label)}, ${value})`;
}

/** Whether a check of this type goes through the runtime's `descend`, which counts levels and ends cycles. */
function isLevel(type: TypeNode, isProperty = false): boolean {
  return isRecursive(type) && type.kind !== "union" && type.kind !== "all" && !(isProperty && isCollection(type));
}

/** An expression for the faults after a deep check. */
function checkCall({ scope, faults, walk }: Checking, type: TypeNode, { value, key, isProperty }: CheckSite): string {
  const name = checkFunction(scope, type);
  const given = `${value}, ${key}, ${faults}${walk && needsWalk(type) ? `, ${walk}` : ""}`;
  return isLevel(type, isProperty) ? `${scope.rt}.descend(${name}, ${given})` : `${name}(${given})`;
}

export function checkStatement(checking: Checking, type: TypeNode, site: CheckSite): string {
  const { scope, faults } = checking;
  const { value, key, expected = type.label } = site;
  if (isUnchecked(type)) return "";
  if (isShallow(type))
    return when(testOf(scope, type, `${value}`).fails, `${faults} = ${mismatch(checking, expected, value, key)};`);
  if (type.kind !== "nullable") return `${faults} = ${checkCall(checking, type, site)};`;
  return when(either(nullishTests(type, `${value}`)).fails, checkStatement(checking, type.inner, site));
}

/** An operand of `||` that is truthy for a field's value that is not of its type; `undefined` if every value is. */
export function refusalOf(scope: Scope, type: TypeNode, value: string): string | undefined {
  if (isUnchecked(type)) return undefined;
  if (isShallow(type)) return refusalOperand(testOf(scope, type, value));
  if (type.kind === "nullable")
    return `(${either(nullishTests(type, value)).fails} && ${refusalOf(scope, type.inner, value)})`;
  const name = checkFunction(scope, type);
  return isLevel(type, true) ? `${scope.rt}.descend(${name}, ${value})` : `${name}(${value})`;
}

/** The function that checks the value of a field whose type is not shallow. */
export function fieldCheck(scope: Scope, type: TypeNode): string {
  if (type.kind !== "nullable" && !isLevel(type, true)) return checkFunction(scope, type);
  return scope.helper("checkField", type, `${scope.rt}.Faults`, (builder) => {
    const { checking, site } = declareParameters(scope, builder, false);
    return [checkStatement(checking, type, { ...site, isProperty: true }), `return ${checking.faults};`];
  });
}

function checkMap(checking: Checking, type: MapType, map: Code): Lines {
  return eachMember(checking, map, (entry, position) => {
    // A key that cannot stand in a path gives way to its position.
    const key = checking.builder.local("name");
    const isPathKey = `typeof ${entry}[0] === "string" || typeof ${entry}[0] === "number"`;
    return [
      `const ${key} = ${isPathKey} ? ${entry}[0] : ${position};`,
      [type.key, type.value].map((part, index) => checkStatement(checking, part, { value: `${entry}[${index}]`, key })),
    ];
  });
}

export function propertyValue(scope: Scope, { name, symbol, type }: Property, object: Code): string {
  if (symbol) return `${object}[${scope.global("Symbol")}.${name}]`;
  // The compiler lets every object's own `toString` stand for a required method, but not for an optional key.
  return type.kind === "function" ? `${object}[${quote(name)}]` : readKey(scope, object, name);
}

function checkProperty(checking: Checking, property: Property, object: Code, wide = false): string {
  const { scope, faults } = checking;
  const { name, symbol, optional, type } = property;
  if (isUnchecked(type)) return "";
  const value = propertyValue(scope, property, object);
  const key = quote(symbol ? `Symbol.${name}` : name);
  const present = optional ? withoutUndefined(type) : type;
  if (wide && isShared(present)) {
    const check = `${faults} = ${checkFunction(scope, present)}(${value}, ${key}, ${faults});`;
    return present === type ? check : when(`${value} !== undefined`, check);
  }
  return checkStatement(checking, type, { value, key, expected: present.label, isProperty: true });
}

/** Adds the faults of a core's properties, without nesting them. */
function checkCore({ scope, faults, walk }: Checking, core: ObjectType, object: Code): string {
  const { rt } = scope;
  const name = scope.helper("check", core, `${rt}.Faults`, (builder) => {
    const value = builder.parameter("value", "any");
    const inner = builder.parameter("faults", `${rt}.Faults`);
    const checking = { scope, builder, faults: inner, walk: declareWalk(scope, builder, needsWalk(core)) };
    return [checkObject(checking, core, value), `return ${inner};`];
  });
  return `${faults} = ${name}(${object}, ${faults}${walk && needsWalk(core) ? `, ${walk}` : ""});`;
}

function checkObject(checking: Checking, type: ObjectType, object: Code): Lines {
  const { scope, faults } = checking;
  const { core, rest } = partsOf(type);
  const properties = rest.map((property) => {
    const key = quote(property.name);
    const mustExist = !property.optional && !property.symbol && admits(property.type, undefined);
    return [
      mustExist &&
        when(
          `!(${key} in ${scope.global("Object")}(${object}))`,
          `${faults} = ${mismatch(checking, property.type.label, "undefined", key)};`,
        ),
      checkProperty(checking, property, object, isWide(type)),
    ];
  });
  return [
    core && checkCore(checking, core, object),
    properties,
    eachIndexed(checking, object, type, (part) => checkStatement(checking, part.type, { ...part, isProperty: true })),
  ];
}

function contentChecks(checking: Checking, type: TypeNode, value: Code): Lines {
  switch (type.kind) {
    case "array":
    case "tuple":
      return eachElement(checking, value, type, (part) => checkStatement(checking, part.type, part));
    case "set":
      return eachMember(checking, value, (item, key) => checkStatement(checking, type.element, { value: item, key }));
    case "map":
      return checkMap(checking, type, value);
    case "object":
      return checkObject(checking, type, value);
    case "class":
      return type.specialised.map((field) => checkProperty(checking, field, `(${value} as any)`));
    default:
      return [];
  }
}

function checkContainer(checking: Checking, type: TypeNode, { value, key }: CheckSite): Lines {
  const { scope, builder, faults } = checking;
  const mark = builder.local("mark");
  const refused =
    testOf(scope, type, `${value}`).fails + (type.kind === "tuple" ? ` || ${wrongLength(type, value)}` : "");
  // A hidden field of a nested instance stays hidden.
  const owner = type.kind === "class" && type.annotated ? `, ${value}.constructor as any` : "";
  return [
    when(refused, `return ${mismatch(checking, type.label, value, key)};`),
    `const ${mark} = ${faults};`,
    contentChecks({ ...checking, isDone: () => `${scope.rt}.isFull(${faults}, ${mark})` }, type, value),
    type.kind === "object"
      ? `return ${scope.rt}.nestProperties(${faults}, ${mark}, ${key}, ${value});`
      : `return ${scope.rt}.nest(${faults}, ${mark}, ${key}${owner});`,
  ];
}

/** The branches of a union, each with the function that checks it. */
export function checkedBranches(scope: Scope, union: UnionType, members: readonly TypeNode[]): string {
  const functionOf = (member: TypeNode): string => checkFunction(scope, member);
  return branchList(union, members, { scope, verb: "check", variantOf: plainVariant, functionOf });
}

function checkUnion(checking: Checking, type: UnionType, site: CheckSite): Lines {
  const { scope, faults, walk } = checking;
  const { rt } = scope;
  const [value, key] = [`${site.value}`, site.key];
  const tag = (name: TagKey): string => readTag(scope, value, name);
  const dialect: Dialect = {
    variantOf: plainVariant,
    tag,
    one: (member) => `return ${checkCall(checking, member, site)};`,
    branches: (members) =>
      `return ${rt}.checkBranches(${value}, ${key}, ${faults}, ${walk}, ${quoteReadably(type.label)}, ${checkedBranches(scope, type, members)});`,
    wrongTag: (name, expected) =>
      `return ${rt}.nestProperties(${rt}.mismatch(${faults}, ${literal(name)}, ${expected}, ${tag(name)}), ${faults}, ${key}, ${value});`,
  };
  const shallow = gathered(type, type.members.filter(isShallow));
  const deep = type.members.filter((member) => !isShallow(member));
  const passes =
    shallow.length > 0 &&
    when(either(shallow.map((member) => testOf(scope, member, value))).holds, `return ${faults};`);
  if (overlap(deep)) return [passes, dialect.branches(deep)];

  const objects = deep.length > 1 ? deep.filter(({ kind }) => kind === "object") : [];
  const others = objects.length > 0 ? deep.filter(({ kind }) => kind !== "object") : deep;
  return [
    passes,
    groupByTest(scope, others, value).map(({ test, members }) => when(test, pickMember(type, members, dialect))),
    when(`${rt}.hasProperties(${value})`, pickMember(type, objects, dialect)),
    `return ${mismatch(checking, type.label, value, key)};`,
  ];
}

function checkBody(checking: Checking, type: TypeNode, site: CheckSite): Lines {
  const { builder, faults } = checking;
  if (isShallow(type) || type.kind === "nullable" || membersOf(type).length === 0)
    return [checkStatement(checking, type, site), `return ${faults};`];
  if (type.kind === "union") return checkUnion(checking, type, site);
  if (type.kind !== "all") return checkContainer(checking, type, site);
  const mark = builder.local("mark");
  const parts = type.parts.map((part) => checkStatement(checking, part, { ...site, expected: type.label }));
  return [
    `const ${mark} = ${faults};`,
    parts.map((part, index) => (index === 0 ? part : when(`${faults} === ${mark}`, part))),
    `return ${faults};`,
  ];
}

function declareWalk({ rt }: Scope, builder: FunctionBuilder, needed: boolean): Code | undefined {
  return needed ? builder.parameter("walk", `${rt}.Walk`, "?") : undefined;
}

function declareParameters(
  scope: Scope,
  builder: FunctionBuilder,
  walks: boolean,
): { checking: Checking; site: CheckSite } {
  const site = { value: builder.parameter("value", "any"), key: builder.parameter("key", `${scope.rt}.Key`, "?") };
  const faults = builder.parameter("faults", `${scope.rt}.Faults`, "?");
  return { site, checking: { scope, builder, faults, walk: declareWalk(scope, builder, walks) } };
}

/** The function that checks a type. It returns the faults it was given, with at most one node added. */
export function checkFunction(scope: Scope, type: TypeNode): string {
  if (isStringList(type)) return `${scope.rt}.checkStrings`;
  return scope.helper("check", type, `${scope.rt}.Faults`, (builder) => {
    const { checking, site } = declareParameters(scope, builder, needsWalk(type));
    return checkBody(checking, type, site);
  });
}
