// The values that JSON holds as they are, and that reading therefore only tests.
import { isAllNative, isNative } from "../../model/json/forms.js";
import { admits, isWhole, membersOf, takesAnyNumber } from "../../model/types/queries.js";
import type { TypeNode } from "../../model/types/nodes.js";
import { gathered, isLarge } from "../../model/types/sharing.js";
import type { Scope } from "../scope.js";
import { call, either, same, type Condition } from "./condition.js";
import { nullishTests, testOf } from "./test.js";

/** The tests for those members of a type that JSON holds as they are. */
export function nativeTests(scope: Scope, type: TypeNode, data: string): Condition[] {
  const present = type.kind === "nullable" ? type.inner : type;
  const natives = membersOf(type).filter(isNative);
  const [numbers, others] = [true, false].map((whole) => natives.filter((each) => isWhole(each, "number") === whole));
  const tested = present.kind === "union" && isLarge(others) ? [...numbers, ...gathered(present, others)] : natives;
  return tested.map((member) =>
    isWhole(member, "number") ? call(`${scope.rt}.isSafeNumber(${data})`) : testOf(scope, member, data),
  );
}

/** When the data is the value already; `undefined` if it never is. */
export function takenAsIs(
  scope: Scope,
  type: TypeNode,
  { data, omissible }: { readonly data: string; readonly omissible?: boolean },
): Condition | undefined {
  const members = membersOf(type);
  const tests = [
    ...(omissible && !admits(type, undefined) ? [same(data, "undefined")] : []),
    ...nullishTests(type, data),
  ];
  if (isAllNative(type)) {
    const oneByOne = members.length === 0 || takesAnyNumber(type);
    const present = type.kind === "nullable" ? type.inner : type;
    tests.push(...(oneByOne ? nativeTests(scope, type, data) : [testOf(scope, present, data)]));
  }
  return tests.length > 0 ? either(tests) : undefined;
}
