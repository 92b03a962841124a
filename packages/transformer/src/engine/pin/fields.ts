// The few changes to fields without which stock tsc would refuse them, or see other types. None changes the class.
import type { ClassSpec, Expression, FieldSpec } from "../parse/spec.js";
import { gainsReadonly } from "../sign/sign.js";
import { inferredAnnotation } from "../sign/types.js";
import { isIdentifier } from "../text/quote.js";
import { insert, remove, type Edit } from "../text/rewrite.js";
import type { Heritage } from "./heritage.js";

const ARROW_FUNCTION = /^(\w+|\([^()]*\))\s*(:[^=()]+)?=>/;

function readsAtOnce({ usesThis, names, sources }: Expression, name: string): boolean {
  return usesThis && names.has(name) && !(sources.length > 0 && sources.every((text) => ARROW_FUNCTION.test(text)));
}

/** TS2564 and TS2565 under an own constructor, which assigns nothing; TS2729 where another field reads this one. */
function seemsUnassigned({ facts, fields }: ClassSpec, field: FieldSpec): boolean {
  const expressions = fields.flatMap(({ hooks }) => Object.values(hooks));
  const read = expressions.some((expression) => readsAtOnce(expression, field.facts.name));
  return !field.facts.optional && (!!facts.ownConstructor || read);
}

/** TS2612: a redeclared field needs an initializer, unless the constructor that never returns counts as setting it. */
function seemsToOverwrite(spec: ClassSpec, field: FieldSpec, { redeclared, mayBeUndefined }: Heritage): boolean {
  const { name, optional } = field.facts;
  const unset = optional || mayBeUndefined.includes(name) || field.exclamation || seemsUnassigned(spec, field);
  return redeclared.includes(name) && (!!unset || !isIdentifier(name));
}

function initializerEdits(spec: ClassSpec, field: FieldSpec, heritage: Heritage, marker: () => string): Edit[] {
  const { initializerEnd, exclamation, nameSpan } = field;
  if (initializerEnd !== undefined) return [];
  if (seemsToOverwrite(spec, field, heritage)) {
    return [...(exclamation ? [remove(exclamation)] : []), insert(field.headEnd, ` = ${marker()}()`, nameSpan)];
  }
  return !exclamation && seemsUnassigned(spec, field) ? [insert(field.nameEnd, "!", nameSpan)] : [];
}

function typeEdits(spec: ClassSpec, field: FieldSpec): Edit[] {
  const { nameSpan } = field;
  // Under `readonly`, stock tsc could infer a narrower type from the initializer.
  const freeze = gainsReadonly(spec, field) && !field.annotation.initializer;
  // `readonly n = 0` has the type `0`, and `field({ default: 0 })` infers nothing.
  const annotate = field.annotation.inferredFrom && (freeze || field.typeArguments?.count === 0);
  return [
    ...(freeze ? [insert(nameSpan.start, "readonly ", nameSpan)] : []),
    ...(annotate ? [insert(field.nameEnd, inferredAnnotation(spec, field), nameSpan)] : []),
  ];
}

/** `marker` gives the name by which the file can call `field`. */
export function pinFields(spec: ClassSpec, heritage: Heritage, marker: () => string): Edit[] {
  return spec.fields.flatMap((field) => [
    ...typeEdits(spec, field),
    ...initializerEdits(spec, field, heritage, marker),
  ]);
}
