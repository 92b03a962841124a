// The values that JSON holds as they are, and that reading therefore only tests.
import { isAllNative } from "../../model/json/forms.js";
import { admits, isWhole, membersOf, takesAnyNumber } from "../../model/types/queries.js";
import type { TypeNode } from "../../model/types/nodes.js";
import type { Scope } from "../scope.js";
import { call, either, same, type Condition } from "./condition.js";
import { nullishTests, testOf } from "./test.js";

export function nativeTest(scope: Scope, member: TypeNode, data: string): Condition {
  return isWhole(member, "number") ? call(`${scope.rt}.isSafeNumber(${data})`) : testOf(scope, member, data);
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
    tests.push(
      ...(oneByOne ? members.map((member) => nativeTest(scope, member, data)) : [testOf(scope, present, data)]),
    );
  }
  return tests.length > 0 ? either(tests) : undefined;
}
