import { isRecord, own, put } from "../check/builtins.js";
import { isAtDefault } from "../construct/is-default.js";
import { slotList } from "../describe/slots.js";
import type { AnnotatedClass, OmitDefaults } from "../types/annotated-class.js";
import type { Values } from "../types/record.js";

/** An instance's JSON without the fields that reading it back would fill in with the same value. `only` limits them. */
export function omitDefaults(json: Values, instance: object, only?: readonly string[]): Values {
  const omitted = new Set<string>();
  for (const slot of slotList(instance.constructor as unknown as AnnotatedClass)) {
    const { name, jsonName = name, alwaysWritten, omitDefault = !only || only.includes(name) } = slot.record;
    if (!slot.field.hasDefault || alwaysWritten || !omitDefault || !(jsonName in json)) continue;
    if (isAtDefault(slot, (instance as Values)[name], instance)) omitted.add(jsonName);
  }
  const kept: Values = {};
  for (const key of Object.keys(json)) if (!omitted.has(key)) put(kept, key, json[key]);
  return kept;
}

/** Puts back keys that were left out as defaults, without which a union would read the instance as another member. */
export function withKeys(
  json: unknown,
  instance: object,
  keys: readonly string[],
  omit: OmitDefaults,
  depth: number,
): unknown {
  const missing = omit !== false && isRecord(json) ? keys.filter((key) => own(json as Values, key) === undefined) : [];
  if (missing.length === 0) return json;
  const whole = (instance.constructor as unknown as Required<AnnotatedClass>)["~write"](instance, false, depth);
  for (const key of missing) withTag(json, key, own(whole as Values, key));
  return json;
}

/** Puts back a tag that was left out as a default, without which its union could not be read. */
export function withTag(json: unknown, key: string, tag: unknown): unknown {
  if (isRecord(json) && tag !== undefined && own(json as Values, key) === undefined) put(json as Values, key, tag);
  return json;
}
