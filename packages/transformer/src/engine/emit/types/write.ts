// An expression that gives a value's JSON form.
import type { FieldShape } from "../../model/classes/class-model.js";
import { BYTE_CLASSES, carriedFields, entryType, formOf, mapKeyForm, variantOf } from "../../model/json/forms.js";
import {
  admits,
  isRecursive,
  isScalar,
  literalsOf,
  membersOf,
  primitiveOf,
  takesAnyNumber,
  withoutUndefined,
} from "../../model/types/queries.js";
import type { MapType, ObjectType, TupleType, TypeNode, UnionType } from "../../model/types/nodes.js";
import { plainVariant, planFor, type Variant } from "../../model/json/variants.js";
import { block, indent, lines, objectLiteral, when, type Lines } from "../../text/code.js";
import { property, quote, quoteReadably } from "../../text/quote.js";
import { parameter, readKey, writeKey } from "../access.js";
import type { Scope } from "../scope.js";
import { checkFunction } from "./check.js";
import { partsOf } from "./compact.js";
import { either } from "./condition.js";
import { ELEMENT_DEPTH, isUnbounded, MAX_DEPTH, propertyDepth } from "./depth.js";
import { indexedKey } from "./index-keys.js";
import { branchList, followPlan } from "./plan.js";
import { groupByTest, nullishTests } from "./test.js";

export interface WriteSite {
  readonly value: string;
  /** What an error calls the place. */
  readonly where: string;
  readonly depth: string;
}

function writeInstance(scope: Scope, type: TypeNode, { value, depth }: WriteSite): string {
  const fields = type.kind === "class" ? carriedFields(type, "writtenToJson", scope.shapeOf) : [];
  const writers = fields.map((field) => property(field.name, writeFunction(scope, field.type)));
  // The instance's own class writes it, as it may be a subclass.
  return `(${value} as any).constructor["~write"](${value}, omit, ${depth}${writers.length > 0 ? `, ${objectLiteral(writers)}` : ""})`;
}

/**
 * The fields that tell a class from the other members of a union and that `omitDefaults` would leave out. A field with
 * one value is always written. One with several is a tag only in the union, so its class cannot know.
 */
function omissibleTags({ shapeOf }: Scope, member: TypeNode, union: TypeNode): FieldShape[] {
  if (member.kind !== "class" || !member.annotated) return [];
  const others = membersOf(union).filter((other) => other !== member && formOf(other) === "object");
  if (others.length === 0) return [];
  return shapeOf(member).fields.filter(({ facts, writtenToJson, jsonName: jsonKey, type }) => {
    const values = literalsOf(type) ?? [];
    const differs = (other: TypeNode): boolean => (variantOf(other, shapeOf).keys.get(jsonKey)?.type ?? type) !== type;
    const isPlain = !facts.encode && values.every((value) => typeof value !== "bigint");
    return facts.default && writtenToJson && values.length > 1 && isPlain && others.some(differs);
  });
}

function writePresent(scope: Scope, type: TypeNode, site: WriteSite): string {
  const { rt } = scope;
  const { value, where, depth } = site;
  const isInstance = (member: TypeNode): boolean =>
    member.kind === "class" && member.annotated && (member === type || member.specialised.length === 0);
  if (type.kind === "date") return `${rt}.writeDate(${value}, ${quoteReadably(where)})`;
  if (membersOf(type).every((member) => primitiveOf(member) === "bigint")) return `${value}.toString()`;
  if (type.kind === "global" && type.name === "URL") return `${value}.href`;
  if (type.kind === "global" && BYTE_CLASSES.includes(type.name)) return `${rt}.writeBytes(${value})`;
  if (membersOf(type).every((member) => isInstance(member) && omissibleTags(scope, member, type).length === 0))
    return writeInstance(scope, type, site);
  if (formOf(type) === "codec" || formOf(type) === "any")
    return `${rt}.writeAny(${value}, ${quoteReadably(where)}, omit, ${depth})`;
  return `${writeFunction(scope, type)}(${value}${isUnbounded(type) ? `, omit, ${depth}` : ""})`;
}

