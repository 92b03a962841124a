// JSON Schema's `format` is only advice to most validators, so the text forms are given as patterns.
import { isUnchecked, membersOf } from "../../model/types/queries.js";
import type { TypeNode } from "../../model/types/nodes.js";

const YEAR = String.raw`(?:\d{4}|[+-]\d{6})`;
const LEAP_YEAR = String.raw`(?:[+-]\d\d)?(?:\d\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)`;
const MONTH_AND_DAY = String.raw`(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)`;
const HOUR = String.raw`(?:[01]\d|2[0-3])`;
const TIME = String.raw`${HOUR}:[0-5]\d(?::[0-5]\d(?:[.,]\d+)?)?(?:[Zz]|[+-]${HOUR}(?:[0-5]\d|:[0-5]\d(?::[0-5]\d)?)?)(?:\[!?[\w/+:=.-]{1,64}\]){0,8}`;

const DIGIT = String.raw`[\w+/-]`;
/** Written out, as V8 needs stack for each turn of a loop that has a count inside, and none for this one. */
const ONE_LINE = `(?:${DIGIT.repeat(4)})*(?:${DIGIT}{2}(?:==)?|${DIGIT}{3}=?)?`;
/** No such loop can count digits across line breaks. */
const WRAPPED = String.raw`[\w+/=-]*[\r\n][\w+/=\r\n-]*`;

export const BASE64 = `^(?:${ONE_LINE}|${WRAPPED})$`;
export const DATE = `^(?:${YEAR}-${MONTH_AND_DAY}|${LEAP_YEAR}-02-29)(?:[Tt ]${TIME})?$`;
export const BIGINT = String.raw`^-?\d+$`;
export const URL_START = "^[A-Za-z][A-Za-z0-9+.-]*:";
export const NUMBER_KEY = String.raw`^(?:0|-?(?:[1-9]\d*(?:\.\d*[1-9])?|0\.\d*[1-9])(?:e[+-]\d+)?)$`;

const ANY_TEXT = String.raw`[\s\S]*`;

const PRIMITIVES: Record<string, string> = {
  number: String.raw`(?:[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|0[xX][\da-fA-F]+|0[oO][0-7]+|0[bB][01]+)`,
  bigint: String.raw`-?(?:0|[1-9]\d*|0[xX][\da-fA-F]+|0[oO][0-7]+|0[bB][01]+)`,
};

const CASINGS: Record<string, string> = {
  Uppercase: String.raw`\P{Ll}*`,
  Lowercase: String.raw`\P{Lu}*`,
  Capitalize: String.raw`(?!\p{Ll})${ANY_TEXT}`,
  Uncapitalize: String.raw`(?!\p{Lu})${ANY_TEXT}`,
};

function escape(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

/** The strings of a type, without anchors. */
export function patternOf(type: TypeNode): string {
  if (isUnchecked(type)) return ANY_TEXT;
  switch (type.kind) {
    case "template":
      return type.texts
        .map((text, index) => (index ? patternOf(type.placeholders[index - 1]) : "") + escape(text))
        .join("");
    case "cased":
      return CASINGS[type.casing];
    case "literal":
      return escape(String(type.value));
    case "union":
      return `(?:${membersOf(type).map(patternOf).join("|")})`;
    default:
      return PRIMITIVES[type.label] ?? ANY_TEXT;
  }
}
