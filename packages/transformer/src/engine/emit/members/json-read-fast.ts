// Reading a class whose scalars are all right as they stand, with no option or subclass in play. No scalar
// passes through a call that might explain it, which keeps numbers out of the heap. The general steps follow in the
// same method: one too large for V8 to inline leaves it the room to inline the constructor, which matters more.
import type { FieldModel } from "../../model/class-model.js";
import { admits, isUnchecked, membersOf } from "../../model/queries.js";
import { isOmissible } from "../../read/facts.js";
import { block, condition, lines, objectLiteral, when } from "../../text/code.js";
import { property, quote } from "../../text/quote.js";
import { destructure } from "../access.js";
import { isUnbounded, propertyDepth } from "../types/depth.js";
import { isNative, READER_LOCALS, readValue, takenAsIs, type ReadSite } from "../types/read.js";
import { newInstance } from "./constructor.js";
import type { Emitting } from "./context.js";
import { checksMore, expectedOf } from "./initialise.js";

export function siteOf(field: FieldModel, data: string): ReadSite {
  const omissible = isOmissible(field.facts);
  return { data, key: quote(field.name), depth: propertyDepth(field.type), omissible, expected: expectedOf(field) };
}

function fieldsRead({ model }: Emitting): FieldModel[] {
  return model.fields.filter(({ readFromJson }) => readFromJson);
}

/** With no required key, a Date or a Map would pass for an empty object, so the test is stricter. */
export function recordTest(emitting: Emitting): string {
  const required = fieldsRead(emitting).some(
    ({ facts, input, type }) => !isOmissible(facts) && !admits(input ?? type, undefined),
  );
  return `${emitting.runtime}.${required ? "isRecord" : "isDictionary"}(data)`;
}

/** Whether the data can go on to any depth below the class. */
export function nests(emitting: Emitting): boolean {
  const unbounded = fieldsRead(emitting).some(({ type, input }) => isUnbounded(type) || (input && isUnbounded(input)));
  return unbounded || emitting.spec.typeParameters.length > 0;
}

export function hasFastPath({ model, spec }: Emitting): boolean {
  const isSpecial =
    spec.abstract || spec.typeParameters.length > 0 || model.isError || model.options.unknownKeys === "reject";
  return !isSpecial && !checksMore(model);
}

function isScalarField({ type }: FieldModel): boolean {
  return !isUnchecked(type) && membersOf(type).every(isNative);
}

export function readFast(emitting: Emitting): string {
  const { spec, scope, runtime: rt } = emitting;
  const name = scope.file.newLocals(READER_LOCALS);
  const fields = fieldsRead(emitting).map((field) => ({ field, key: field.jsonKey, local: name(field.key) }));
  const scalars = fields.filter(({ field }) => isScalarField(field));
  const tests = scalars.map(({ field, local }) => {
    const test = takenAsIs(scope, field.type, siteOf(field, local));
    return test?.operator ? `(${test.holds})` : (test?.holds ?? "false");
  });
  const values = fields.map((each) => {
    const { field, local } = each;
    return property(field.key, scalars.includes(each) ? local : readValue(scope, field.type, siteOf(field, local)));
  });

  const mayFail = fields.some(({ field }) => !isScalarField(field) && !isUnchecked(field.type));
  const instance = newInstance(emitting) as string;
  const build = lines(
    mayFail && "const mark = reading.faults;",
    `const init: any = ${objectLiteral(values, `"~via": ${rt}.CHECKED`)};`,
    `return ${mayFail ? `reading.faults === mark ? ${instance} : ${rt}.failedClass(this, reading, mark, key)` : instance};`,
  );
  const usual = [
    `this === ${spec.binding}`,
    '!("beforeStructure" in this)',
    "!reading.rejectUnknown",
    ...(nests(emitting) ? ["depth <= reading.maxDepth"] : []),
    recordTest(emitting),
  ];
  return block(
    `if (${condition("&&", usual)})`,
    destructure(scope, "const", "data", fields),
    tests.length > 0 ? when(condition("&&", tests), build) : build,
  );
}
