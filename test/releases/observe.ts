// Puts into words all that a program can see of a value, so that values from two releases compare as text.
import { types } from "node:util";

/** Later releases may add to an issue. These parts must stay as they are. */
const ISSUE_PARTS = ["path", "code", "message", "expected", "value", "input", "cause"];

/** `given` holds the objects that a script passed in. They are marked with `&`, which shows what was not copied. */
export function observe(value, given: Set<object>): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  const marks = (given.has(value) ? "&" : "") + (Object.isFrozen(value) ? "frozen " : "");
  const name = Object.getPrototypeOf(value)?.constructor.name ?? "null";
  return marks + (name === "Object" || name === "Array" ? "" : name) + contents(value, given);
}

function contents(value, given: Set<object>) {
  if (types.isDate(value)) return `(${value.getTime()})`;
  if (types.isRegExp(value) || value instanceof URL) return `(${value})`;
  // A hole in an array must not pass for `undefined`.
  if (Array.isArray(value)) return `[${Array.from(value, (item, at) => (at in value ? observe(item, given) : ""))}]`;
  if (Symbol.iterator in value) return `[${Array.from(value, (item) => observe(item, given))}]`;
  const parts = Reflect.ownKeys({ ...value })
    .filter((key) => key !== "issues" || !value["~invalid"])
    .map((key) => `${String(key)}: ${observe(value[key], given)}`);
  if (typeof value.message === "string" && "name" in value && !Object.keys(value).includes("message"))
    parts.push(...errorParts(value, given));
  return `{${parts.join(", ")}}`;
}

function errorParts(error, given: Set<object>) {
  const own = (key) => `${key}${"value" in (Object.getOwnPropertyDescriptor(error, key) ?? {}) ? "" : " (not own)"}`;
  const parts = [`name: ${error.name}`, `${own("message")}: ${observe(error.message, given)}`];
  if ("cause" in error) parts.push(`cause: ${observe(error.cause, given)}`);
  if (error["~invalid"]) parts.push(`${own("issues")}: [${error.issues.map((issue) => observeIssue(issue, given))}]`);
  return parts;
}

function observeIssue(issue, given: Set<object>) {
  const enumerable = Object.keys(issue);
  const parts = ISSUE_PARTS.filter((key) => key in issue).map(
    (key) => `${key}${enumerable.includes(key) ? "" : " (hidden)"}: ${observe(issue[key], given)}`,
  );
  return `{${parts.join(", ")}}`;
}

/** Adds a value, and every object inside it, to `given`. */
export function remember(value, given: Set<object>) {
  if (typeof value !== "object" || value === null || given.has(value)) return;
  given.add(value);
  const inner = types.isMap(value) || types.isSet(value) ? [...value.keys(), ...value.values()] : Object.values(value);
  for (const each of inner) remember(each, given);
}
