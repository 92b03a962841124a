import { KeyIndex } from "../compare/key-index.js";
import { defineTest, type Test } from "./check.js";
import { isIterable } from "./deep.js";

export function isUnique(value: unknown): boolean {
  if (!isIterable(value)) return false;
  const index = new KeyIndex();
  const seen = new Set();
  let count = 0;
  for (const member of value) if (seen.add(index.add(member)).size !== ++count) return false;
  return true;
}

/** No two members of an array, or of any other iterable, may be equal by `equals`. */
export function unique(): Test<Iterable<unknown>> {
  return defineTest("unique", {}, isUnique, () => "have no duplicates");
}
