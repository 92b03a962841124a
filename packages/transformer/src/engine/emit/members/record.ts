// What the runtime knows of a class: its fields, and the user's expressions, each in a function that evaluates it.
import type { FieldModel } from "../../model/classes/class-model.js";
import { comparedBy } from "../../model/classes/comparing.js";
import { literalsOf, reachable } from "../../model/types/queries.js";
import { FIELD_HOOKS, type Expression, type FieldHook, type FieldSpec } from "../../parse/spec.js";
import { needsConverterMethod } from "../../sign/methods.js";
import { converterMethod, fieldType, inputType, selfType, staticTypeParameters } from "../../sign/types.js";
import { arrayLiteral, block, copy, objectLiteral, type Lines } from "../../text/code.js";
import { property, quote, quoteReadably } from "../../text/quote.js";
import { staticMethod, type Emitting } from "./context.js";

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

function declaredParts(emitting: Emitting, field: FieldModel, spec: FieldSpec): Lines {
  const { facts, hooks } = spec;
  const hookParts = FIELD_HOOKS.map((hook) => {
    const expression = hooks[hook];
    if (hook === "converter" && needsConverterMethod(spec))
      return `converter: ${emitting.spec.binding}[${converterMethod(emitting.spec, spec)}]`;
    return expression && evaluator(emitting, hook, hookType(emitting, spec, hook), expression);
  });
  return [
    `type: ${quoteReadably(spec.annotation.text)}`,
    field.alias !== field.name && `alias: ${quote(field.alias)}`,
    facts.optional && "optional: true",
    facts.init === false && "init: false",
    facts.repr === false && "hidden: true",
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
      hooks.validator?.sources.map((source) =>
        source.length > SOURCE_SHOWN ? `${source.slice(0, SOURCE_SHOWN)}…` : source,
      ) ?? [],
    ),
    hookParts,
  ];
}

function fieldRecord(emitting: Emitting, field: FieldModel): string {
  const isTag = literalsOf(field.type)?.length === 1;
  return objectLiteral(
    `name: ${quote(field.name)}`,
    field.spec ? declaredParts(emitting, field, field.spec) : "inherited: true",
    field.jsonName !== field.name && `jsonName: ${quote(field.jsonName)}`,
    field.positional && "positional: true",
    !field.typeCheck && "typeCheck: false",
    field.facts.default && (isTag || field.facts.default === "volatile") && "alwaysWritten: true",
  );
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

export function emitRecord(emitting: Emitting): string {
  const { model, spec, runtime } = emitting;
  const { error, onSet } = spec.hooks;
  const comparesFields = model.members.includes("equals") && model.options.eq !== false;
  const record = objectLiteral(
    `name: ${quote(model.name)}`,
    `layout: ${quote(model.layout)}`,
    model.parent && `parentLayout: ${quote(model.parent.layout)}`,
    `fields: ${arrayLiteral(model.fields.map((field) => fieldRecord(emitting, field)))}`,
    !comparesFields && "customEquals: true",
    error && evaluator(emitting, "error", `${runtime}.ErrorOption`, { ...error, usesThis: false }),
    onSet && evaluator(emitting, "onSet", `${runtime}.SetterOption<any>`, { ...onSet, usesThis: false }),
    usedClasses(emitting),
  );
  const typeParameters = staticTypeParameters(spec);
  // The parameter keeps type parameters that no hook mentions from being reported as unused.
  const self = typeParameters ? `_self?: ${selfType(spec)}` : "";
  const value = model.parent ? `${runtime}.extend(super["~class"](), ${record})` : record;
  return staticMethod(
    "~class",
    !!model.parent,
    `${typeParameters}(${self}): ${runtime}.ClassRecord`,
    `return ${value};`,
  );
}
