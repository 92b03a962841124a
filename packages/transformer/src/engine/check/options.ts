import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { ClassModel } from "../model/classes/class-model.js";
import type { FieldFacts } from "../parse/facts.js";
import type { FieldSpec } from "../parse/spec.js";
import { placeOfOption } from "./places.js";

const ASKS_FOR = [
  ["eq", "equals"],
  ["hash", "hashCode"],
  ["hash", "equals"],
  ["cacheHash", "hashCode"],
  ["order", "compareTo"],
  ["repr", "toString"],
  ["json", "toJSON"],
] as const;

/** Generated variables give way to a class's name. The parameter of `equals` cannot, as it is part of the signature. */
export function checkClassName({ spec }: ClassModel): Diagnostic[] {
  const name = spec.binding;
  return name === "other" ? [diagnostic("reserved-class-name", spec.nameSpan, { name })] : [];
}

export function checkMemberConflicts(model: ClassModel): Diagnostic[] {
  const { options = {}, own = [] } = model.facts;
  return ASKS_FOR.filter(([option, member]) => options[option] === true && own.includes(member))
    .filter(([option], index, found) => found.findIndex(([other]) => other === option) === index)
    .map(([option, member]) =>
      diagnostic("member-conflict", placeOfOption(model, option), { option, class: model.name, member }),
    );
}

/** An option, whether it is in conflict, and with what. */
type Conflict = readonly [option: string, found: boolean | undefined, conflict: string];

export function checkClassOptions(model: ClassModel): Diagnostic[] {
  const { options, members, facts } = model;
  const written = facts.options ?? {};
  const conflicts: Conflict[] = [
    ["order", written.order && options.eq === false, "needs equals, which 'eq: false' turns off"],
    [
      "cacheHash",
      written.cacheHash && !members.includes("hashCode") && !facts.own?.includes("hashCode"),
      "needs hashCode, which this class's options leave out",
    ],
    ["onSet", !!written.onSet && options.frozen, "cannot run on a frozen class"],
    ...(["jsonSchema", "rename", "unknownKeys", "omitDefaults"] as const).map((option): Conflict => [
      option,
      !!written[option] && options.json === false,
      "needs the JSON code that 'json: false' turns off",
    ]),
  ];
  return conflicts
    .filter(([, found]) => found)
    .map(([option, , conflict]) =>
      diagnostic("conflicting-options", placeOfOption(model, option), { option, conflict }),
    );
}

function fieldConflicts({ facts, hooks, optionSpans }: FieldSpec, frozen: boolean | undefined): Conflict[] {
  const leftOutOfJson: boolean = facts.json === false || (!!facts.private && facts.json === undefined);
  const withoutEq = (option: keyof FieldFacts): Conflict => [
    option,
    !!facts[option] && facts.eq === false,
    "needs the field to count in equals, and 'eq: false' leaves it out",
  ];
  return [
    ["factory", !!hooks.default && !!hooks.factory, "and 'default' both give the default"],
    ["onSet", !!facts.onSet && frozen, "cannot run on a frozen class"],
    ["repr", facts.secret && facts.repr !== false, "would show a value that 'secret: true' hides"],
    withoutEq("order"),
    withoutEq("hash"),
    [
      "alias",
      !!optionSpans.alias && facts.init === false,
      "names a constructor key, and 'init: false' gives the field none",
    ],
    [
      "json",
      facts.json === "read" && facts.init === false,
      "reads the field through the constructor, and 'init: false' leaves it out",
    ],
    [
      "jsonName",
      facts.jsonName !== undefined && leftOutOfJson,
      "has no effect while 'json: false' or 'private' leaves the field out of JSON",
    ],
    ["omitDefault", facts.omitDefault && !facts.default, "needs a 'default' or a 'factory' to compare with"],
    ["message", hooks.message?.usesThis, "cannot use 'this', as an error may have no instance"],
    ["metadata", hooks.metadata?.usesThis, "cannot use 'this', as it belongs to the class"],
  ];
}

export function checkFieldOptions({ spec, options }: ClassModel): Diagnostic[] {
  return spec.fields.flatMap((field) =>
    fieldConflicts(field, options.frozen)
      .filter(([, found]) => found)
      .map(([option, , conflict]) =>
        diagnostic("conflicting-options", field.optionSpans[option] ?? field.nameSpan, { option, conflict }),
      ),
  );
}
