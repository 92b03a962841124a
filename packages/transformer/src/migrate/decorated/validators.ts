// Writes rules as validators: one of the runtime's where it means the same, and class-validator's own test otherwise.
import { Node, type Type } from "ts-morph";
import { differ } from "../allowances.js";
import { indentOf, indentUnit, quoted } from "../layout.js";
import { type Planning, refuse, type Remark, remark } from "../plan.js";
import { membersOf, VALIDATOR } from "../syntax.js";
import { codeOf } from "../terms/code.js";
import { constantOf } from "../terms/term.js";
import { predicateOf } from "./catalogue.js";
import { CUSTOM } from "./expand.js";
import { helper } from "./helpers.js";
import { followsFrom, kindOf } from "./kinds.js";
import type { Property, Rule } from "./property.js";

/** The values that a field's validators get. */
export interface Subject {
  /** Without the null and undefined that `skips` covers. */
  readonly type: Type;
  /** Whether null and undefined pass without being looked at. */
  readonly skips: boolean;
  /** Whether null is refused all the same, as no type check does that. */
  readonly refusesNull: boolean;
  /** Whether the field's type check has made sure of `type`. */
  readonly checked: boolean;
}

/** Whether a pattern can only match a whole string. */
function isAnchored(literal: string): boolean {
  const [, source = "", flags = ""] = /^\/(.*)\/([a-z]*)$/s.exec(literal) ?? [];
  let outline = source.replace(/\\.|\[(\\.|[^\]\\])*\]/g, "x");
  for (let last; last !== outline;) [last, outline] = [outline, outline.replace(/\([^()]*\)/g, "x")];
  return /^\^[^|]*\$$/.test(outline) && !/[mgyv]/.test(flags);
}

function isScalar(type: Type): boolean {
  return membersOf(type).every((member) => member.isString() || member.isNumber() || member.isLiteral());
}

/** A call of one of the runtime's validators, for a value that is already of the rule's kind. */
function builtIn({ name, args }: Rule, text: string, type: Type, { rules }: Property): string | undefined {
  if (name === "IsNotEmpty" && type.isString()) return "minLen(1)";
  if (name === "IsIn" && (type.isString() || type.isNumber())) return `oneOf(${text})`;
  const element = type.getArrayElementType();
  const table: Record<string, Record<string, string | false>> = {
    number: {
      IsInt: "integer()",
      IsNumber: !text && "finite()",
      Min: `ge(${text})`,
      Max: `le(${text})`,
      IsPositive: "gt(0)",
      IsNegative: "lt(0)",
      IsDivisibleBy: /^[1-9]\d*$/.test(text) && rules.some((rule) => rule.name === "IsInt") && `multipleOf(${text})`,
    },
    // Past 1, class-validator counts an emoji once where `length` counts two.
    string: {
      MinLength: text === "1" && "minLen(1)",
      Matches:
        args.length === 1 && Node.isRegularExpressionLiteral(args[0]?.node) && isAnchored(text) && `matches(${text})`,
    },
    array: {
      ArrayMinSize: `minLen(${text})`,
      ArrayMaxSize: `maxLen(${text})`,
      ArrayNotEmpty: "minLen(1)",
      // class-validator compares objects by identity.
      ArrayUnique: !text && !!element && isScalar(element) && "unique()",
    },
  };
  return table[kindOf(type) ?? ""]?.[name] || undefined;
}

/** One of the runtime's validators that differs from the rule for rare values, and how. */
function nearly({ name }: Rule, text: string): readonly [call: string, difference: string] | undefined {
  const counts = "counts an emoji as two";
  if (name === "MinLength") return [`minLen(${text})`, counts];
  if (name === "MaxLength") return [`maxLen(${text})`, counts];
  if (name === "IsUUID" && /^(.all.)?$/.test(text)) return ["uuid()", "has its own list of versions"];
  if (text) return undefined;
  if (name === "IsEmail") return ["email()", "follows HTML: it takes a@b, and no letter outside ASCII"];
  return name === "IsUrl" ? ["url()", "wants a protocol, and takes a host with no dot"] : undefined;
}

