// Writes rules as validators: one of the runtime's where it means the same, and class-validator's own test otherwise.
import { Node, type Type } from "ts-morph";
import { indentOf, indentUnit, quoted } from "../layout.js";
import { type Planning, refuse } from "../plan.js";
import { VALIDATOR } from "../syntax.js";
import { predicateOf } from "./catalogue.js";
import { followsFrom, kindOf } from "./kinds.js";
import { type Property, type Rule, stringValue } from "./model.js";

/** Whether a pattern can only match a whole string. */
function isAnchored(literal: string): boolean {
  const [, source = "", flags = ""] = /^\/(.*)\/([a-z]*)$/s.exec(literal) ?? [];
  let outline = source.replace(/\\.|\[(\\.|[^\]\\])*\]/g, "x");
  for (let last; last !== outline;) [last, outline] = [outline, outline.replace(/\([^()]*\)/g, "x")];
  return /^\^[^|]*\$$/.test(outline) && !/[mgyv]/.test(flags);
}

/** A call of one of the runtime's validators, for a value that is already of the rule's kind. */
function builtIn({ name, args }: Rule, type: Type): string | undefined {
  const text = args.map((arg) => arg.getText()).join(", ");
  if (name === "IsNotEmpty" && type.isString()) return "minLen(1)";
  if (name === "IsIn" && (type.isString() || type.isNumber())) return `oneOf(${text})`;
  const table: Record<string, Record<string, string | false>> = {
    number: {
      IsInt: "integer()",
      IsNumber: !text && "finite()",
      Min: `ge(${text})`,
      Max: `le(${text})`,
      IsPositive: "gt(0)",
      IsNegative: "lt(0)",
    },
    // Past 1, class-validator counts an emoji once where `length` counts two.
    string: {
      MinLength: text === "1" && "minLen(1)",
      Matches: args.length === 1 && Node.isRegularExpressionLiteral(args[0]) && isAnchored(text) && `matches(${text})`,
    },
    array: { ArrayMinSize: `minLen(${text})`, ArrayMaxSize: `maxLen(${text})`, ArrayNotEmpty: "minLen(1)" },
  };
  return table[kindOf(type) ?? ""]?.[name] || undefined;
}

function messageOf(rule: Rule, { declaration }: Property): string | undefined {
  if (!rule.message) return undefined;
  const text = stringValue(rule.message).replace(
    /\$(property|constraint(\d)|value|target)/g,
    (token, _, index?: string) => {
      if (token === "$property") return declaration.getName();
      const value = index && rule.args[Number(index) - 1]?.getType().getLiteralValue();
      return value === undefined ? refuse(rule.decorator, `a message cannot hold this ${token}`) : String(value);
    },
  );
  return quoted(declaration.getSourceFile(), text);
}

/** `type` is what the validators see, apart from the null of an optional property. */
export function validatorOptions({ names }: Planning, property: Property, type: Type, nullable: boolean): string[] {
  const file = property.declaration.getSourceFile();
  const v = (call: string): string => `${names.runtime(file, "validators")}.${call}`;
  const subjectOf = (rule: Rule): Type => (rule.each && type.getArrayElementType()) || type;
  const needed = property.rules.filter((rule) => !followsFrom(rule, subjectOf(rule)));

  // The field's message replaces every text, so it serves only where all rules have the same one.
  const messages = new Set(property.rules.map((rule) => messageOf(rule, property)));
  const [shared] = messages.size === 1 ? messages : [];
  const lost = !shared && property.rules.find((rule) => rule.message && !needed.includes(rule));
  if (lost)
    refuse(lost.decorator, "the type check can have a message only if every rule of the property has the same one");

  const validators = needed.map((rule) => {
    if (rule.each && !type.isArray())
      refuse(rule.decorator, "'each' is carried over only for a property whose type is an array");
    const message = shared ? undefined : messageOf(rule, property);
    const own = message ? undefined : builtIn(rule, subjectOf(rule));
    const args = rule.args.map((arg) => arg.getText());
    const value = args.some((arg) => /\bvalue\b/.test(arg)) ? "candidate" : "value";
    const predicate = (): string => names.imported(file, VALIDATOR, predicateOf(rule.name));
    const call = (): string => `${predicate()}(${[value, ...args].join(", ")})`;
    const test = message
      ? `(${value}) => { if (!${call()}) throw new Error(${message}); }`
      : own
        ? v(own)
        : args.length > 0
          ? `(${value}) => ${call()}`
          : predicate();
    return rule.each ? v(`deepIterable(${test})`) : test;
  });
  const indent = indentOf(property.declaration) + indentUnit(file);
  const lines = `\n${validators.map((text) => `${indent}${indentUnit(file)}${text},\n`).join("")}${indent}`;
  const list =
    validators.length === 1 ? validators[0] : `[${validators.join().length > 80 ? lines : validators.join(", ")}]`;
  return [
    ...(validators.length > 0 ? [`validator: ${nullable ? v(`optional(${list})`) : list}`] : []),
    ...(shared ? [`message: ${shared}`] : []),
  ];
}
