import { RENAME_STYLES } from "./facts.js";

/** What an option takes: these literals, any string literal, or any expression. */
export interface OptionRule {
  readonly literals?: readonly (boolean | string)[];
  readonly text?: true;
  readonly expression?: true;
}

const flag: OptionRule = { literals: [true, false] };
const text: OptionRule = { text: true };
const expression: OptionRule = { expression: true };
const flagOrExpression: OptionRule = { ...flag, ...expression };
const onSet: OptionRule = { literals: [false], ...expression };

export type OptionTable = Readonly<Record<string, OptionRule>>;

export const CLASS_OPTIONS: OptionTable = {
  kwOnly: flag,
  frozen: flag,
  eq: flag,
  hash: flag,
  cacheHash: flag,
  order: flag,
  repr: flag,
  typeCheck: flag,
  onSet,
  error: expression,
  json: flag,
  rename: { literals: RENAME_STYLES },
  unknownKeys: { literals: ["strip", "reject"] },
  omitDefaults: flag,
  jsonSchema: flag,
  tag: text,
  tagValue: text,
};

export const SHAPE_OPTIONS: OptionTable = { unknownKeys: CLASS_OPTIONS.unknownKeys, jsonSchema: flag };

export const FIELD_OPTIONS: OptionTable = {
  default: expression,
  factory: expression,
  converter: expression,
  validator: expression,
  message: expression,
  validateDefault: flag,
  init: flag,
  kwOnly: flag,
  alias: text,
  repr: flagOrExpression,
  secret: flag,
  eq: flagOrExpression,
  order: flagOrExpression,
  hash: flagOrExpression,
  onSet,
  typeCheck: flag,
  metadata: expression,
  json: { literals: [true, false, "read"] },
  jsonName: text,
  encode: expression,
  omitDefault: flag,
};

export function describeAllowed({ literals }: OptionRule): string {
  return literals ? literals.map((value) => JSON.stringify(value)).join(" or ") : "a string literal";
}
