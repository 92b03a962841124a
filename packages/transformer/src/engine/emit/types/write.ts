// An expression that gives a value's JSON form.
import type { FieldShape } from "../../model/classes/class-model.js";
import { tellingKeys } from "../../model/json/ambiguity.js";
import {
  BYTE_CLASSES,
  carriedFields,
  entryType,
  codecClassOf,
  formOf,
  libraryOf,
  mapKeyForm,
  variantOf,
} from "../../model/json/forms.js";
import { isFormless, withRest } from "../../model/json/left-out.js";
import { plainVariant } from "../../model/json/variants.js";
import type { ListType, MapType, ObjectType, TupleType, TypeNode, UnionType } from "../../model/types/nodes.js";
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
import { gathered, splitShared } from "../../model/types/sharing.js";
import { block, flowingObject, indent, objectLiteral, when, type Lines } from "../../text/code.js";
import { property, quote, quoteReadably } from "../../text/quote.js";
import { writeKey } from "../access.js";
import type { Code } from "../function-builder.js";
import type { Scope } from "../scope.js";
import { checkedBranches } from "./check.js";
import { carriedValue } from "./carried.js";
import { carriedPartsOf } from "./compact.js";
import { either } from "./condition.js";
import { eachElement, eachIndexed, eachMember, type Walker } from "./contents.js";
import { elementDepth, isUnbounded, MAX_DEPTH, propertyDepth } from "./depth.js";
import { groupByTest, nullishTests, testOf } from "./test.js";
import { pickMember, readTag } from "./variants.js";

/** The function that writing is being written in. */
export interface Writing extends Walker {
  readonly omit: Code;
  readonly depth: Code;
}

export interface WriteSite {
  readonly value: Code;
  /** What an error calls the place. */
  readonly where: string;
  readonly depth: Code;
}

function writeInstance({ scope, omit }: Writing, type: TypeNode, { value, depth }: WriteSite): string {
  const fields = type.kind === "class" ? carriedFields(type, "writtenToJson", scope.shapeOf) : [];
  const writers = fields.map((field) => property(field.name, writeFunction(scope, field.type)));
  const given = `${value}, ${omit}, ${depth}${writers.length > 0 ? `, ${objectLiteral(writers)}` : ""}`;
  // The instance's own class writes it, as it may be a subclass. V8 would not inline a call of `(own ?? writeAsIs)`.
  if (!scope.ofShapes)
    return `(${value} as any)?.constructor?.["~write"]?.(${given}) ?? ${scope.rt}.writeAsIs(${value})`;
  const classes = membersOf(type)
    .filter((member) => member.kind === "class")
    .map((each) => (each.access.via === "none" ? quote(each.name) : scope.classValue(each)));
  return `${scope.rt}.writeAs([${classes.join(", ")}], ${given})`;
}

/**
 * The keys that tell a class from the other members of a union and that `omitDefaults` would leave out. A field with
 * one value is always written. Any other tells only in the union, so its class cannot know.
 */
function omissibleKeys({ shapeOf }: Scope, member: TypeNode, union: TypeNode): string[] {
  if (member.kind !== "class" || !member.annotated) return [];
  const omissible = shapeOf(member).fields.filter(
    ({ facts, writtenToJson, type }) => facts.default && writtenToJson && literalsOf(type)?.length !== 1,
  );
  if (omissible.length === 0) return [];
  const others = membersOf(union).filter((other) => other !== member && formOf(other) === "object");
  const telling = tellingKeys(member, union, shapeOf);
  const isTag = ({ jsonName, type }: FieldShape): boolean =>
    !!literalsOf(type) && others.some((other) => (variantOf(other, shapeOf).keys.get(jsonName)?.type ?? type) !== type);
  return omissible.filter((field) => isTag(field) || telling.includes(field.jsonName)).map(({ jsonName }) => jsonName);
}

function isWrittenByItsClass(scope: Scope, member: TypeNode, union: TypeNode): boolean {
  const isInstance =
    member.kind === "class" && member.annotated && (member === union || member.specialised.length === 0);
  return isInstance && !isFormless(member) && omissibleKeys(scope, member, union).length === 0;
}

function writePresent(writing: Writing, type: TypeNode, site: WriteSite): string {
  const { scope, omit } = writing;
  const { rt } = scope;
  const { value, where, depth } = site;
  if (type.kind === "date") return `${rt}.writeDate(${value}, ${quoteReadably(where)})`;
  if (membersOf(type).every((member) => primitiveOf(member) === "bigint")) return `${rt}.writeBigint(${value})`;
  if (type.kind === "global" && type.name === "URL") return `${rt}.writeUrl(${value})`;
  if (type.kind === "global" && BYTE_CLASSES.includes(type.name)) return `${rt}.writeBytes(${value})`;
  if (membersOf(type).every((member) => isWrittenByItsClass(scope, member, type)))
    return writeInstance(writing, type, site);
  if (type.kind === "array" && isCopiedAsIs(type.element)) return `${rt}.writeAsIs(${value})`;
  const typeName = libraryOf(type) && codecClassOf(type)?.name;
  if (typeName) return `${rt}.writeAny(${value}, ${quoteReadably(where)}, ${omit}, ${depth}, ${quote(typeName)})`;
  if (formOf(type) === "codec" || formOf(type) === "any" || isFormless(type))
    return `${rt}.writeAny(${value}, ${quoteReadably(where)}, ${omit}, ${depth})`;
  return `${writeFunction(scope, type)}(${value}${isUnbounded(type) ? `, ${omit}, ${depth}` : ""})`;
}

