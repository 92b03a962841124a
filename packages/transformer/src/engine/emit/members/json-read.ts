// `~read` builds what is not a scalar, tests the rest at once, and hands anything unusual to the runtime's `readRest`.
import type { FieldModel } from "../../model/classes/class-model.js";
import { expectedOf, isWrapped, onlyStores, runsCode } from "../../model/classes/construction.js";
import { codecClassOf, isAllNative } from "../../model/json/forms.js";
import { carriedTypes, pathsIn } from "../../model/json/parts.js";
import { unreachableClass } from "../../model/json/problems.js";
import type { TypeNode } from "../../model/types/nodes.js";
import { isUnchecked } from "../../model/types/queries.js";
import { isOmissible } from "../../parse/facts.js";
import { isGeneric } from "../../sign/types.js";
import { block, condition, flowingObject, lines, when, type Lines } from "../../text/code.js";
import { member, property, quote } from "../../text/quote.js";
import { destructure, readKey } from "../access.js";
import type { Variable } from "../function-builder.js";
import { requireCodec } from "../types/codecs.js";
import { refusalOperand } from "../types/condition.js";
import { nestsBelow, propertyDepth } from "../types/depth.js";
import { typeReader } from "../types/read.js";
import { readConvertible } from "../types/read-field.js";
import type { TypeReader } from "../types/reader.js";
import { ruleTest } from "../types/rules.js";
import { takenAsIs } from "../types/scalars.js";
import { canCallConstructor, newInstance } from "./constructor.js";
import { defaultValue, namesInDefaults, slotsOnDemand, staticMethod, type Emitting } from "./context.js";
import { dependsOnTypeArguments, inheritsJsonCode, refusal } from "./json-common.js";
import { readAbstract, withoutTagKey, withTagTest } from "./tag.js";

interface ReadField {
  readonly field: FieldModel;
  readonly local: string;
  /** Whether it is read by an expression of its own, which reports its own faults. */
  readonly isBuilt: boolean;
}

/** The parameters of `~read`, and how the class is to be made. */
interface ClassReading {
  readonly emitting: Emitting;
  readonly reader: TypeReader;
  readonly data: Variable;
  readonly key: Variable;
  readonly readers: Variable | undefined;
  readonly slots: Variable;
  /** Whether the reader supplies defaults and tests rules, as the constructor cannot refuse what it is then given. */
  readonly settles: boolean;
}

/** A scalar is only tested here. The runtime coerces or refuses it, with the test in the class's table. */
function isPlainScalar(emitting: Emitting, field: FieldModel): boolean {
  const { input, type } = field;
  const isTested = !input && !isUnchecked(type) && isAllNative(type);
  return isTested && !dependsOnTypeArguments(emitting, field);
}

function buildField({ emitting, reader, readers, slots, settles }: ClassReading, { field, local }: ReadField): string {
  const suppliesDefault = settles && !!field.facts.default;
  const omissible = isOmissible(field.facts) && !suppliesDefault;
  const site = { data: local, key: quote(field.name), depth: propertyDepth(reader.depth, field.type), omissible };
  let read = field.input
    ? readConvertible(reader, field, site)
    : reader.read(field.type, { ...site, expected: expectedOf(field) });
  if (readers && dependsOnTypeArguments(emitting, field)) {
    const given = readKey(emitting.scope, readers, field.name);
    const applies = `${readers} && ${given}${omissible ? ` && ${local} !== undefined` : ""}`;
    read = `${applies} ? ${given}(${local}, ${reader.reading}, ${site.key}, ${site.depth}) : ${read}`;
  } else if (!suppliesDefault && !field.input && isUnchecked(field.type)) return "";
  return `${local} = ${suppliesDefault ? `${local} === undefined ? ${defaultValue(emitting, field, slots)} : ` : ""}${read};`;
}

/** A class with no codec is the program's fault, so it is named before any data is looked at, unless it is optional. */
function requireCodecs({ model, scope }: Emitting): Lines {
  return model.fields
    .filter((field) => field.readFromJson && !field.input)
    .flatMap((field) =>
      Array.from(pathsIn(field.type, "read", model.shapeOf, ({ presence }) => presence !== "optional").keys(), (type) =>
        requireCodec(scope, type, `${model.name}.${field.name}`),
      ),
    );
}