/** The rule's own text, unless that depends on the value. */
function messageOf(rule: Rule, { declaration }: Property): string | undefined {
  const template = constantOf(rule.message)?.value;
  if (typeof template !== "string") return undefined;
  const text = template.replace(/\$(?:property|constraint(\d))/g, (token, index?: string) =>
    index ? String(constantOf(rule.args[Number(index) - 1])?.value ?? token) : declaration.getName(),
  );
  return /\$(constraint\d|value|target)/.test(text) ? undefined : quoted(declaration.getSourceFile(), text);
}

function testOf(planning: Planning, property: Property, rule: Rule, type: Type | undefined, notes: Remark[]): string {
  const { names } = planning;
  const { declaration } = property;
  const file = declaration.getSourceFile();
  if (rule.name === CUSTOM)
    return `${helper(names, file, "validatorOf")}(${quoted(file, declaration.getName())}, ${codeOf(names, file, rule.call)})`;
  const args = rule.args.map((arg) => codeOf(names, file, arg));
  const exact = type && builtIn(rule, args.join(", "), type, property);
  const near = !exact && type?.isString() && planning.allowed.has("rules") ? nearly(rule, args.join(", ")) : undefined;
  if (near)
    notes.push(
      differ(
        planning,
        "rules",
        declaration,
        `@${rule.name} on '${declaration.getName()}' is now ${near[0]}, which ${near[1]}`,
      ),
    );
  const own = exact ?? near?.[0];
  if (own) return `${names.runtime(file, "validators")}.${own}`;
  const predicate = names.imported(file, VALIDATOR, predicateOf(rule.name));
  const value = args.some((arg) => /\bvalue\b/.test(arg)) ? "candidate" : "value";
  return args.length > 0 ? `(${value}) => ${predicate}(${[value, ...args].join(", ")})` : predicate;
}

export function listOf({ declaration }: Property, items: readonly string[]): string {
  if (items.length === 1) return items[0];
  const unit = indentUnit(declaration.getSourceFile());
  const indent = indentOf(declaration) + unit;
  return `[${items.join().length > 80 ? `\n${items.map((text) => `${indent}${unit}${text},\n`).join("")}${indent}` : items.join(", ")}]`;
}

export function validatorOptions(planning: Planning, property: Property, subject: Subject, notes: Remark[]): string[] {
  const { declaration, rules } = property;
  const { type, skips, refusesNull, checked } = subject;
  const v = (call: string): string => `${planning.names.runtime(declaration.getSourceFile(), "validators")}.${call}`;
  const subjectOf = (rule: Rule): Type => (rule.each && type.getArrayElementType()) || type;
  const needed = rules.filter((rule) => !checked || !followsFrom(rule, subjectOf(rule)));

  // The field's message replaces every text, so it serves only where all rules have the same one.
  const messages = new Set(rules.map((rule) => messageOf(rule, property)));
  const [shared] = messages.size === 1 ? messages : [];
  const lost = !shared && rules.find((rule) => rule.message && !(needed.includes(rule) && messageOf(rule, property)));
  if (lost)
    notes.push(
      remark(declaration, `the message of @${lost.name} on '${declaration.getName()}' gives way to that of attrs-ts`),
    );

  const validators = needed.map((rule) => {
    // On a value that is no list, a rule with `each` judges the value itself.
    if (rule.each && !type.isArray() && !(checked && isScalar(type)))
      refuse(rule.decorator, "'each' is carried over only for a property whose type is an array");
    const message = shared ? undefined : messageOf(rule, property);
    const plain = testOf(planning, property, rule, checked ? subjectOf(rule) : undefined, notes);
    const test = message ? v(`withMessage(${plain}, ${message})`) : plain;
    return rule.each && type.isArray() ? v(`deepIterable(${test})`) : test;
  });
  const distinct = [...new Set(validators)];
  const all = [
    ...(refusesNull ? ["(value) => value !== null"] : []),
    ...(skips && distinct.length > 0 ? [v(`optional(${listOf(property, distinct)})`)] : distinct),
  ];
  return [
    ...(all.length > 0 ? [`validator: ${listOf(property, all)}`] : []),
    ...(shared ? [`message: ${shared}`] : []),
  ];
}
