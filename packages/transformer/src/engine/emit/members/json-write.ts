import type { FieldModel } from "../../model/classes/class-model.js";
import type { TypeNode } from "../../model/types/nodes.js";
import { holdsOrRecurs, takesAnyNumber } from "../../model/types/queries.js";
import { saysUnwritten } from "../../parse/facts.js";
import { isGeneric } from "../../sign/types.js";
import { when, type Lines } from "../../text/code.js";
import { member, property, quote } from "../../text/quote.js";
import { readKey } from "../access.js";
import type { Code } from "../function-builder.js";
import { isUnbounded, propertyDepth } from "../types/depth.js";
import { nestingLimit, writeKeys, writeValue, type Writing, type WrittenKey } from "../types/write.js";
import { shortMethod, slotOf, slotsOnDemand, staticMethod, type Emitting } from "./context.js";
import { dependsOnTypeArguments, inheritsJsonCode, refusal } from "./json-common.js";
import { writtenTag } from "./tag.js";

/** The parameters of `~write`. */
interface ClassWriting extends Writing {
  readonly self: Code;
  readonly writers: Code | undefined;
  readonly slots: Code;
}

const mayHoldNumber = holdsOrRecurs((type) => takesAnyNumber(type) || isUnbounded(type));

/** A default that names nothing, such as `0` or `[1, 2]`, cannot hold `NaN` or an infinity. */
function mayDefaultToUnwritable({ facts, spec, type, canOmitDefault }: FieldModel): boolean {
  if (!facts.default || !canOmitDefault) return false;
  const written = spec?.hooks.default;
  const isSpelledOut = written
    ? written.names.size === 0 && !written.usesThis && !written.sources.join().includes("/")
    : facts.default === "constant";
  return (!isSpelledOut || !!facts.converter) && mayHoldNumber(type);
}

function writtenKey(emitting: Emitting, writing: ClassWriting, field: FieldModel): WrittenKey {
  const { model, scope, runtime: rt } = emitting;
  const { self, omit, writers, slots } = writing;
  const value = member(`${self}`, field.name);
  const where = `${model.name}.${field.name}`;
  const depth = propertyDepth(writing.depth, field.type);
  const write = (type: TypeNode): string => {
    if (field.facts.encode)
      return `${rt}.writeAny(${rt}.encoded(${slotOf(slots, field)}, ${self}), ${quote(where)}, ${omit}, ${depth})`;
    const written = writeValue(writing, type, { value, where, depth });
    if (!writers || !dependsOnTypeArguments(emitting, field)) return written;
    const writer = readKey(scope, writers, field.name);
    return `${writers} && ${writer} ? ${writer}(${value}, ${omit}, ${depth}) : ${written}`;
  };
  if (!mayDefaultToUnwritable(field)) return { key: field.jsonName, value, type: field.type, write };
  // A default such as `Infinity` must be left out before it is written, so the question is asked of its key alone.
  const kept = `${quote(field.jsonName)} in (${withoutDefaults(emitting, writing, `{ ${property(field.jsonName, "0")} }`)})`;
  const omitsUnasked = model.options.omitDefaults || field.facts.omitDefault;
  const isWritten = omitsUnasked
    ? kept
    : `!${omit} || ${quote(field.jsonName)} in ${omit}({ ${property(field.jsonName, "0")} }, ${self})`;
  return { key: field.jsonName, value, type: field.type, write: (type) => `${isWritten} ? ${write(type)} : undefined` };
}

function withoutDefaults({ model, runtime }: Emitting, { self, omit }: ClassWriting, json: string): string {
  if (model.options.omitDefaults) return `${omit} === false ? ${json} : ${runtime}.omitDefaults(${json}, ${self})`;
  const chosen = model.fields.filter(({ facts }) => facts.omitDefault).map(({ name }) => quote(name));
  const otherwise =
    chosen.length > 0
      ? `${omit} === false ? ${json} : ${runtime}.omitDefaults(${json}, ${self}, [${chosen.join(", ")}])`
      : json;
  return `${omit} ? ${omit}(${json}, ${self}) : ${otherwise}`;
}

function mayNest({ model, spec }: Emitting): boolean {
  const nests = ({ writtenToJson, type, facts }: FieldModel): boolean =>
    writtenToJson && (isUnbounded(type) || !!facts.encode);
  return isGeneric(spec) || model.fields.some(nests);
}

function writeBody(emitting: Emitting, writing: ClassWriting): Lines {
  const { model, scope, runtime } = emitting;
  const { builder, self, omit, depth } = writing;
  const json = builder.local("json");
  const fields = model.fields.filter(({ writtenToJson }) => writtenToJson);
  const keys = writeKeys(scope, json, [
    ...writtenTag(emitting),
    ...fields.map((field) => writtenKey(emitting, writing, field)),
  ]);
  return [
    // Inside another object a class's own `toJSON` has the last word. At the top it may be the one that is asking.
    !model.members.includes("toJSON") &&
      when(
        `${depth} > 1`,
        `return ${runtime}.writeAny(${self}.toJSON(), ${quote(model.name)}, ${omit}, ${depth} + 1);`,
      ),
    mayNest(emitting) && nestingLimit(writing, model.name),
    builder.declarations(),
    keys,
    model.nativeKeys.includes("message") && when(`${self}.message`, `${json}.message = ${self}.message;`),
    `return ${fields.some(({ facts }) => facts.default) ? withoutDefaults(emitting, writing, json) : json};`,
  ];
}

export function emitWrite(emitting: Emitting): string {
  const { model, spec, scope, runtime } = emitting;
  const overrides = inheritsJsonCode(emitting);
  if (model.options.json === false && !overrides) return "";
  const builder = scope.file.newFunction();
  const self = builder.parameter("self", "any");
  const omit = builder.parameter("omit", `${runtime}.OmitDefaults`);
  const depth = builder.parameter("depth", "number");
  const writers = isGeneric(spec) ? builder.parameter("writers", "any", "?") : undefined;
  const writing = { scope, builder, self, omit, depth, writers, slots: slotsOnDemand(emitting, builder) };
  const body = refusal(emitting, "write") ?? writeBody(emitting, writing);
  return staticMethod("~write", overrides, `${builder.parameterList()}: any`, body);
}

function jsonOfThis(emitting: Emitting): string {
  const { model, runtime } = emitting;
  if (model.options.json !== false)
    return mayNest(emitting) ? `${runtime}.writeRoot(this)` : '(this.constructor as any)["~write"](this, undefined, 1)';
  // Without JSON code, `JSON.stringify` writes every property, apart from the fields that say otherwise.
  const withheld = model.fields.filter(({ facts }) => saysUnwritten(facts)).map(({ name }) => quote(name));
  return withheld.length > 0 ? `${runtime}.without(this, [${withheld.join(", ")}])` : "this";
}

export function emitToJson(emitting: Emitting): string {
  const { model } = emitting;
  // No signature shows the method of a parent that has it only to leave fields out.
  const overrides = model.inherits("toJSON") || !!model.parent?.fields.some(({ facts }) => saysUnwritten(facts));
  return shortMethod({ ...emitting, model: { ...model, inherits: () => overrides } }, "toJSON", jsonOfThis(emitting));
}