function isWrittenAsIs(type: TypeNode): boolean {
  return isScalar(type) && membersOf(type).every((member) => primitiveOf(member) !== "bigint");
}

export function writeValue(scope: Scope, type: TypeNode, site: WriteSite): string {
  const { value, where } = site;
  if (isWrittenAsIs(type)) {
    return takesAnyNumber(type) ? `${scope.rt}.writeNumber(${value}, ${quoteReadably(where)})` : value;
  }
  if (type.kind !== "nullable") return writePresent(scope, type, site);
  return `${either(nullishTests(type, value)).holds} ? ${value} : ${writePresent(scope, type.inner, site)}`;
}

export interface WrittenKey {
  readonly key: string;
  readonly value: string;
  readonly type: TypeNode;
  /** The expression for the value, given the type without `undefined`. */
  write(type: TypeNode): string;
}

/** Builds `json` from keys in their order. One whose value is `undefined` is left out, as `JSON.stringify` does. */
export function writeKeys(scope: Scope, keys: readonly WrittenKey[], start?: string): Lines {
  const firstOptional = start ? 0 : keys.findIndex(({ type }) => admits(type, undefined));
  const fixed = firstOptional < 0 ? keys : keys.slice(0, firstOptional);
  const later = keys.slice(fixed.length).map(({ key, value, type, write }) => {
    const store = writeKey(scope, "json", key, write(withoutUndefined(type)));
    return admits(type, undefined) ? when(`${value} !== undefined`, store) : store;
  });
  return [
    `const json: any = ${start ?? objectLiteral(fixed.map(({ key, type, write }) => property(key, write(type))))};`,
    later,
  ];
}

function writeObject(scope: Scope, type: ObjectType): Lines {
  const { core, rest } = partsOf(type);
  const keys = rest.map(({ name, type: carried }): WrittenKey => {
    const value = readKey(scope, "value", name);
    return {
      key: name,
      value,
      type: carried,
      write: (each) => writeValue(scope, each, { value, where: name, depth: propertyDepth(each) }),
    };
  });
  const indexed = type.indexes.map(({ key, value }) => {
    const written = writeValue(scope, value, { value: "item", where: type.label, depth: propertyDepth(value) });
    const applies = indexedKey(scope, type, key);
    return when(
      `item !== undefined${applies ? ` && ${applies.holds}` : ""}`,
      `${scope.rt}.put(json, name, ${written});`,
    );
  });
  return [
    writeKeys(
      scope,
      keys.toSorted((a, b) => Number(admits(a.type, undefined)) - Number(admits(b.type, undefined))),
      core && writeValue(scope, core, { value: "value", where: type.label, depth: "depth" }),
    ),
    indexed.length > 0 &&
      block(`for (const name of ${scope.global("Object")}.keys(value))`, "const item = value[name];", indexed),
    "return json;",
  ];
}

/** JSON has only `null` for an `undefined` in a list. */
function writeElement(scope: Scope, type: TypeNode, value: string, where: string): string {
  const written = writeValue(scope, type, { value, where, depth: ELEMENT_DEPTH });
  return admits(type, undefined) ? `${value} === undefined ? null : ${written}` : written;
}

function writeList(scope: Scope, type: TypeNode, element: TypeNode): Lines {
  const copy = type.kind === "array" ? "value.slice()" : `${scope.global("Array")}.from(value)`;
  const written = writeElement(scope, element, "json[index]", type.label);
  if (written === "json[index]") return `return ${copy};`;
  return [
    `const json: any[] = ${copy};`,
    block("for (let index = 0; index < json.length; index++)", `json[index] = ${written};`),
    "return json;",
  ];
}

function writeMap(scope: Scope, type: MapType): Lines {
  if (!mapKeyForm(type)) return writeList(scope, type, entryType(type));
  const key = writeValue(scope, type.key, { value: "name", where: type.label, depth: ELEMENT_DEPTH });
  const store = `${scope.rt}.put(json, \`\${${key}}\`, ${writeElement(scope, type.value, "item", type.label)});`;
  return ["const json = {};", block("for (const [name, item] of value)", store), "return json;"];
}

