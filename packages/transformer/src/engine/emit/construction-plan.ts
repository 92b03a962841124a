// Decides what a constructor does, and in which order. members/steps.ts prints the plan.
import type { ClassModel, FieldModel } from "../model/classes/class-model.js";
import { runsCode } from "../model/classes/construction.js";
import { isUnchecked } from "../model/types/queries.js";
import { isLate } from "../parse/facts.js";

type Fields = readonly FieldModel[];

export type Step =
  /** `reserve` gives a field that is set later its place among the keys, and `reload` reads back what `postInit` set. */
  | { readonly kind: "default" | "convert" | "store" | "reserve" | "reload"; readonly field: FieldModel }
  /** One test of types and rules, which throws. */
  | { readonly kind: "test-all"; readonly fields: Fields }
  /** These add to the faults, and `refuse` ends the construction if there are any. */
  | { readonly kind: "test-types" | "validate"; readonly fields: Fields }
  | { readonly kind: "refuse" }
  /** After an own constructor's `super(…)`, a redeclared field still has the parent's position and guard. */
  | { readonly kind: "drop"; readonly name: string }
  | { readonly kind: "test-message" | "init-error" | "finish-error" | "install-inspect" }
  | { readonly kind: "post-init" | "added-post-init" | "freeze" }
  /** Steps that are left to the last annotated class in a line of descent. */
  | { readonly kind: "last"; readonly steps: readonly Step[] };

export interface ConstructionPlan {
  /** The fields to set. After an own constructor's `super(…)`, the parent has set its own. */
  readonly fields: Fields;
  /** The keys of an `Error` to take. */
  readonly nativeKeys: ClassModel["nativeKeys"];
  readonly steps: readonly Step[];
}

function stepsIf(condition: unknown, ...steps: Step[]): Step[] {
  return condition ? steps : [];
}

function each(kind: "default" | "store" | "reserve", fields: Fields): Step[] {
  return fields.map((field) => ({ kind, field }));
}

/**
 * A converter, and a default that reads `this`, must see the fields before them and know whether those have failed.
 * The fields between two such steps share one test.
 */
function setInTurn(fields: Fields): Step[] {
  const steps: Step[] = [];
  const waiting: FieldModel[] = [];
  const settle = (): void => {
    const due = waiting.splice(0);
    steps.push({ kind: "test-types", fields: due.filter(({ facts }) => !facts.converter && !isLate(facts)) });
    for (const field of due) steps.push({ kind: isLate(field.facts) ? "reserve" : "store", field });
  };
  for (const field of fields) {
    const converts = field.facts.converter && !isLate(field.facts);
    if (converts || field.facts.default === "dependent") settle();
    steps.push(...stepsIf(field.facts.default, { kind: "default", field }));
    steps.push(...stepsIf(converts, { kind: "convert", field }));
    waiting.push(field);
  }
  settle();
  return steps;
}

/** Where the fields are not computed in the order of their keys, each key first gets its place. */
function setInOrder({ computingOrder: { names } }: ClassModel, fields: Fields): Step[] {
  const ordered = fields.toSorted((a, b) => names.indexOf(a.name) - names.indexOf(b.name));
  const displaced = fields.slice(0, fields.findLastIndex((field, index) => field !== ordered[index]) + 1);
  const keyed = displaced.filter(({ facts, spec }) => !facts.secret && spec?.emitted !== "accessor");
  return [...each("reserve", keyed), ...setInTurn(ordered)];
}

/** The checks that an own constructor still owes after `super(…)`: a generic parent knew less of these fields' types. */
function afterSuper({ parent, spec, fields }: ClassModel): Step[] {
  const redeclared = spec.fields.filter((own) => parent?.fields.some(({ facts }) => facts.name === own.facts.name));
  return [
    ...redeclared.map(({ facts }): Step => ({ kind: "drop", name: facts.name })),
    { kind: "test-types", fields: fields.filter(({ specialised, facts }) => specialised && !isLate(facts)) },
  ];
}

function checkLateFields(late: Fields): Step[] {
  const needsWork = ({ facts, typeCheck, guarded, type }: FieldModel): boolean =>
    !!(facts.converter ?? facts.validator) || guarded || (typeCheck && !isUnchecked(type));
  const fields = late.filter(needsWork);
  const steps = fields.flatMap((field): Step[] => [
    { kind: "reload", field },
    field.facts.converter ? { kind: "convert", field } : { kind: "test-types", fields: [field] },
    ...stepsIf(field.facts.converter ?? field.guarded, { kind: "store", field }),
  ]);
  return stepsIf(fields.length, ...steps, { kind: "validate", fields }, { kind: "refuse" });
}

function finishing(model: ClassModel, late: Fields): Step[] {
  const last = [
    ...stepsIf(model.hasPostInit, { kind: "post-init" }),
    ...checkLateFields(late),
    ...stepsIf(model.options.frozen, { kind: "freeze" }),
  ];
  const printsOtherwise = model.fields.some(({ facts }) => (facts.repr ?? true) !== true);
  return [
    ...stepsIf(printsOtherwise, { kind: "install-inspect" }),
    ...stepsIf(model.isError, { kind: "init-error" }),
    ...stepsIf(!model.hasPostInit, { kind: "added-post-init" }),
    ...stepsIf(last.length, { kind: "last", steps: last }),
    ...stepsIf(model.isError, { kind: "finish-error" }),
  ];
}

export function planConstruction(model: ClassModel): ConstructionPlan {
  const { ownConstructor } = model.facts;
  const fields = model.fields.filter(({ inherited, facts }) => !ownConstructor || !inherited || isLate(facts));
  const nativeKeys = ownConstructor && model.parent ? [] : model.nativeKeys;
  const late = fields.filter(({ facts }) => isLate(facts));
  const setting: Step[] = runsCode(model)
    ? [
        ...stepsIf(nativeKeys.includes("message"), { kind: "test-message" }),
        ...(ownConstructor ? afterSuper(model) : []),
        ...setInOrder(model, fields),
        { kind: "validate", fields: fields.filter((field) => !late.includes(field)) },
        { kind: "refuse" },
      ]
    : [
        ...each(
          "default",
          fields.filter(({ facts }) => facts.default),
        ),
        { kind: "test-all", fields },
        ...each("store", fields),
      ];
  return { fields, nativeKeys, steps: [...setting, ...finishing(model, late)] };
}
