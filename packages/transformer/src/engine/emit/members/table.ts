// The table that the runtime has of a class: its fields, their tests, and the user's expressions, each in a function.
import type { FieldModel } from "../../model/classes/class-model.js";
import { comparedBy } from "../../model/classes/comparing.js";
import { expectedOf, isWrapped, runsCode } from "../../model/classes/construction.js";
import { admits, isUnchecked, literalsOf, reachable } from "../../model/types/queries.js";
import { isOmissible } from "../../parse/facts.js";
import { FIELD_HOOKS, type Expression, type FieldHook, type FieldSpec } from "../../parse/spec.js";
import { needsConverterMethod } from "../../sign/methods.js";
import { fieldType, holderOf, inputType, selfType, staticTypeParameters } from "../../sign/types.js";
import { arrayLiteral, block, copy, lines, objectLiteral, type Lines } from "../../text/code.js";
import { literal, property, quote, quoteReadably } from "../../text/quote.js";
import { fieldCheck } from "../types/check.js";
import { INLINE_MEMBERS, isShallow, testOf } from "../types/test.js";
import { staticMethod, type Emitting } from "./context.js";
import { tagParts } from "./tag.js";

const SOURCE_SHOWN = 200;

/** The type that gave the expression its context in `field(…)`. */
function hookType(emitting: Emitting, field: FieldSpec, hook: FieldHook): string {
  const { spec, runtime } = emitting;
  const type = fieldType(spec, field);
  const absent = field.facts.optional ? " | undefined" : "";
  const input = inputType(emitting, field);
  switch (hook) {
    case "default":
      return input + absent;
    case "factory":
      return `(() => ${input}${absent})`;
    case "converter":
      return `${runtime}.ConverterOption<${input}, ${type}${absent}>`;
    case "validator":
      return `${runtime}.ValidatorOption<${type}>`;
    case "onSet":
      return `${runtime}.SetterOption<${type}${absent}>`;
    case "eq":
    case "order":
    case "hash":
      return `${runtime}.ComparisonOption<${type}>`;
    case "repr":
    case "encode":
      return `((value: ${type}) => unknown)`;
    default:
      return "unknown";
  }
}

function evaluator({ spec }: Emitting, name: string, type: string, { span, usesThis, sources }: Expression): string {
  if (usesThis) return block(`${name}(this: ${selfType(spec)}): ${type}`, `return ${copy(span)};`);
  return `${name}: (): ${type} => ${sources[0]?.startsWith("{") ? `(${copy(span)})` : copy(span)}`;
}

function list(name: string, items: readonly string[]): Lines {
  return items.length > 0 && `${name}: ${arrayLiteral(items.map(quoteReadably))}`;
}

/** Whether a validator may be given the value of a hidden field, as in `ne(this.password)`. */
function readsHidden({ model }: Emitting, validator: Expression | undefined): boolean {
  return model.fields.some(({ name, facts }) => facts.repr === false && validator?.eagerReads.includes(name));
}

function declaredParts(emitting: Emitting, field: FieldModel, spec: FieldSpec): Lines {
  const { facts, hooks } = spec;
  const hookParts = FIELD_HOOKS.map((hook) => {
    const expression = hooks[hook];
    if (hook === "converter" && needsConverterMethod(spec))
      return `converter: ${holderOf(emitting.spec, spec, "converter")}`;
    if (hook === "default" && spec.annotation.initializer)
      return `default: ${holderOf(emitting.spec, spec, "default")}`;
    return expression && evaluator(emitting, hook, hookType(emitting, spec, hook), expression);
  });
  return [
    field.alias !== field.name && `alias: ${quote(field.alias)}`,
    facts.optional && "optional: true",
    facts.init === false && "init: false",
    facts.repr === false && "hidden: true",
    facts.secret && "secret: true",
    facts.validateDefault === false && "validateDefault: false",
    list(
      "skips",
      (["eq", "order", "hash"] as const).filter((aspect) => !comparedBy(facts, aspect)),
    ),
    list(
      "perUse",
      FIELD_HOOKS.filter((hook) => hooks[hook]?.usesThis),
    ),
    list(
      "sources",
      (spec.rule ? undefined : hooks.validator)?.sources.map((source) =>
        source.length > SOURCE_SHOWN ? `${source.slice(0, SOURCE_SHOWN)}…` : source,
      ) ?? [],
    ),
    readsHidden(emitting, hooks.validator) && `conceal: ${emitting.runtime}.conceal`,
    hookParts,
  ];
}

