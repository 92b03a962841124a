// The quick way to read plain data: it builds values that need no explaining, and gives `undefined` for any other.
// It keeps no state and runs none of the user's code, so the full reader can simply start again.
import { isAllNative } from "../../model/json/forms.js";
import { planOf } from "../../model/json/quick.js";
import { childrenOf, isUnchecked } from "../../model/types/queries.js";
import type { ListType, TypeNode, UnionType } from "../../model/types/nodes.js";
import { block, when, type Lines } from "../../text/code.js";
import { readKey } from "../access.js";
import type { Scope } from "../scope.js";
import { both, call, either, same, type Condition } from "./condition.js";
import { ELEMENT_DEPTH, nestsBelow } from "./depth.js";
import { followPlan } from "./plan.js";
import { takenAsIs } from "./scalars.js";
import { testOf } from "./test.js";

export const GIVE_UP = "return undefined;";

function listBody(scope: Scope, { element }: ListType): Lines {
  const Array = scope.global("Array");
  const test = quickTest(scope, element, "item", ELEMENT_DEPTH);
  return [
    when(`!${Array}.isArray(data)`, GIVE_UP),
    test
      ? [
          `const result = new ${Array}(data.length);`,
          block(
            "for (let index = 0; index < data.length; index++)",
            `${isAllNative(element) ? "const" : "let"} item = data[index];`,
            when(test.fails, GIVE_UP),
            "result[index] = item;",
          ),
          "return result;",
        ]
      : "return data.slice();",
  ];
}

function unionBody(scope: Scope, type: UnionType): Lines {
  return [
    when("!data", GIVE_UP),
    followPlan(planOf(type, scope.shapeOf), {
      tag: (key) => readKey(scope, "data", key),
      one: (variant) => `return ${quickValue(scope, variant.type, "data", "depth")};`,
      branches: () => GIVE_UP,
      wrongTag: () => GIVE_UP,
    }),
  ];
}

function needsDepth(scope: Scope, type: TypeNode): boolean {
  if (type.kind === "class") return nestsBelow(scope.shapeOf(type));
  return childrenOf(type).some((child) => needsDepth(scope, child));
}

/** An expression for an instance or an array. */
export function quickValue(scope: Scope, type: TypeNode, data: string, depth: string): string {
  const withDepth = needsDepth(scope, type);
  const given = withDepth ? `${data}, ${depth}` : data;
  if (type.kind === "class") {
    const Class = scope.classValue(type);
    // A class from elsewhere lacks the method if its source holds code that its phantom does not show.
    return scope.quickClasses.has(Class) ? `${Class}["~quick"](${given})` : `(${Class} as any)["~quick"]?.(${given})`;
  }
  const name = scope.helper("quick", type, (helper) =>
    block(
      `function ${helper}(data: any${withDepth ? ", depth: number" : ""}): any`,
      type.kind === "union" ? unionBody(scope, type) : listBody(scope, type as ListType),
    ),
  );
  return `${name}(${given})`;
}

/** A number's test is written out, as a call into another module would cost more than the test. */
function inlineNumberTest(scope: Scope, data: string): Condition {
  const math = scope.global("Math");
  // For ES2015 the compiler turns `**` into `Math.pow`, even in a file that has its own `Math`.
  const safe = `${math}.abs(${data}) < ${math === "Math" ? "2 ** 53" : 2 ** 53}`;
  return both([same(`typeof ${data}`, '"number"'), { holds: safe, fails: `!(${safe})` }]);
}

/** Holds if the data in a variable is sound, and then leaves the value in it. `undefined` if any data is. */
export function quickTest(scope: Scope, type: TypeNode, data: string, depth: string): Condition | undefined {
  if (isUnchecked(type)) return undefined;
  const asIs = takenAsIs(scope, type, { data }, inlineNumberTest);
  if (isAllNative(type)) return asIs ?? testOf(scope, type, data);
  const built = call(`(${data} = ${quickValue(scope, type.kind === "nullable" ? type.inner : type, data, depth)})`);
  return asIs ? either([asIs, built]) : built;
}
