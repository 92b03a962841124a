import { isDictionary, isMap } from "../check/builtins.js";
import type { ValidatorOption } from "../declare/options.js";
import { MAX_ISSUES } from "../errors/limits.js";
import type { Refusal, Rule } from "../types/slot.js";
import { anyNeedsSelf, refuse, toCheck, toTest, type Check, type Test } from "./check.js";

/** A record fits where the keys' validator takes strings. */
type Mapping<Key, Value> =
  ReadonlyMap<Key, Value> | ([Key & string] extends [never] ? never : { readonly [key: string]: Value });

function optionalCheck(validator: unknown): Check | undefined {
  return validator === undefined ? undefined : toCheck(validator);
}

function addUnder(refusals: Refusal[], key: string | number, found: ReturnType<Rule>, prefix = ""): void {
  for (const refusal of found ?? []) {
    refusals.push({ ...refusal, path: [key, ...(refusal.path ?? [])], text: prefix + refusal.text });
  }
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] === "function";
}

/** Validates each member of an array, a `Set` or any other iterable, and with `whole` the iterable itself. */
export function deepIterable<Member, Whole = unknown>(
  member: ValidatorOption<Member>,
  whole?: ValidatorOption<Whole>,
): Test<Iterable<Member> & Whole> {
  const memberCheck = toCheck(member);
  const wholeCheck = optionalCheck(whole);
  const run: Rule = (value, self, field) => {
    if (!isIterable(value)) return refuse(value, () => "be iterable", "deepIterable");
    const refusals = [...(wholeCheck?.run(value, self, field) ?? [])];
    let index = 0;
    for (const element of value) {
      addUnder(refusals, index++, memberCheck.run(element, self, field));
      if (refusals.length >= MAX_ISSUES) break;
    }
    return refusals.length > 0 ? refusals : undefined;
  };
  const demand = (): string => `have only members that ${memberCheck.demand().replace(/^be /, "are ")}`;
  const inner = [memberCheck, wholeCheck];
  return toTest({ run, demand, needsSelf: anyNeedsSelf(inner), rule: "deepIterable", inner });
}

/** Validates the keys and values of a `Map` or a record, and with `whole` the mapping itself. `undefined` skips one. */
export function deepMapping<Key, Value, Whole = unknown>(
  key: ValidatorOption<Key> | undefined,
  value?: ValidatorOption<Value>,
  whole?: ValidatorOption<Whole>,
): Test<Mapping<Key, Value> & Whole> {
  const checks = [key, value, whole].map(optionalCheck);
  const [keyCheck, valueCheck, wholeCheck] = checks;
  const run: Rule = (mapping, self, field) => {
    const entries = isMap(mapping) ? mapping : isDictionary(mapping) && Object.entries(mapping as object);
    if (!entries) return refuse(mapping, () => "be a Map or a record", "deepMapping");
    const refusals = [...(wholeCheck?.run(mapping, self, field) ?? [])];
    let index = 0;
    for (const [name, entry] of entries) {
      // A key that a path cannot hold is given by its position.
      const step = typeof name === "string" || typeof name === "number" ? name : index;
      addUnder(refusals, step, keyCheck?.run(name, self, field), "key ");
      addUnder(refusals, step, valueCheck?.run(entry, self, field));
      if (refusals.length >= MAX_ISSUES) break;
      index++;
    }
    return refusals.length > 0 ? refusals : undefined;
  };
  const demand = (): string => "have only valid entries";
  return toTest({ run, demand, needsSelf: anyNeedsSelf(checks), rule: "deepMapping", inner: checks });
}
