// An expression that builds a value from JSON data. What fails adds to `reading.faults` and gives `FAILED`.
import { BYTE_CLASSES, carriedFields, codecClassOf, formOf, isAllNative, isNative } from "../../model/json/forms.js";
import { isQuick } from "../../model/json/quick.js";
import { admits, isUnchecked, isWhole, membersOf, primitiveOf } from "../../model/types/queries.js";
import type { ClassReference, ClassType, GlobalType, TypeNode } from "../../model/types/nodes.js";
import { block, lines, objectLiteral, type Lines } from "../../text/code.js";
import { literal, property, quote, quoteReadably } from "../../text/quote.js";
import { parameter } from "../access.js";
import type { Scope } from "../scope.js";
import { either } from "./condition.js";
import { isUnbounded } from "./depth.js";
import { quickValue } from "./quick.js";
import { readContainer } from "./read-containers.js";
import { fieldReader } from "./read-field.js";
import { readUnion } from "./read-union.js";
import { takenAsIs } from "./scalars.js";
import { testOf } from "./test.js";

/** The variables of a function that reads a class or an object. */
export const READER_LOCALS = ["data", "reading", "key", "depth", "readers", "mark", "init", "result", "error"];

export interface ReadSite {
  readonly data: string;
  readonly key: string;
  readonly depth: string;
  /** `undefined` is let through, for a default to replace. */
  readonly omissible?: boolean;
  /** In a list, where JSON writes `undefined` as `null`. */
  readonly inList?: boolean;
  readonly expected?: string;
}

/** What becomes of data that is none of these members as it stands: `coerce` may still make it one. */
export function refuse(scope: Scope, members: readonly TypeNode[], { data, key }: ReadSite, label: string): string {
  const coercible = members.filter((member) => ["number", "boolean"].includes(formOf(member)));
  const rest = `reading, ${key}, ${quoteReadably(label)}, ${data}`;
  if (coercible.length === 0) return `${scope.rt}.wrong(${rest})`;
  if (coercible.length === 1 && isWhole(coercible[0], "number")) return `${scope.rt}.coerceNumber(${rest})`;
  if (coercible.length === 1 && isWhole(coercible[0], "boolean")) return `${scope.rt}.coerceBoolean(${rest})`;
  return `${scope.rt}.coerceScalar(${rest}, (value) => ${either(coercible.map((member) => testOf(scope, member, "value"))).holds})`;
}

export function codecClass(scope: Scope, Class: ClassReference | GlobalType): string {
  return "access" in Class ? scope.classValue(Class) : scope.global(Class.name);
}

function readInstance(scope: Scope, type: ClassType, { data, key, depth }: ReadSite): string {
  const readers = carriedFields(type, "readFromJson", scope.shapeOf).map((field) =>
    property(field.name, fieldReader(scope, field)),
  );
  const read = `${scope.classValue(type)}["~read"](${data}, reading, ${key}, ${depth}${readers.length > 0 ? `, ${objectLiteral(readers)}` : ""})`;
  return isQuick(type, scope.shapeOf) ? `(reading.quick && ${quickValue(scope, type, data, depth)}) || ${read}` : read;
}

/** Reads a type that is not native and admits neither `null` nor `undefined`. */
function readPresent(scope: Scope, type: TypeNode, site: ReadSite): string {
  const { rt } = scope;
  const { data, key, depth } = site;
  const given = `${data}, reading, ${key}`;
  if (type.kind === "date") return `${rt}.readDate(${given})`;
  if (type.kind === "literal")
    return `${rt}.readBigintOf(${given}, ${quote(String(type.value))}, [${literal(type.value)}])`;
  if (primitiveOf(type) === "bigint") return `${rt}.readBigint(${given})`;
  if (type.kind === "global" && type.name === "URL") return `${rt}.readUrl(${given})`;
  if (type.kind === "global" && BYTE_CLASSES.includes(type.name))
    return `${rt}.readBytes(${given}, ${quote(type.name)})`;
  if (type.kind === "class" && type.annotated) return readInstance(scope, type, site);
  const Class = codecClassOf(type);
  if (Class) return `${rt}.readCodec(${given}, ${codecClass(scope, Class)}, ${quote(Class.name)})`;
  if (formOf(type) === "any")
    return `${testOf(scope, type, data).holds} ? ${rt}.readUntyped(${given}) : ${refuse(scope, [], site, type.label)}`;
  return `${readFunction(scope, type)}(${given}${isUnbounded(type) ? `, ${depth}` : ""})`;
}

export function readValue(scope: Scope, type: TypeNode, site: ReadSite): string {
  const { data, inList, expected = type.label } = site;
  if (isUnchecked(type)) return data;
  const asIs = takenAsIs(scope, type, site);
  const otherwise = isAllNative(type)
    ? refuse(scope, membersOf(type), site, expected)
    : readPresent(scope, type.kind === "nullable" ? type.inner : type, site);
  const read = asIs ? `${asIs.holds} ? ${data} : ${otherwise}` : otherwise;
  return inList && admits(type, undefined) && !admits(type, null) ? `${data} === null ? undefined : ${read}` : read;
}

export const WHOLE: ReadSite = { data: "data", key: "key", depth: "depth" };

function readBody(scope: Scope, type: TypeNode): Lines {
  if (type.kind === "union" && !type.members.every(isNative)) return readUnion(scope, type);
  const isContainer = type.kind !== "class" && ["array", "object"].includes(formOf(type));
  return isContainer ? readContainer(scope, type) : `return ${readValue(scope, type, WHOLE)};`;
}

/** The function that reads a type. */
export function readFunction(scope: Scope, type: TypeNode): string {
  if (isWhole(type, "string")) return `${scope.rt}.readString`;
  return scope.helper("read", type, (name) => {
    const { rt } = scope;
    const body = lines(readBody(scope, type));
    const depth = isUnbounded(type) ? `, ${parameter("depth", body)}: number` : "";
    return block(
      `function ${name}(data: any, ${parameter("reading", body)}: ${rt}.Reading, ${parameter("key", body)}: ${rt}.Key${depth}): any`,
      body,
    );
  });
}
