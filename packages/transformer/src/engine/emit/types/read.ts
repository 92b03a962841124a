// Chooses how each kind of type is read from JSON.
import { BYTE_CLASSES, carriedFields, formOf, isAllNative, isNative } from "../../model/json/forms.js";
import { formProblem } from "../../model/json/problems.js";
import type { ClassType, TypeNode } from "../../model/types/nodes.js";
import { admits, isStringList, isUnchecked, isWhole, primitiveOf } from "../../model/types/queries.js";
import { objectLiteral } from "../../text/code.js";
import { literal, property, quote, quoteReadably } from "../../text/quote.js";
import type { Code, FunctionBuilder } from "../function-builder.js";
import type { Scope } from "../scope.js";
import { readByCodec } from "./codecs.js";
import { isUnbounded } from "./depth.js";
import { gainsByOneTest, readContainer } from "./read-containers.js";
import { fieldReader } from "./read-field.js";
import { readUnion } from "./read-union.js";
import { declareReader, refuse, type ReadSite, type TypeReader } from "./reader.js";
import { takenAsIs } from "./scalars.js";
import { testOf } from "./test.js";

function readInstance(reader: TypeReader, type: ClassType, { data, key, depth }: ReadSite): string {
  const { scope, reading } = reader;
  const readers = carriedFields(type, "readFromJson", scope.shapeOf).map((field) =>
    property(field.name, fieldReader(reader, field)),
  );
  return `${scope.classValue(type)}["~read"](${data}, ${reading}, ${key}, ${depth}${readers.length > 0 ? `, ${objectLiteral(readers)}` : ""})`;
}

/** Reads a type that is not native and admits neither `null` nor `undefined`. */
function readPresent(reader: TypeReader, type: TypeNode, site: ReadSite): string {
  const { scope, reading } = reader;
  const { rt } = scope;
  const { data, key, depth } = site;
  const given = `${data}, ${reading}, ${key}`;
  const formless = formProblem(type);
  if (formless) return `${rt}.uncarried(${given}, ${quoteReadably(type.label)}, ${quoteReadably(formless)})`;
  const byCodec = readByCodec(scope, type, given);
  if (byCodec) return byCodec;
  if (type.kind === "date") return `${rt}.readDate(${given})`;
  if (type.kind === "literal")
    return `${rt}.readBigintOf(${given}, ${quote(String(type.value))}, [${literal(type.value)}])`;
  if (primitiveOf(type) === "bigint") return `${rt}.readBigint(${given})`;
  if (type.kind === "global" && type.name === "URL") return `${rt}.readUrl(${given})`;
  if (type.kind === "global" && BYTE_CLASSES.includes(type.name))
    return `${rt}.readBytes(${given}, ${quote(type.name)})`;
  if (type.kind === "class" && type.annotated) return readInstance(reader, type, site);
  if (formOf(type) === "any")
    return `${testOf(scope, type, `${data}`).holds} ? ${rt}.readUntyped(${given}) : ${refuse(reader, type, site, type.label)}`;
  return `${reader.functionOf(type)}(${given}${isUnbounded(type) ? `, ${depth}` : ""})`;
}

function readValue(reader: TypeReader, type: TypeNode, site: ReadSite): string {
  const { inList, expected = type.label } = site;
  const data = `${site.data}`;
  if (isUnchecked(type)) return data;
  const asIs = takenAsIs(reader.scope, type, { ...site, data });
  const otherwise = isAllNative(type)
    ? refuse(reader, type, site, expected)
    : readPresent(reader, type.kind === "nullable" ? type.inner : type, site);
  const read = asIs ? `${asIs.holds} ? ${data} : ${otherwise}` : otherwise;
  return inList && admits(type, undefined) && !admits(type, null) ? `${data} === null ? undefined : ${read}` : read;
}

/** A statement that reads an object one property at a time, which coerces and reports what a single test has refused. */
function handOver(outer: TypeReader, type: TypeNode, { data, key, depth }: ReadSite): string {
  const name = outer.scope.helper("reread", type, "any", (builder) => {
    const { reader, site } = declareReader(outer, builder, isUnbounded(type));
    return readContainer(reader, type, site);
  });
  return `return ${name}(${data}, ${outer.reading}, ${key}${isUnbounded(type) ? `, ${depth}` : ""});`;
}

function readFunction(outer: TypeReader, type: TypeNode): string {
  if (isWhole(type, "string")) return `${outer.scope.rt}.readString`;
  if (isStringList(type)) return `${outer.scope.rt}.readStrings`;
  return outer.scope.helper("read", type, "any", (builder) => {
    const { reader, site } = declareReader(outer, builder, isUnbounded(type));
    if (type.kind === "union" && !type.members.every(isNative)) return readUnion(reader, type, site);
    const isContainer = type.kind !== "class" && ["array", "object"].includes(formOf(type));
    if (!isContainer) return `return ${reader.read(type, site)};`;
    return readContainer(
      reader,
      type,
      site,
      outer.scope.ofShapes && gainsByOneTest(type) ? handOver(reader, type, site) : undefined,
    );
  });
}

export function typeReader(scope: Scope, builder: FunctionBuilder, reading: Code, depth: Code): TypeReader {
  const reader: TypeReader = {
    scope,
    builder,
    reading,
    depth,
    read: (type, site) => readValue(reader, type, site),
    functionOf: (type) => readFunction(reader, type),
    within: (...inner) => typeReader(scope, ...inner),
  };
  return reader;
}
