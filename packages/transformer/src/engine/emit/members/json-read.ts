import type { FieldModel } from "../../model/classes/class-model.js";
import { checksMore, expectedOf } from "../../model/classes/construction.js";
import { carriedTypes, codecClassOf } from "../../model/json/forms.js";
import { admits } from "../../model/types/queries.js";
import { primitiveType } from "../../model/types/unions.js";
import { isOmissible } from "../../parse/facts.js";
import { isGeneric } from "../../sign/types.js";
import { block, lines, objectLiteral, when, type Lines } from "../../text/code.js";
import { property, quote } from "../../text/quote.js";
import { destructure, parameter, readKey } from "../access.js";
import { nestsBelow, propertyDepth } from "../types/depth.js";
import { depthLimit } from "../types/read-containers.js";
import { readConvertible } from "../types/read-field.js";
import { codecClass, READER_LOCALS, readValue, type ReadSite } from "../types/read.js";
import { newInstance, rebuildInstance } from "./constructor.js";
import { staticMethod, type Emitting } from "./context.js";
import { dependsOnTypeArguments, inheritsJsonCode, refusal } from "./json-common.js";

function siteOf(field: FieldModel, data: string): ReadSite {
  const omissible = isOmissible(field.facts);
  return { data, key: quote(field.name), depth: propertyDepth(field.type), omissible, expected: expectedOf(field) };
}

/** With no required key, a Date or a Map would pass for an empty object, so the test is stricter. */
function recordTest(fields: readonly FieldModel[]): string {
  const required = fields.some(({ facts, input, type }) => !isOmissible(facts) && !admits(input ?? type, undefined));
  return required ? "isRecord" : "isDictionary";
}

function readField(emitting: Emitting, field: FieldModel, data: string): string {
  const { scope } = emitting;
  const site = siteOf(field, data);
  const read = field.input
    ? readConvertible(scope, field, { ...site, expected: undefined })
    : readValue(scope, field.type, site);
  if (!dependsOnTypeArguments(emitting, field)) return read;
  const reader = readKey(scope, "readers", field.name);
  return `readers && ${reader}${site.omissible ? ` && ${data} !== undefined` : ""} ? ${reader}(${data}, reading, ${site.key}, ${site.depth}) : ${read}`;
}

/** A class with no codec is the program's fault, so it is named before any data is looked at. */
function requireCodecs({ model, scope, runtime }: Emitting): Lines {
  return model.fields
    .filter((field) => field.readFromJson && !field.input)
    .flatMap((field) =>
      Array.from(carriedTypes(field.type, "read", model.shapeOf), (type) => {
        const Class = codecClassOf(type);
        return (
          Class &&
          `${runtime}.requireCodec(${codecClass(scope, Class)}, ${quote(Class.name)}, ${quote(`${model.name}.${field.name}`)});`
        );
      }),
    );
}

function construct(emitting: Emitting): Lines {
  const { model, spec, runtime: rt } = emitting;
  if (checksMore(model)) {
    return [
      when("reading.faults !== mark", `init["~via"] = ${rt}.BROKEN;`),
      `${block("try", `return ${rebuildInstance(emitting)};`)} ${block("catch (error)", `return ${rt}.refusedByClass(this, reading, mark, key, error);`)}`,
    ];
  }
  const direct = newInstance(emitting);
  return [
    direct && when(`reading.faults === mark && this === ${spec.binding}`, `return ${direct};`),
    `return ${rt}.finishReading(this, reading, mark, key, init);`,
  ];
}

function readBody(emitting: Emitting): Lines {
  const { model, spec, scope, runtime: rt } = emitting;
  if (model.facts.ownConstructor === "opaque") return `throw ${rt}.ownConstructor(this);`;
  const name = scope.file.newLocals(READER_LOCALS);
  const carried = model.fields.filter(({ readFromJson }) => readFromJson);
  const fields = carried.map((field) => ({ field, key: field.jsonName, local: name(field.alias) }));
  const message = model.nativeKeys.includes("message") ? [{ key: "message", local: name("message") }] : [];
  const text = primitiveType("string");
  const values = [
    message.map(({ key, local }) =>
      property(key, readValue(scope, text, { data: local, key: quote(key), depth: "depth", omissible: true })),
    ),
    fields.map(({ field, local }) => property(field.alias, readField(emitting, field, local))),
  ];
  const known = [
    ...message.map(({ key }) => key),
    ...model.fields.filter((each) => each.readFromJson || each.writtenToJson).map(({ jsonName: jsonKey }) => jsonKey),
  ];
  const nests = nestsBelow(model) || isGeneric(spec);
  const abstract = quote(
    `${model.name} is abstract, so JSON cannot be read as one. Read a subclass, or a union of them`,
  );

  return [
    spec.abstract && when(`this === ${spec.binding}`, `throw ${rt}.misuse(${abstract});`),
    requireCodecs(emitting),
    // The quick way has failed here, and would fail again at each level on the way down to the cause.
    emitting.quick && nests && "reading.quick = false;",
    when('"beforeStructure" in this', `data = ${rt}.migrate(this, data, reading, key);`),
    when(`!${rt}.${recordTest(carried)}(data)`, `return ${rt}.wrong(reading, key, ${quote(model.name)}, data);`),
    nests && depthLimit(scope),
    "const mark = reading.faults;",
    destructure(scope, "const", "data", [...message, ...fields]),
    `const init: any = ${objectLiteral(values, `"~via": ${rt}.${checksMore(model) ? "READ" : "CHECKED"}`)};`,
    when(
      model.options.unknownKeys === "reject" ? "reading.rejectUnknown !== false" : "reading.rejectUnknown",
      `${rt}.rejectUnknown(reading, data, [${known.map(quote).join(", ")}]);`,
    ),
    construct(emitting),
  ];
}

export function emitRead(emitting: Emitting): string {
  const { model, spec, runtime: rt } = emitting;
  const overrides = inheritsJsonCode(emitting);
  if (model.options.json === false && !overrides) return "";
  const body = lines(refusal(emitting, "read") ?? readBody(emitting));
  const [data, reading, key, depth, readers] = ["data", "reading", "key", "depth", "readers"].map((name) =>
    parameter(name, body),
  );
  const more = isGeneric(spec) ? `, ${readers}?: any` : "";
  const tail = `(${data}: any, ${reading}: ${rt}.Reading, ${key}: ${rt}.Key, ${depth}: number${more}): any`;
  return staticMethod("~read", overrides, tail, body);
}
