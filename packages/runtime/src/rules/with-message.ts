import type { ValidatorOption } from "../declare/options.js";
import { misuse } from "../errors/misuse.js";
import type { Refusal, Rule } from "../types/slot.js";
import { toCheck, toTest, type Test } from "./check.js";

/** The first refusal at each path, as several rules may have refused one value. */
function firstAtEachPath(refusals: readonly Refusal[]): Refusal[] {
  const paths = new Set<string>();
  return refusals.filter(({ path = [] }) => paths.size < paths.add(JSON.stringify(path)).size);
}

/** The validator, or the list, refuses with this text. The text is shown for a hidden field too. */
export function withMessage<Value>(validator: ValidatorOption<Value>, message: string): Test<Value> {
  if (typeof message !== "string") throw misuse("withMessage() needs a validator and a string");
  const check = toCheck(validator);
  const run: Rule = (value, self, field) => {
    const refusals = check.run(value, self, field);
    return refusals && firstAtEachPath(refusals).map((refusal) => ({ message, ...refusal }));
  };
  return toTest({ run, demand: check.demand, needsSelf: check.needsSelf, rule: "and", inner: [check] });
}