function readsSome({ model }: Emitting, test: (type: TypeNode) => unknown): boolean {
  return model.fields.some(
    (field) => field.readFromJson && [...carriedTypes(field.type, "read", model.shapeOf)].some(test),
  );
}

/** An instance is read by its fields. Most classes need no code for that, as their JSON is their fields. */
function readReadyInstance({ emitting, reader, data, key, readers }: ClassReading): Lines {
  const { model, spec, scope, runtime: rt } = emitting;
  const differs = ({ name, jsonName, input, readFromJson }: FieldModel): boolean =>
    name !== jsonName || !!input || !readFromJson;
  if (!model.fields.some(differs) && !readsSome(emitting, codecClassOf)) return [];
  return when(
    `${data}?.constructor !== ${scope.global("Object")} && (${data} as unknown) instanceof ${spec.binding}`,
    `return ${rt}.readInstance(this, ${data}, ${reader.reading}, ${key}${readers ? `, ${reader.depth}, ${readers}` : ""});`,
  );
}

function openData({ emitting, reader, data, key }: ClassReading): string {
  const { model, spec, scope, runtime: rt } = emitting;
  const { reading, depth } = reader;
  const nests = nestsBelow(model) || isGeneric(spec);
  const unusual = [
    `${data}?.constructor !== ${scope.global("Object")}`,
    '"beforeStructure" in this',
    ...(nests ? [`${depth} > ${reading}.maxDepth`] : []),
  ];
  const open = `${rt}.open(this, ${data}, ${reading}, ${key}${nests ? `, ${depth}` : ""})`;
  return when(`(${unusual.join(" || ")}) && !(${data} = ${open})`, `return ${rt}.FAILED;`);
}

/** Operands of `||` that hold where the data is not valid as it stands. */
function refusals(
  { emitting, reader, data, settles }: ClassReading,
  fields: readonly ReadField[],
  mark?: string,
): string[] {
  const { model, spec, scope, runtime: rt } = emitting;
  const scalars = fields.flatMap(({ field, local, isBuilt }) => {
    const omissible = !settles && !!field.facts.default;
    return (!isBuilt && takenAsIs(scope, field.type, { data: local, omissible })) || [];
  });
  const rules = fields.flatMap(({ field, local }) => (settles && ruleTest(scope, field, local, true)) || []);
  return [
    ...scalars.map(refusalOperand),
    ...(mark ? [`${reader.reading}.faults !== ${mark}`] : []),
    ...rules.map(refusalOperand),
    model.options.unknownKeys === "reject"
      ? `${rt}.hasUnknownKey(this, ${data}, ${reader.reading})`
      : `${reader.reading}.rejectUnknown`,
    ...(canCallConstructor(emitting) ? [`this !== ${spec.binding}`] : []),
  ];
}

function fillBlank({ emitting, reader }: ClassReading, fields: readonly ReadField[]): Lines {
  const { model, scope } = emitting;
  const self = reader.builder.local("self");
  const skipped = "undefined, ".repeat(model.fields.filter(({ positional }) => positional).length + 1);
  const finished = `"postInit" in ${self} ? ${emitting.runtime}.finish(${self}, this) : ${self}`;
  return [
    `const ${self} = new (this as any)(${skipped}this);`,
    fields.map(({ field, local }) => `${member(self, field.name)} = ${local};`),
    `return ${model.options.frozen ? `${scope.global("Object")}.freeze(${finished})` : finished};`,
  ];
}

