// Invents a field: its type, its default, its rules and its options.
import fc from "fast-check";
import { type Dice, inventType, listOf, NUMBER, RULED, STRING, type Type, type Values } from "./invented-types";

export interface Field {
  name: string;
  source: string;
  type: Type;
  /** What the constructor and JSON take, which a converter makes differ from the type's values. */
  input: Values;
  /** Its key in the constructor's options. An `init: false` field has none. */
  key?: string;
  /** Its key in JSON before `rename`, if JSON supplies it. */
  jsonKey?: string;
  keepsJsonKey?: boolean;
  required: boolean;
  positional?: boolean;
  /** Other code reads it through `this`, or it reads another field. */
  tied?: boolean;
  effects?: boolean;
  /** A statement that `postInit` needs. */
  setLater?: string;
}

/** What a field needs to know about its class. */
export interface Owner {
  name: string;
  earlier: Field[];
  /** The classes that it may hold. */
  classes: Type[];
  frozen: boolean;
  ordered: boolean;
  positional: boolean;
  omitsDefaults: boolean;
}

/** Built-in validators by the kind of type. Every good value passes each of them. */
const VALIDATORS = {
  number: [
    ...["v.ge(1)", "v.gt(0)", "v.le(5)", "v.lt(6)", "v.ge(0)", "v.gt(-1)", "v.lt(5.5)", "v.ge(1n)", "v.le(Infinity)"],
    ...["v.integer()", "v.finite()", "v.ne(4)", "v.ne(0)", "v.ne(NaN)", "v.oneOf([1, 2, 3, 5, 0, NaN])"],
    ...["v.ge(LOW)", "v.le(LIMITS.high)", "v.lt(2 * 3)", "v.instanceOf(Number)", "v.not(v.gt(5))"],
    ...["v.or(v.le(3), v.ge(5))", "v.and(v.integer(), v.gt(0))", "v.optional([v.ge(1), v.le(5)])"],
  ],
  string: [
    ...["v.minLen(1)", "v.maxLen(3)", "v.minLen(LOW)", "v.maxLen(LIMITS.high - 2)", 'v.ge("a")', 'v.lt("ba")'],
    ...["v.matches(/[a-c]+/)", "v.matches(/^[a-c]+$/m)", "v.matches(/a|ab|abc|b/g)", "v.matches(/[A-C]+/i)"],
    ...['v.matches("a?bc?")', "v.matches(LIMITS.pattern)", "v.matches(/^ab|b$|abc/)", "v.matches(/^.{1,3}$/u)"],
    ...['v.oneOf(["ab", "abc", "b"])', "v.oneOf(LIMITS.words)", 'v.ne("")', "v.not(v.matches(/[A-Z]+/))"],
    ...["v.or(v.maxLen(1), v.matches(/ab.?/))", "v.and(v.minLen(1), v.maxLen(3))"],
  ],
  bigint: ["v.ge(1n)", "v.lt(3)", "v.ne(0n)"],
  date: ["v.gt(new Date(0))", "v.le(new Date(2e12))", "v.instanceOf(Date)", "v.ne(new Date(0))"],
  switch: ['v.oneOf(["on", "off"])'],
  level: ["v.oneOf(Level)", "v.ge(1)"],
  list: ["v.minLen(1)", "v.maxLen(2)"],
  sized: ["v.minLen(1)", "v.maxLen(2)"],
  numbers: ["v.minLen(1)", "v.maxLen(2)", "v.deepIterable(v.ge(1))", "v.deepIterable(v.integer(), v.minLen(1))"],
  strings: ["v.minLen(1)", "v.deepIterable([v.minLen(1), v.maxLen(3)])", 'v.deepIterable((s) => passes("NAME", s))'],
  counts: ["v.deepMapping(v.minLen(1), v.ge(1))", 'v.deepMapping(undefined, (n) => passes("NAME", n))'],
  "number or null": ["v.optional(v.ge(1))", "v.optional([v.integer(), v.le(5)])"],
};

