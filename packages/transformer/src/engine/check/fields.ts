import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { ClassModel, FieldModel } from "../model/classes/class-model.js";
import { admits } from "../model/types/queries.js";
import { isLate, isOmissible } from "../parse/facts.js";
import { needsConverterMethod } from "../sign/methods.js";
import { placeOfField } from "./places.js";

export function checkCollisions(model: ClassModel): Diagnostic[] {
  const methods: readonly string[] = [...model.members, "postInit"];
  return model.fields
    .filter(({ name }) => methods.includes(name))
    .map((field) => {
      const span = placeOfField(model, field);
      // Between a parent and a subclass, the compiler objects as well.
      return { ...diagnostic("member-collision", span, { field: field.name }), explainedBy: span };
    });
}

export function checkEarlyReads({ spec, fields, facts }: ClassModel): Diagnostic[] {
  // Under an own constructor, `super(…)` has set the parent's fields by then.
  const unset = fields.filter(({ inherited }) => !inherited || !facts.ownConstructor);
  return spec.earlyReads
    .filter(({ field }) => unset.some(({ name }) => name === field))
    .map(({ span, ...values }) => diagnostic("early-read", span, values));
}

function duplicates(fields: readonly FieldModel[], keyOf: (field: FieldModel) => string): [FieldModel, FieldModel][] {
  const owners = new Map<string, FieldModel>();
  return fields.flatMap((field): [FieldModel, FieldModel][] => {
    const other = owners.get(keyOf(field));
    if (!other) owners.set(keyOf(field), field);
    // A name that is declared twice is the compiler's to report.
    return other && other.name !== field.name ? [[field, other]] : [];
  });
}

export function checkKeys(model: ClassModel): Diagnostic[] {
  const report = ([field, other]: [FieldModel, FieldModel], kind: string, key: string, option: string): Diagnostic =>
    diagnostic("duplicate-key", placeOfField(model, field, option), {
      field: field.name,
      other: other.name,
      kind,
      key,
      option,
    });
  const inConstructor = model.fields.filter(({ facts }) => facts.init !== false);
  const inJson =
    model.options.json === false ? [] : model.fields.filter((field) => field.readFromJson || field.writtenToJson);
  const reserved = inConstructor.filter(
    ({ alias, name }) => alias !== name && (alias.startsWith("~") || alias === "__proto__"),
  );
  return [
    ...duplicates(inConstructor, ({ alias }) => alias).map((pair) =>
      report(pair, "constructor", pair[0].alias, "alias"),
    ),
    ...duplicates(inJson, ({ jsonName }) => jsonName).map((pair) => report(pair, "JSON", pair[0].jsonName, "jsonName")),
    ...reserved.map((field) => diagnostic("reserved-name", placeOfField(model, field, "alias"), { name: field.alias })),
  ];
}

export function checkPositions(model: ClassModel): Diagnostic[] {
  const positional = model.fields.filter((field) => field.positional);
  const first = positional.findIndex(({ facts }) => isOmissible(facts));
  return (first < 0 ? [] : positional.slice(first))
    .filter(({ facts }) => !isOmissible(facts))
    .map((field) =>
      diagnostic("required-after-default", placeOfField(model, field), {
        field: field.name,
        other: positional[first].name,
      }),
    );
}

export function checkLateFields(model: ClassModel): Diagnostic[] {
  if (model.hasPostInit || model.spec.abstract) return [];
  return model.fields
    .filter(({ facts, type }) => isLate(facts) && !admits(type, undefined))
    .map((field) => diagnostic("never-set", placeOfField(model, field, "init"), { field: field.name }));
}

export function checkAccessors({ fields, options }: ClassModel): Diagnostic[] {
  return fields.flatMap(({ spec, name, guarded }) => {
    if (spec?.emitted !== "accessor" || !(guarded || options.frozen)) return [];
    const problem = `'${name}' is an accessor, which ${guarded ? "a guard on assignment would replace" : "freezing does not reach"}`;
    return [diagnostic("unsupported-field", spec.nameSpan, { problem, fix: "Drop the word 'accessor'" })];
  });
}

export function checkComputedNames({ computedNames }: ClassModel): Diagnostic[] {
  const values = {
    problem: "A field cannot have a computed name",
    fix: "Name it, or mark it 'declare' and set it in postInit()",
  };
  return computedNames.map((span) => diagnostic("unsupported-field", span, values));
}

export function checkWrittenTypes({ spec, needsWrittenTypes }: ClassModel): Diagnostic[] {
  return (needsWrittenTypes ? spec.fields : []).flatMap((field) => {
    const values = { field: field.facts.name };
    if (field.annotation.initializer) return [diagnostic("missing-annotation", field.nameSpan, values)];
    return needsConverterMethod(field)
      ? [diagnostic("untyped-converter", field.optionSpans.converter ?? field.nameSpan, values)]
      : [];
  });
}
