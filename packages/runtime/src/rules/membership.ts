import { equal } from "../compare/equal.js";
import { misuse } from "../errors/misuse.js";
import { shorten } from "../errors/validation-error.js";
import { show } from "../print/show.js";
import { defineTest, type Test } from "./check.js";

/** A numeric enum maps each number back to its name. A namespace of the same name adds functions, lists and constants. */
function enumValues(members: Readonly<Record<string, unknown>>): unknown[] {
  const entries = Object.entries(members);
  const isName = ([key, value]: [string, unknown]): boolean =>
    typeof value === "string" && typeof members[value] === "number" && `${members[value]}` === key;
  const values = entries.filter((entry) => !isName(entry)).map(([, value]) => value);
  const isNumeric = entries.some(isName);
  const isMember = (value: unknown): boolean =>
    typeof value === "string" || (typeof value === "number" && (!isNumeric || value in members));
  if (isNumeric) return values.filter(isMember);
  // Nothing tells a string enum from a plain object of options, which may hold objects, or nothing but functions.
  return values.some(isMember) ? values.filter((value) => typeof value !== "function") : values;
}

/** What a namespace adds to an enum. */
type Helper = (...args: never[]) => unknown;

/** The value must equal one of the options, which are a list, any other iterable, or an enum. */
export function oneOf<Value = unknown, Name extends string = string>(
  options: (Iterable<NoInfer<Value>> & object) | Readonly<Record<Name, NoInfer<Value> | Helper>>,
): Test<Value> {
  if (typeof options !== "object" || options === null) throw misuse("oneOf() needs a list of options or an enum");
  const all = new Set<unknown>(Symbol.iterator in options ? options : enumValues(options));
  const objects = [...all].filter((option) => typeof option === "object");
  return defineTest(
    "oneOf",
    { values: [...all] },
    (value) => all.has(value) || objects.some((option) => equal(option, value)),
    () => `be one of ${shorten(show([...all]), 200)}`,
  );
}

/** The value must not equal this one. */
export function ne<Value = unknown>(other: NoInfer<Value>): Test<Value> {
  return defineTest(
    "ne",
    { value: other },
    (value) => !equal(value, other),
    () => `differ from ${shorten(show(other), 200)}`,
  );
}