const OWN_VALIDATORS = [
  '(x) => passes("NAME", x)',
  '(x) => { passes("NAME", x); }',
  'withContext((x, self, about) => passes("NAME", x, self.constructor.name, about.name))',
  'v.or((x) => passes("NAME 1", x), (x) => passes("NAME 2", x))',
  'v.not((x) => !passes("NAME", x))',
  'standard("NAME")',
];

export const RULES_SOURCE = `
/** A Standard Schema. */
export const standard = (name: string) => ({
  "~standard": {
    version: 1 as const,
    vendor: "test",
    validate: (value: unknown) => (passes(name, value) ? { value } : { issues: [{ message: "is not standard" }] }),
  },
});
`;

interface Conversion {
  text: string;
  input?: Values;
  encode?: string;
  /** Its result may have the wrong type. */
  lies?: boolean;
}

/** The values of another type, whatever the form that is asked for. */
const inForm =
  ({ values }: Type, form: "json" | "text"): Values =>
  ({ quality }) =>
    values({ form, quality });

/** Converters by the kind of type. Each makes a good value of a good input. */
const CONVERTERS: Record<string, (type: Type) => Conversion[]> = {
  number: (type) => [
    { text: "c.toInt", input: inForm(type, "text") },
    { text: "c.toNumber", input: inForm(type, "text") },
    { text: '[c.toNumber, (n: number) => converted("NAME", n)]', input: inForm(type, "text") },
    { text: 'c.pipe(c.toInt, (n: number) => converted("NAME", n))', input: inForm(type, "text") },
    { text: '(s: string) => converted("NAME", s).length', input: STRING.values },
    { text: '(s: string) => converted("NAME", s).length', input: STRING.values, encode: '(n) => "b".repeat(n & 3)' },
    { text: '(n: number) => (seen("NAME", n) === 4 ? JSON.parse("[]") : n) as number', lies: true },
    { text: "Math.abs" },
  ],
  string: () => [
    { text: '(s) => converted("NAME", s).toLowerCase()' },
    { text: '(n: number) => (converted("NAME", n) > 2 ? "abc" : "b")', input: NUMBER.values },
    { text: 'c.defaultIfNull("ab")', input: (mode) => fc.oneof(STRING.values(mode), fc.constant("null")) },
  ],
  boolean: (type) => [{ text: "c.toBool", input: inForm(type, "text") }],
  date: (type) => [
    { text: "c.toDate", input: inForm(type, "json") },
    { text: '(n: number) => new Date(converted("NAME", n) * 1000)', input: NUMBER.values, encode: "(d) => +d / 1000" },
  ],
  numbers: () => [{ text: "c.each(c.toInt)", input: inForm(listOf(NUMBER), "text") }],
  strings: () => [{ text: 'c.each((s: string) => converted("NAME", s))' }],
  "number or null": (type) => [{ text: "c.optional(c.toInt)", input: inForm(type, "text") }],
};