function isWrittenAsIs(type: TypeNode): boolean {
  return isScalar(type) && membersOf(type).every((member) => primitiveOf(member) !== "bigint");
}

export function writeValue(writing: Writing, type: TypeNode, site: WriteSite): string {
  const { scope } = writing;
  const { where } = site;
  const value = `${site.value}`;
  if (isWrittenAsIs(type)) {
    return takesAnyNumber(type) ? `${scope.rt}.writeNumber(${value}, ${quoteReadably(where)})` : value;
  }
  if (type.kind !== "nullable") return writePresent(writing, type, site);
  return `${either(nullishTests(type, value)).holds} ? ${value} : ${writePresent(writing, type.inner, site)}`;
}

export interface WrittenKey {
  readonly key: string;
  readonly value: string;
  readonly type: TypeNode;
  /** The expression for the value, given the type without `undefined`. */
  write(type: TypeNode): string;
}

/** Declares `json`, with keys in their order. One whose value is `undefined` is left out, as `JSON.stringify` does. */
export function writeKeys(scope: Scope, json: string, keys: readonly WrittenKey[], start?: string): Lines {
  const firstOptional = start ? 0 : keys.findIndex(({ type }) => admits(type, undefined));
  const fixed = firstOptional < 0 ? keys : keys.slice(0, firstOptional);
  const later = keys.slice(fixed.length).map(({ key, value, type, write }) => {
    const store = writeKey(scope, json, key, write(withoutUndefined(type)));
    return admits(type, undefined) ? when(`${value} !== undefined`, store) : store;
  });
  const first = start ?? flowingObject(fixed.map(({ key, type, write }) => property(key, write(type))));
  return [`const ${json}: any = ${first};`, later];
}

function writeObject(writing: Writing, type: ObjectType, object: Code, json: string): Lines {
  const { scope, depth } = writing;
  const { core, rest } = carriedPartsOf(type);
  const keys = rest.map((carriedProperty): WrittenKey => {
    const { name, type: carried } = carriedProperty;
    const value = carriedValue(scope, object, carriedProperty);
    const write = (each: TypeNode): string =>
      writeValue(writing, each, { value, where: name, depth: propertyDepth(depth, each) });
    return { key: name, value, type: carried, write };
  });
  return [
    writeKeys(
      scope,
      json,
      keys.toSorted((a, b) => Number(admits(a.type, undefined)) - Number(admits(b.type, undefined))),
      core && writeValue(writing, core, { value: object, where: type.label, depth }),
    ),
    eachIndexed(writing, object, type, ({ type: carried, value, key }) => {
      const written = writeValue(writing, carried, { value, where: type.label, depth: propertyDepth(depth, carried) });
      return when(`${value} !== undefined`, `${scope.rt}.put(${json}, ${key}, ${written});`);
    }),
  ];
}

/** JSON has only `null` for an `undefined` in a list. */
function writeElement(writing: Writing, type: TypeNode, value: Code, where: string): string {
  const written = writeValue(writing, type, { value, where, depth: elementDepth(writing.depth) });
  return admits(type, undefined) ? `${value} === undefined ? null : ${written}` : written;
}

function isCopiedAsIs(element: TypeNode): boolean {
  return isWrittenAsIs(element) && !takesAnyNumber(element) && !admits(element, undefined);
}

function writeList(writing: Writing, type: ListType | TupleType, list: Code, json: string): Lines {
  const copy = type.kind === "set" ? `${writing.scope.global("Array")}.from(${list})` : `${list}.slice()`;
  return [
    `const ${json}: any[] = ${copy};`,
    eachElement(writing, json, type, ({ type: element, value, key }) =>
      isCopiedAsIs(element) ? [] : `${json}[${key}] = ${writeElement(writing, element, value, type.label)};`,
    ),
  ];
}

function writeMap(writing: Writing, type: MapType, map: Code, json: string): Lines {
  if (!mapKeyForm(type)) return writeList(writing, { ...type, kind: "set", element: entryType(type) }, map, json);
  return [
    `const ${json} = {};`,
    eachMember(writing, map, (entry) => {
      const [key, item] = [type.key, type.value].map((part, index) =>
        writeElement(writing, part, `${entry}[${index}]`, type.label),
      );
      return `${writing.scope.rt}.put(${json}, \`\${${key}}\`, ${item});`;
    }),
  ];
}