function construct(context: ClassReading, fields: readonly ReadField[], natives: readonly string[]): Lines {
  const { emitting, reader, key, settles } = context;
  const { model, runtime: rt } = emitting;
  if (onlyStores(model)) return fillBlank(context, fields);
  const via = settles ? "CHECKED" : isWrapped(model) ? "READ" : "READ_DIRECTLY";
  const values = fields.map(({ field, local }) => property(field.alias, local));
  const init = flowingObject([...natives, ...values, `"~via": ${rt}.${via}`]);
  const valueOf = (positional: FieldModel): string =>
    fields.find(({ field }) => field === positional)?.local ?? "undefined";
  const made = canCallConstructor(emitting)
    ? newInstance(emitting, `${init} as any`, valueOf)
    : `${rt}.rebuild(this, ${init})`;
  if (settles) return `return ${made};`;
  const { reading } = reader;
  const error = reader.builder.local("error");
  const attempt = block("try", `return ${rt}.accept(this, ${reading}, ${key}, ${made});`);
  return `${attempt} ${block(`catch (${error})`, `return ${rt}.refusedByClass(this, ${reading}, ${reading}.faults, ${key}, ${error});`)}`;
}

function readBody(context: ClassReading): Lines {
  const { emitting, reader, data, key, slots, settles } = context;
  const { model, spec, scope, runtime: rt } = emitting;
  if (model.facts.ownConstructor === "opaque") return `throw ${rt}.ownConstructor(this);`;
  const { builder, reading } = reader;
  const carried = model.fields.filter(({ readFromJson }) => readFromJson);
  const mark = carried.every((field) => isPlainScalar(emitting, field)) ? undefined : builder.local("mark");
  const message = model.nativeKeys.includes("message") ? builder.local("message") : undefined;
  const fields = carried.map((field) => ({
    field,
    local: builder.local(field.alias),
    isBuilt: !isPlainScalar(emitting, field),
  }));
  const built = fields.filter(({ isBuilt }) => isBuilt);
  const natives = message ? [property("message", message)] : [];

  const builds = lines(built.map((each) => buildField(context, each)));
  const bindings = fields.map(({ field, local, isBuilt }) => ({
    key: field.jsonName,
    local,
    fallback: settles && !isBuilt && field.facts.default ? defaultValue(emitting, field, slots) : undefined,
  }));
  const values = model.fields.map((each) => fields.find(({ field }) => field === each)?.local ?? "undefined");
  const given = [
    withoutTagKey(context),
    reading,
    key,
    mark ?? `${reading}.faults`,
    ...(message ? [message] : []),
    ...values,
  ];
  const rest = `return ${rt}.readRest(this, ${given.join(", ")});`;
  const abstract = `${model.name} is abstract, so JSON cannot be read as one. Read a subclass, or a union of them`;
  const notText = message ? [`(${message} !== undefined && typeof ${message} !== "string")`] : [];
  const unusual = condition("||", [...notText, ...refusals(context, fields, mark)]);
  const ending = [when(unusual, rest), construct(context, fields, natives)];
  return [
    spec.abstract && when(`this === ${spec.binding}`, `throw ${rt}.misuse(${quote(abstract)});`),
    readReadyInstance(context),
    requireCodecs(emitting),
    withTagTest(context, openData(context)),
    builder.declarations(),
    mark && `const ${mark} = ${reading}.faults;`,
    destructure(scope, builds ? "let" : "const", data, [
      ...(message ? [{ key: "message", local: message }] : []),
      ...bindings,
    ]),
    builds,
    readsSome(emitting, unreachableClass) && `${rt}.throwIfUnbuilt(this, ${reading}, ${mark});`,
    ending,
  ];
}

export function emitRead(emitting: Emitting): string {
  const { model, spec, scope, runtime: rt } = emitting;
  const overrides = inheritsJsonCode(emitting);
  if (model.options.json === false && !overrides) return "";
  const builder = scope.file.newFunction(namesInDefaults(model));
  const data = builder.parameter("data", "any");
  const reading = builder.parameter("reading", `${rt}.Reading`);
  const key = builder.parameter("key", `${rt}.Key`);
  const reader = typeReader(scope, builder, reading, builder.parameter("depth", "number"));
  const readers = isGeneric(spec) ? builder.parameter("readers", "any", "?") : undefined;
  const slots = slotsOnDemand(emitting, builder);
  const settles = !runsCode(model) && canCallConstructor(emitting);
  const context = { emitting, reader, data, key, readers, slots, settles };
  const body = readAbstract(context) ?? refusal(emitting, "read") ?? readBody(context);
  return staticMethod("~read", overrides, `${builder.parameterList()}: any`, body);
}