export const access = (name: string) => (/^\w+$/.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`);

/** Source that reads an earlier field through `this`, or nothing if no field suits. */
function readEarlier(dice: Dice, owner: Owner, suits: (field: Field) => boolean = () => true) {
  const candidates = owner.earlier.filter((field) => !field.name.startsWith("_") && field.key && suits(field));
  if (candidates.length === 0) return undefined;
  const field = dice.pick(candidates);
  field.tied = true;
  return `this${access(field.name)}`;
}

function inventConverter(dice: Dice, owner: Owner, type: Type): Conversion {
  const special = CONVERTERS[type.kind!]?.(type);
  if (special && dice.chance(70)) return dice.pick(special);
  const earlier = dice.chance(30) && readEarlier(dice, owner);
  if (earlier) return { text: `(x: ${type.text}) => converted("NAME", x, ${earlier})` };
  return { text: dice.pick([`(x: ${type.text}) => converted("NAME", x)`, '(x) => converted("NAME", x)']) };
}

function inventValidators(dice: Dice, owner: Owner, type: Type) {
  return Array.from({ length: dice.pick([1, 1, 1, 2, 2, 3]) }, () => {
    const builtIn = VALIDATORS[type.kind!];
    if (builtIn && dice.chance(75)) return dice.pick<string>(builtIn);
    const earlier = dice.chance(40) && readEarlier(dice, owner);
    if (!earlier) return dice.pick(OWN_VALIDATORS);
    // 0.1.1 showed a bound that came from a hidden field.
    const isHidden = owner.earlier.some(
      ({ name, source }) => earlier === `this${access(name)}` && source.includes("repr: false"),
    );
    if (type === NUMBER && dice.chance(50) && !isHidden) return `v.le(${earlier} === undefined ? 5 : 6)`;
    return `(x) => passes("NAME", x, ${earlier})`;
  });
}

function inventDefault(dice: Dice, owner: Owner, type: Type, conversion?: Conversion) {
  const sameType = (field: Field) => field.type === type && field.required;
  const earlier = !conversion?.input && dice.chance(60) && readEarlier(dice, owner, sameType);
  if (earlier) return earlier;
  if (/^(list|numbers|strings)$/.test(type.kind!) && dice.chance(30)) return "[]";
  // The compiler infers too narrow a type from the first element of a nested collection.
  const value = dice
    .sample((conversion?.input ?? type.values)({ form: "memory", quality: "good" }))
    .replace(/new (\w*Set|Box)\(/g, "new $1<any>(")
    .replace(/new (\w*Map)\(/g, "new $1<any, any>(");
  const logged = !owner.omitsDefaults && /^(string|number)$/.test(type.kind!) && dice.chance(25);
  return logged ? `seen("NAME default", ${value})` : value;
}

/** Options that change how a value is printed, compared, checked or assigned. */
function inventExtras(dice: Dice, owner: Owner, type: Type): Record<string, string> {
  const options: Record<string, string> = {};
  if (dice.chance(14)) options.repr = dice.pick(["false", "false", "(x) => `<${typeof x}>`"]);
  if (dice.chance(10)) options.eq = type === STRING ? "(s) => s.length" : "false";
  else if (type === NUMBER && dice.chance(8)) options.eq = "cmpUsing<number>({ compare: (a, b) => (a & 1) - (b & 1) })";
  else if (dice.chance(5)) options.hash = "false";
  if (owner.ordered && !type.ordered) options.order = "false";
  if (dice.chance(5)) options.typeCheck = "false";
  if (dice.chance(5)) options.metadata = '{ unit: "cm" }';
  if (!owner.frozen && dice.chance(10)) options.onSet = dice.pick(ON_SET);
  return options;
}

export const ON_SET = [
  "false",
  "false",
  "setters.validate",
  "setters.convert",
  "setters.frozen",
  "[setters.validate, setters.convert]",
  '[setters.convert, (x, _self, about) => seen("NAME set", x, about.name), setters.validate]',
];

function declare(head: string, type: Type, options: Record<string, string>, label: string) {
  const names = Object.keys(options);
  const listed = names.map((name) => `${name}: ${options[name]}`).join(", ");
  const initializer = names.join() === "default" ? options.default : listed && `field({ ${listed} })`;
  return `${head}: ${type.text}${initializer && ` = ${initializer}`};`.replaceAll("NAME", label);
}

/** A field that JSON cannot carry, and so leaves out. */
function inventUncarried(dice: Dice, owner: Owner, name: string, quoted: string): Field {
  const [text, value] = dice.pick([
    ["RegExp", "/a/"],
    ["(n: number) => number", "Math.abs"],
    ["symbol", "Symbol.iterator"],
  ]);
  const values: Values = ({ quality }) => fc.constantFrom(value, ...(quality === "spoiled" ? ["1", "{}"] : []));
  const type = { text, values, size: 1 };
  const options = { default: value, json: "false", hash: "false", ...(owner.ordered && { order: "false" }) };
  const kwOnly = owner.positional && { kwOnly: "true" };
  return {
    name,
    source: declare(quoted, type, { ...options, ...kwOnly }, ""),
    type,
    input: values,
    key: name,
    required: false,
  };
}

/** `redeclared` is the parent's field of this name, whose type must stay. */
export function inventField(dice: Dice, owner: Owner, plainName: string, redeclared?: Field): Field {
  const isWord = /^\w+$/.test(plainName);
  if (!redeclared && dice.chance(3)) return inventUncarried(dice, owner, plainName, JSON.stringify(plainName));
  const type = redeclared?.type ?? (dice.chance(45) ? dice.pick(RULED) : inventType(dice, owner.classes));
  const isPrivate = !redeclared && isWord && dice.chance(10);
  const name = isPrivate ? `_${plainName}` : plainName;
  const options = inventExtras(dice, owner, type);

  const presence = dice.pick(["required", "required", "required", "optional", "default", "default", "computed"]);
  const optional = presence === "optional" && !redeclared;
  const computed = presence === "computed" && dice.chance(50) && !redeclared;
  const conversion =
    dice.chance(22) && !type.nullable === (type.kind !== "number or null")
      ? inventConverter(dice, owner, type)
      : undefined;
  if (conversion) options.converter = conversion.text;
  if (conversion?.encode) options.encode = conversion.encode;
  if (conversion?.lies) options.typeCheck = "true";
  if (dice.chance(type.kind ? 60 : 20)) {
    const validators = inventValidators(dice, owner, type);
    options.validator = validators.length > 1 || dice.chance(10) ? `[${validators.join(", ")}]` : validators[0];
    // Where several rules fail, 0.1.1 repeats the message.
    if (validators.length === 1 && type.size === 1 && !/and|\[/.test(validators[0]) && dice.chance(20))
      options.message = JSON.stringify('is "wrong" `${here}`');
  }

  let setLater, effects;
  if (presence === "default" || computed) {
    const value = inventDefault(dice, owner, type, conversion);
    effects = /seen|converted|sku|Uint8Array|new (?!Set|Map)/.test(value + conversion?.text);
    // A refused assignment throws a ValidationError, whose paths 0.1.1 dropped when it came out of `postInit`.
    const assignment = `try { this${access(name)} = ${value}; } catch (error) { throw new Error(String(error)); }`;
    if (computed && !conversion?.input && dice.chance(40)) setLater = assignment;
    else if (effects && owner.omitsDefaults) effects = false;
    else if (dice.chance(20)) options.factory = `() => (${value})`;
    else options.default = value;
  }
  const hasDefault = "default" in options || "factory" in options;
  if (
    hasDefault &&
    options.validator &&
    (options.default === "[]" || options.factory === "() => ([])" || dice.chance(15))
  )
    options.validateDefault = "false";
  const init = !(computed && (hasDefault || setLater));
  if (!init) options.init = "false";
  const required = init && !hasDefault && !optional;

  const alias = init && !redeclared && dice.chance(10) ? `${plainName}Alias` : undefined;
  if (alias) options.alias = JSON.stringify(alias);
  if (isPrivate || !init) {
    if (required || dice.chance(50)) options.json = "true";
  } else if (dice.chance(10)) options.json = required ? '"read"' : dice.pick(['"read"', "false"]);
  const inJson = options.json ? options.json !== "false" : init && !isPrivate;
  const odd = ["__proto__", "constructor", 'a."b"', "0"].filter((key) => owner.earlier.every((f) => f.jsonKey !== key));
  const jsonName = inJson && init && dice.chance(12) ? dice.pick([...odd, `${plainName}Json`]) : undefined;
  if (jsonName) options.jsonName = JSON.stringify(jsonName);

  const afterDefault = required && owner.earlier.some((field) => field.positional && !field.required);
  const positional = owner.positional && init && !afterDefault && dice.chance(85);
  if (owner.positional && init && !positional) options.kwOnly = "true";

  const modifier = isPrivate ? dice.pick(["private ", "protected "]) : !setLater && dice.chance(8) ? "readonly " : "";
  const head = modifier + (isWord ? name : JSON.stringify(name)) + (optional ? "?" : "");
  const label = `${owner.name}.${name}`;
  const source = declare(head, type, options, label);
  return {
    name,
    source,
    type,
    input: conversion?.input ?? type.values,
    key: init ? (alias ?? plainName) : undefined,
    jsonKey: inJson && init ? (jsonName ?? name) : undefined,
    keepsJsonKey: jsonName !== undefined,
    required,
    positional,
    tied: source.includes("this") || !init,
    effects,
    setLater: setLater?.replaceAll("NAME", label),
  };
}