function writeTuple(scope: Scope, { leading, required, rest, trailing, label }: TupleType): Lines {
  const store = (element: TypeNode, index: string): string => {
    const written = writeElement(scope, element, `json[${index}]`, label);
    return written === `json[${index}]` ? "" : `json[${index}] = ${written};`;
  };
  const storeRest = rest && store(rest, "index");
  return [
    "const json: any[] = value.slice();",
    leading.map((element, index) =>
      index < required ? store(element, String(index)) : when(`json.length > ${index}`, store(element, String(index))),
    ),
    storeRest &&
      block(`for (let index = ${leading.length}; index < json.length - ${trailing.length}; index++)`, storeRest),
    trailing.map((element, index) => store(element, `json.length - ${trailing.length - index}`)),
    "return json;",
  ];
}

function writeUnion(scope: Scope, type: UnionType): Lines {
  const { rt } = scope;
  const stray = `throw ${rt}.unwritable(${quoteReadably(type.label)}, ${quote("a value of another type")});`;
  const one = ({ type: member }: Variant): string => {
    const json = omissibleTags(scope, member, type).reduce(
      (written, { jsonName: jsonKey, name }) =>
        `${rt}.withTag(${written}, ${quote(jsonKey)}, ${readKey(scope, "(value as any)", name)})`,
      writeValue(scope, member, { value: "(value as any)", where: type.label, depth: "depth" }),
    );
    return `return ${json};`;
  };
  const branches = (variants: readonly Variant[]): string => {
    const list = branchList(variants, (variant) => checkFunction(scope, variant.type));
    const cases = variants.map((variant, index) => [`case ${index}:`, indent(one(variant))]);
    const write = block("(index) =>", block("switch (index)", cases, "default:", indent(stray)));
    return `return ${rt}.writeBranch(value, ${quoteReadably(type.label)}, ${list}, ${write});`;
  };
  const pick = (members: readonly TypeNode[]): string =>
    followPlan(planFor(members.map(plainVariant)), {
      tag: (key) => readKey(scope, "value", key),
      one,
      branches,
      wrongTag: () => stray,
    });

  const objects = type.members.filter(({ kind }) => kind === "object");
  const anything = type.members.filter((member) => formOf(member) === "any");
  const others = type.members.filter(
    (member) => !objects.includes(member) && !anything.includes(member) && !isWrittenAsIs(member),
  );
  const scalars =
    type.members.some(isWrittenAsIs) &&
    when(`!${rt}.isObject(value)`, `return ${rt}.writeNumber(value, ${quoteReadably(type.label)});`);
  return [
    Array.from(groupByTest(scope, others, "value"), ([test, members]) => when(test, pick(members))),
    scalars,
    objects.length > 0 && when(`${rt}.isRecord(value)`, pick(objects)),
    anything.length > 0 ? one(plainVariant(anything[0])) : stray,
  ];
}

export function nestingLimit({ rt }: Scope, label: string): string {
  return when(`depth > ${MAX_DEPTH}`, `throw ${rt}.nestingError(${quoteReadably(label)});`);
}

function writeBody(scope: Scope, type: TypeNode): Lines {
  const limit = isRecursive(type) && nestingLimit(scope, type.label);
  const direct = (): string =>
    `return ${writeValue(scope, type, { value: "value", where: type.label, depth: "depth" })};`;
  switch (type.kind) {
    case "array":
    case "set":
      return [limit, writeList(scope, type, type.element)];
    case "map":
      return [limit, writeMap(scope, type)];
    case "tuple":
      return [limit, writeTuple(scope, type)];
    case "object":
      return type.standsFor ? direct() : [limit, writeObject(scope, type)];
    case "union":
      return writeUnion(scope, type);
    default:
      return direct();
  }
}

/** The function that writes a type. */
function writeFunction(scope: Scope, type: TypeNode): string {
  return scope.helper("write", type, (name) => {
    const body = lines(writeBody(scope, type));
    const context = isUnbounded(type)
      ? `, ${parameter("omit", body)}: ${scope.rt}.OmitDefaults, ${parameter("depth", body)}: number`
      : "";
    return block(`function ${name}(${parameter("value", body)}: any${context}): any`, body);
  });
}
