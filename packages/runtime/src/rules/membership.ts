import { equal } from "../compare/equal.js";
import { misuse } from "../errors/misuse.js";
import { shorten } from "../errors/validation-error.js";
import { show } from "../print/show.js";
import { defineTest, type Test } from "./check.js";

/** A numeric enum also maps each number back to its name, which is not one of its values. */
function enumValues(members: Readonly<Record<string, unknown>>): unknown[] {
  return Object.entries(members)
    .filter(
      ([key, value]) =>
        !(typeof value === "string" && typeof members[value] === "number" && `${members[value]}` === key),
    )
    .map(([, value]) => value);
}

/** The value must equal one of the options, which are a list, any other iterable, or an enum. */
export function oneOf<Value = unknown, Name extends string = string>(
  options: (Iterable<NoInfer<Value>> & object) | Readonly<Record<Name, NoInfer<Value>>>,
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
