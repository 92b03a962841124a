import type { Validator, ValidatorOption } from "../declare/options.js";
import { misuse } from "../errors/misuse.js";
import { anyNeedsSelf, joinDemands, refuse, toCheck, toTest, type Test } from "./check.js";
import { NO_FIELD } from "./context.js";

/** Passes `null` and `undefined`, and gives any other value to the validator, or to each in a list. */
export function optional<Value>(validator: ValidatorOption<Value>): Test<Value | null | undefined> {
  const check = toCheck(validator);
  const { run, demand, needsSelf } = check;
  return toTest({
    run: (value, self, field) => (value === null || value === undefined ? undefined : run(value, self, field)),
    demand: () => `be absent or ${demand()}`,
    needsSelf,
    rule: "optional",
    inner: [check],
  });
}

/** Every validator must pass, and each one that does not is reported. A list means the same. */
export function and<Value>(...validators: readonly Validator<Value>[]): Test<Value> {
  return toTest(toCheck(validators));
}

/** At least one validator must pass. They are tried in order. */
export function or<Value>(...validators: readonly [Validator<Value>, ...Validator<Value>[]]): Test<Value> {
  if (validators.length === 0) throw misuse("or() needs at least one validator");
  const checks = validators.map((validator) => toCheck(validator));
  const demand = (): string => joinDemands(checks, "or");
  return toTest({
    run: (value, self, field) =>
      checks.every((check) => check.run(value, self, field)) ? refuse(value, demand, "or") : undefined,
    demand: () => (checks.length > 1 ? `(${demand()})` : demand()),
    needsSelf: anyNeedsSelf(checks),
    rule: "or",
    inner: checks,
  });
}

/** The validator must refuse the value, by its result or by throwing. */
export function not<Value>(validator: Validator<Value>): Test<Value> {
  const check = toCheck(validator);
  const { run, needsSelf } = check;
  const demand = (): string => `not ${joinDemands([check], "and")}`;
  return toTest({
    run: (value, self, field) => {
      // A skipped validator passes, which must not count against the value.
      if (needsSelf && !self && field !== NO_FIELD) return undefined;
      return run(value, self, field) ? undefined : refuse(value, demand, "not");
    },
    demand,
    needsSelf,
    rule: "not",
    inner: [check],
  });
}