function writeUnion(writing: Writing, type: UnionType, value: string): Lines {
  const { scope, builder, depth } = writing;
  const { rt } = scope;
  const index = builder.local("index");
  const stray = `return ${rt}.writeAny(${value}, ${quoteReadably(type.label)}, ${writing.omit}, ${depth});`;
  const one = (member: TypeNode): string => {
    const json = writeValue(writing, member, { value: `(${value} as any)`, where: type.label, depth });
    const keys = omissibleKeys(scope, member, type).map(quote);
    return `return ${keys.length > 0 ? `${rt}.withKeys(${json}, ${value}, [${keys.join(", ")}], ${writing.omit}, ${depth})` : json};`;
  };
  const branches = (members: readonly TypeNode[]): string => {
    const { own, shared } = splitShared(type, members);
    const cases = own.map((member, position) => [`case ${position}:`, indent(one(member))]);
    const write = block(
      `(${index}) =>`,
      block(`switch (${index})`, cases, "default:", indent(shared ? one(shared) : stray)),
    );
    return `return ${rt}.writeBranch(${value}, ${quoteReadably(type.label)}, ${checkedBranches(scope, type, members)}, ${write});`;
  };
  const pick = (members: readonly TypeNode[]): string =>
    pickMember(type, members, {
      variantOf: plainVariant,
      tag: (key) => readTag(scope, value, key),
      one,
      branches,
      wrongTag: () => stray,
    });

  const objects = type.members.filter(({ kind }) => kind === "object");
  const anything = type.members.filter((member) => formOf(member) === "any");
  // One test serves a long list of classes, if they are all written alike.
  const classes = new Set(type.members.filter((member) => isWrittenByItsClass(scope, member, type)));
  const others = [
    ...type.members.filter(
      (member) =>
        member.kind !== "object" && formOf(member) !== "any" && !isWrittenAsIs(member) && !classes.has(member),
    ),
    ...gathered(type, [...classes]),
  ];
  const scalars =
    type.members.some(isWrittenAsIs) &&
    when(`!${rt}.isObject(${value})`, `return ${rt}.writeNumber(${value}, ${quoteReadably(type.label)});`);
  return [
    groupByTest(scope, others, value).map(({ test, members }) => when(test, pick(members))),
    scalars,
    objects.length > 0 && when(`${rt}.isRecord(${value})`, pick(objects)),
    anything.length > 0 ? one(anything[0]) : stray,
  ];
}

export function nestingLimit({ scope, depth }: Writing, label: string): string {
  return when(`${depth} > ${MAX_DEPTH}`, `throw ${scope.rt}.nestingError(${quoteReadably(label)});`);
}

/** Statements that declare `json`; `undefined` if the type is not a container. */
function writeContents(writing: Writing, type: TypeNode, value: Code, json: string): Lines {
  switch (type.kind) {
    case "array":
    case "set":
    case "tuple":
      return writeList(writing, type, value, json);
    case "map":
      return writeMap(writing, type, value, json);
    case "object":
      return type.standsFor ? undefined : writeObject(writing, withRest(type), value, json);
    default:
      return undefined;
  }
}

/** Leaves the function early for a value that is not of the container's type, or is an instance with a say of its own. */
function unlessOrdinary({ scope, builder, omit, depth }: Writing, type: TypeNode, value: Code): string {
  const { rt } = scope;
  if (type.kind !== "object") {
    const test = testOf(scope, "byValue" in type ? { ...type, byValue: false } : type, `${value}`);
    return when(test.fails, `return ${rt}.writeAsIs(${value});`);
  }
  const seen = builder.parameter("seen", "boolean", "?");
  const given = `${writeFunction(scope, type)}, ${value}${isUnbounded(type) ? `, ${omit}, ${depth}` : ""}`;
  // A generic class passes `omit` to every writer, so the second argument may be truthy by accident.
  const isOther = `${value}?.constructor !== ${scope.global("Object")} && ${seen} !== true`;
  // A string is an `{ length: number }` to the compiler, and is written as one.
  const ofType = type.primitives.map((name) => ` && typeof ${value} !== ${quote(name)}`);
  return when(isOther + ofType.join(""), `return ${rt}.writeVisible(${given});`);
}

/** The function that writes a type. */
function writeFunction(scope: Scope, type: TypeNode): string {
  return scope.helper("write", type, "any", (builder) => {
    const value = builder.parameter("value", "any");
    const omit = isUnbounded(type) ? builder.parameter("omit", `${scope.rt}.OmitDefaults`) : "undefined";
    const depth = isUnbounded(type) ? builder.parameter("depth", "number") : "0";
    const writing = { scope, builder, omit, depth };
    if (type.kind === "union") return writeUnion(writing, type, `${value}`);
    const json = builder.local("json");
    const contents = writeContents(writing, type, value, json);
    if (!contents) return `return ${writeValue(writing, type, { value, where: type.label, depth })};`;
    return [
      unlessOrdinary(writing, type, value),
      isRecursive(type) && nestingLimit(writing, type.label),
      contents,
      `return ${json};`,
    ];
  });
}
