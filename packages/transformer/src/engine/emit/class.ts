import type { ClassModel } from "../model/classes/class-model.js";
import type { MemberName } from "../parse/facts.js";
import type { FieldSpec } from "../parse/spec.js";
import { Signature } from "../sign/constructor.js";
import { converterHolder, needsConverterMethod } from "../sign/methods.js";
import { expandedPartEdits } from "../sign/part.js";
import { phantom } from "../sign/phantom.js";
import { declarationEdits } from "../sign/sign.js";
import { lines, paragraphs } from "../text/code.js";
import { appendToBody, withTrailingSpace } from "../text/layout.js";
import { insert, remove, replace, type Edit } from "../text/rewrite.js";
import { instanceUseEdits } from "./instance-uses.js";
import { emitCompareTo, emitComparisons, emitEquals, emitHashCode } from "./members/comparison.js";
import { emitConstructor, emitInit } from "./members/constructor.js";
import type { Emitting } from "./members/context.js";
import { emitTakes } from "./members/converter-inputs.js";
import { emitEvolve } from "./members/evolve.js";
import { emitRead } from "./members/json-read.js";
import { emitSchema } from "./members/json-schema.js";
import { emitToJson, emitWrite } from "./members/json-write.js";
import { emitTable } from "./members/table.js";
import { emitToString } from "./members/to-string.js";
import type { Scope } from "./scope.js";

function emitMembers(emitting: Emitting): string {
  const { model, spec } = emitting;
  const signature = new Signature(emitting);
  const wanted = (name: MemberName): boolean => model.members.includes(name);
  return paragraphs(
    !model.facts.ownConstructor && emitConstructor(emitting, signature),
    wanted("equals") && emitEquals(emitting),
    wanted("hashCode") && emitHashCode(emitting),
    wanted("compareTo") && emitCompareTo(emitting),
    emitComparisons(emitting),
    emitToString(emitting),
    wanted("toJSON") && emitToJson(emitting),
    lines(
      phantom(emitting, signature, "expanded", model.facts),
      emitTable(emitting),
      spec.fields.filter(needsConverterMethod).map((field) => converterHolder(emitting, field)),
      model.facts.ownConstructor && emitInit(emitting),
      emitTakes(emitting),
      emitEvolve(emitting),
      emitRead(emitting),
      emitWrite(emitting),
      emitSchema(emitting),
    ),
  );
}

/** The constructor sets the field, so `declare` keeps the compiler from defining it too, whatever its settings. */
function modifierEdits(source: string, field: FieldSpec): Edit[] {
  const { nameSpan, exclamation, override } = field;
  if (field.emitted) return exclamation || field.facts.optional ? [] : [insert(field.nameEnd, "!", nameSpan)];
  return [
    insert(field.declareAt, "declare ", nameSpan),
    ...(exclamation ? [remove(exclamation)] : []),
    ...(override ? [remove(withTrailingSpace(source, override))] : []),
  ];
}

export function emitClass(source: string, model: ClassModel, scope: Scope): Edit[] {
  const { spec } = model;
  return [
    remove(withTrailingSpace(source, spec.decorator)),
    ...spec.fields.flatMap((field) => modifierEdits(source, field)),
    ...declarationEdits(spec),
    ...expandedPartEdits(spec, scope.rt),
    ...spec.fields.flatMap(({ headEnd, initializerEnd }) =>
      initializerEnd === undefined ? [] : [remove({ start: headEnd, end: initializerEnd })],
    ),
    ...instanceUseEdits(model, scope),
    ...spec.initCalls.map((call) => replace(call, `${spec.binding}["~init"].call`)),
    appendToBody(source, spec.close, emitMembers({ model, spec, scope, runtime: scope.rt }), spec.nameSpan),
  ];
}
