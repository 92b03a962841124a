import type { FieldModel } from "../../model/classes/class-model.js";
import type { TypeNode } from "../../model/types/nodes.js";
import { isGeneric } from "../../sign/types.js";
import { lines, when, type Lines } from "../../text/code.js";
import { member, quote } from "../../text/quote.js";
import { parameter, readKey } from "../access.js";
import { isUnbounded, propertyDepth } from "../types/depth.js";
import { nestingLimit, writeKeys, writeValue, type WrittenKey } from "../types/write.js";
import { declareSlots, method, slotOf, staticMethod, type Emitting } from "./context.js";
import { dependsOnTypeArguments, inheritsJsonCode, refusal } from "./json-common.js";

function writtenKey(emitting: Emitting, field: FieldModel): WrittenKey {
  const { model, scope, runtime: rt } = emitting;
  const value = member("self", field.name);
  const where = `${model.name}.${field.name}`;
  const depth = propertyDepth(field.type);
  const write = (type: TypeNode): string => {
    if (field.facts.encode)
      return `${rt}.writeAny((${rt}.option(${slotOf(field)}, "encode", self) as any)(${value}), ${quote(where)}, omit, ${depth})`;
    const written = writeValue(scope, type, { value, where, depth });
    const writer = readKey(scope, "writers", field.name);
    return dependsOnTypeArguments(emitting, field)
      ? `writers && ${writer} ? ${writer}(${value}, omit, ${depth}) : ${written}`
      : written;
  };
  return { key: field.jsonName, value, type: field.type, write };
}

function writeBody(emitting: Emitting): Lines {
  const { model, spec, scope, runtime } = emitting;
  const fields = model.fields.filter(({ writtenToJson }) => writtenToJson);
  const hasDefaults = fields.some(({ facts }) => facts.default);
  const omit = model.options.omitDefaults
    ? `omit === false ? json : ${runtime}.omitDefaults(json, self)`
    : "omit ? omit(json, self) : json";
  return [
    // Inside another object a class's own `toJSON` has the last word. At the top it may be the one that is asking.
    !model.members.includes("toJSON") &&
      when("depth > 1", `return ${runtime}.writeAny(self.toJSON(), ${quote(model.name)}, omit, depth + 1);`),
    (isGeneric(spec) || fields.some(({ type, facts }) => isUnbounded(type) || facts.encode)) &&
      nestingLimit(scope, model.name),
    fields.some(({ facts }) => facts.encode) && declareSlots(emitting),
    writeKeys(
      scope,
      fields.map((field) => writtenKey(emitting, field)),
    ),
    model.nativeKeys.includes("message") && when("self.message", "json.message = self.message;"),
    `return ${hasDefaults ? omit : "json"};`,
  ];
}

export function emitWrite(emitting: Emitting): string {
  const { model, spec, runtime } = emitting;
  const overrides = inheritsJsonCode(emitting);
  if (model.options.json === false && !overrides) return "";
  const body = lines(refusal(emitting, "write") ?? writeBody(emitting));
  const [self, omit, depth, writers] = ["self", "omit", "depth", "writers"].map((name) => parameter(name, body));
  const more = isGeneric(spec) ? `, ${writers}?: any` : "";
  return staticMethod(
    "~write",
    overrides,
    `(${self}: any, ${omit}: ${runtime}.OmitDefaults, ${depth}: number${more}): any`,
    body,
  );
}

export function emitToJson(emitting: Emitting): string {
  // Without JSON code, `JSON.stringify` does what it would with no `toJSON` at all.
  const json =
    emitting.model.options.json === false ? "this" : '(this.constructor as any)["~write"](this, undefined, 1)';
  return method(emitting, "toJSON", `return ${json};`);
}