/** How the runtime checks the field. A primitive needs nothing, as its label is its `typeof`. */
function testPart({ scope, runtime }: Emitting, { type, present }: FieldModel): Lines {
  if (present.kind === "primitive") return [];
  if (isUnchecked(type)) return `check: ${runtime}.unchecked`;
  if (!isShallow(type)) return `check: ${fieldCheck(scope, type)}`;
  if (present.kind === "date") return `is: ${runtime}.isDate`;
  const values = literalsOf(present);
  if (values && values.length <= INLINE_MEMBERS) return `is: [${values.map(literal).join(", ")}]`;
  return `is: (value: any) => ${testOf(scope, present, "value").holds}`;
}

function fieldEntry(emitting: Emitting, field: FieldModel): string {
  const isTag = literalsOf(field.type)?.length === 1;
  const expected = expectedOf(field);
  const text = field.spec && !field.spec.annotation.initializer ? field.spec.annotation.text : expected;
  const more = [expected !== text && `expected: ${quoteReadably(expected)}`, testPart(emitting, field)];
  const parts = [
    more,
    field.spec ? declaredParts(emitting, field, field.spec) : "inherited: true",
    field.jsonName !== field.name && `jsonName: ${quote(field.jsonName)}`,
    !field.readFromJson && !field.writtenToJson && "json: false",
    field.readFromJson && !field.writtenToJson && "unwritten: true",
    field.positional && "positional: true",
    field.facts.partial && `partial: ${field.guarded ? '"guarded"' : "true"}`,
    !field.typeCheck && "typeCheck: false",
    field.facts.default && isTag && !field.facts.omitDefault && "alwaysWritten: true",
    field.facts.default && !field.canOmitDefault && "omitDefault: false",
  ];
  return `[${quote(field.name)}, ${quoteReadably(text)}${lines(parts) && `, ${objectLiteral(parts)}`}]`;
}

/** The classes that a subclass in another module may need in order to read these fields. */
function usedClasses({ model, scope, spec }: Emitting): Lines {
  const types =
    model.options.json === false
      ? []
      : model.fields.filter((field) => field.spec && field.readFromJson).flatMap(({ type }) => [...reachable(type)]);
  const classes = types
    .filter((type) => type.kind === "class")
    .filter(({ access, name }) => access.via !== "none" && name !== spec.binding);
  const loaders = new Map(classes.map((type) => [type.name, property(type.name, `() => ${scope.classValue(type)}`)]));
  return loaders.size > 0 && `uses: ${objectLiteral([...loaders.values()])}`;
}

/** What the runtime must know to finish reading JSON, and to explain a refusal, in the place of generated code. */
function constructionParts({ model, runtime }: Emitting): Lines {
  const { fields, options, nativeKeys } = model;
  const isRequired = ({ readFromJson, facts, input, type }: FieldModel): boolean =>
    readFromJson && !isOmissible(facts) && !admits(input ?? type, undefined);
  return [
    runsCode(model) ? `checks: ${runtime}.CODE` : fields.some(({ rule }) => rule) && `checks: ${runtime}.RULES`,
    runsCode(model) && isWrapped(model) && "wrapped: true",
    options.unknownKeys === "reject" && 'unknownKeys: "reject"',
    options.json !== false && !fields.some(isRequired) && "allOptional: true",
    nativeKeys.includes("message") && `natives: ${runtime}.ERROR_KEYS`,
  ];
}

export function emitTable(emitting: Emitting): string {
  const { model, spec, runtime } = emitting;
  const { error, onSet } = spec.hooks;
  const comparesFields = model.members.includes("equals") && model.options.eq !== false;
  const above = model.parent ?? model.facts.part?.source;
  const more = [
    above && `parentLayout: ${quote(above.layout)}`,
    !comparesFields && "customEquals: true",
    model.facts.own?.includes("toJSON") && "ownJson: true",
    error && evaluator(emitting, "error", `${runtime}.ErrorOption`, { ...error, usesThis: false }),
    onSet && evaluator(emitting, "onSet", `${runtime}.SetterOption<any>`, { ...onSet, usesThis: false }),
    constructionParts(emitting),
    tagParts(emitting),
    usedClasses(emitting),
  ];
  const entries = arrayLiteral(model.fields.map((field) => fieldEntry(emitting, field)));
  const head = `${spec.binding}, ${quote(model.name)}, ${quote(model.layout)}`;
  const record = `${runtime}.table(${head}, ${entries}${lines(more) && `, ${objectLiteral(more)}`})`;
  const typeParameters = staticTypeParameters(spec);
  // The parameter keeps type parameters that no hook mentions from being reported as unused.
  const self = typeParameters ? `_self?: ${selfType(spec)}` : "";
  const source = spec.parent?.part?.source;
  const alone = source ? `${runtime}.borrow(${spec.binding}, ${copy(source.name)} as any, ${record})` : record;
  const value = model.parent ? `${runtime}.extend(super["~class"](), ${record})` : alone;
  return staticMethod(
    "~class",
    !!model.parent,
    `${typeParameters}(${self}): ${runtime}.ClassRecord`,
    `return ${value};`,
  );
}
