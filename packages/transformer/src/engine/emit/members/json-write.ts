import type { FieldModel } from "../../model/classes/class-model.js";
import type { TypeNode } from "../../model/types/nodes.js";
import { isGeneric } from "../../sign/types.js";
import { when, type Lines } from "../../text/code.js";
import { member, quote } from "../../text/quote.js";
import { readKey } from "../access.js";
import type { Code } from "../function-builder.js";
import { isUnbounded, propertyDepth } from "../types/depth.js";
import { nestingLimit, writeKeys, writeValue, type Writing, type WrittenKey } from "../types/write.js";
import { shortMethod, slotOf, slotsOnDemand, staticMethod, type Emitting } from "./context.js";
import { dependsOnTypeArguments, inheritsJsonCode, refusal } from "./json-common.js";

/** The parameters of `~write`. */
interface ClassWriting extends Writing {
  readonly self: Code;
  readonly writers: Code | undefined;
  readonly slots: Code;
}

function writtenKey(emitting: Emitting, writing: ClassWriting, field: FieldModel): WrittenKey {
  const { model, scope, runtime: rt } = emitting;
  const { self, omit, writers, slots } = writing;
  const value = member(`${self}`, field.name);
  const where = `${model.name}.${field.name}`;
  const depth = propertyDepth(writing.depth, field.type);
  const write = (type: TypeNode): string => {
    if (field.facts.encode)
      return `${rt}.writeAny((${rt}.option(${slotOf(slots, field)}, "encode", ${self}) as any)(${value}), ${quote(where)}, ${omit}, ${depth})`;
    const written = writeValue(writing, type, { value, where, depth });
    if (!writers || !dependsOnTypeArguments(emitting, field)) return written;
    const writer = readKey(scope, writers, field.name);
    return `${writers} && ${writer} ? ${writer}(${value}, ${omit}, ${depth}) : ${written}`;
  };
  return { key: field.jsonName, value, type: field.type, write };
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

function writeBody(emitting: Emitting, writing: ClassWriting): Lines {
  const { model, spec, scope, runtime } = emitting;
  const { builder, self, omit, depth } = writing;
  const json = builder.local("json");
  const fields = model.fields.filter(({ writtenToJson }) => writtenToJson);
  const keys = writeKeys(
    scope,
    json,
    fields.map((field) => writtenKey(emitting, writing, field)),
  );
  return [
    // Inside another object a class's own `toJSON` has the last word. At the top it may be the one that is asking.
    !model.members.includes("toJSON") &&
      when(
        `${depth} > 1`,
        `return ${runtime}.writeAny(${self}.toJSON(), ${quote(model.name)}, ${omit}, ${depth} + 1);`,
      ),
    (isGeneric(spec) || fields.some(({ type, facts }) => isUnbounded(type) || facts.encode)) &&
      nestingLimit(writing, model.name),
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

export function emitToJson(emitting: Emitting): string {
  // Without JSON code, `JSON.stringify` does what it would with no `toJSON` at all.
  const json =
    emitting.model.options.json === false ? "this" : '(this.constructor as any)["~write"](this, undefined, 1)';
  return shortMethod(emitting, "toJSON", json);
}
