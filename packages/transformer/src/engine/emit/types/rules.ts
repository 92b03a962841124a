// Built-in validators as plain operators. A value that passes is valid; about one that fails, the runtime decides.
import type { FieldModel } from "../../model/classes/class-model.js";
import { lengthKeyOf } from "../../model/classes/rules.js";
import type { TypeNode } from "../../model/types/nodes.js";
import { admits } from "../../model/types/queries.js";
import type { Rule } from "../../parse/spec.js";
import { literal } from "../../text/quote.js";
import type { Scope } from "../scope.js";
import { both, call, either, not, same, type Condition } from "./condition.js";
import { testOf } from "./test.js";

const OPERATORS = { lt: "<", le: "<=", gt: ">", ge: ">=" } as const;
const TESTS = { email: "isEmail", uuid: "isUuid", unique: "isUnique" } as const;

function conditionOf(scope: Scope, rule: Rule, type: TypeNode, value: string): Condition {
  switch (rule.kind) {
    case "and":
    case "or":
      return (rule.kind === "and" ? both : either)(rule.rules.map((each) => conditionOf(scope, each, type, value)));
    case "optional":
      return conditionOf(scope, rule.rule, type, value);
    case "minLen":
    case "maxLen": {
      const length = `${value}.${lengthKeyOf(type)}`;
      const [holds, fails] = rule.kind === "minLen" ? [">=", "<"] : ["<=", ">"];
      return { holds: `${length} ${holds} ${rule.limit}`, fails: `${length} ${fails} ${rule.limit}` };
    }
    case "integer":
      return call(`${scope.global("Number")}.isInteger(${value})`);
    case "finite":
      return call(`${scope.global("Number")}.isFinite(${value})`);
    case "matches":
      return call(`/^(?:${rule.source})$/${rule.flags}.test(${value})`);
    case "email":
    case "uuid":
    case "unique":
      return call(`${scope.rt}.${TESTS[rule.kind]}(${value})`);
    case "url":
      return call(
        `${scope.rt}.isUrl(${value}${rule.protocols ? `, [${rule.protocols.map(literal).join(", ")}]` : ""})`,
      );
    case "multipleOf":
      return call(`${scope.rt}.isMultiple(${value}, ${rule.step})`);
    case "oneOf":
      return either(rule.values.map((each) => same(`(${value} as unknown)`, literal(each))));
    case "ne":
      return not(same(`(${value} as unknown)`, literal(rule.value)));
    default: {
      // Not the opposite operator, which `NaN` would pass.
      const holds = `${value} ${OPERATORS[rule.kind]} ${rule.limit}`;
      return { holds, fails: `!(${holds})` };
    }
  }
}

/** `undefined` if the field has no rule that can be written out. `isTyped` says that the value has the field's type. */
export function ruleTest(scope: Scope, field: FieldModel, value: string, isTyped: boolean): Condition | undefined {
  const { rule, type, facts } = field;
  if (!rule) return undefined;
  const absent = [null, undefined].filter((nothing) => admits(type, nothing));
  const passing = absent.filter((nothing) => rule.kind === "optional" || (facts.optional && nothing === undefined));
  const present = type.kind === "nullable" ? type.inner : type;
  const guard = isTyped && passing.length === absent.length ? [] : [testOf(scope, present, value)];
  return either([
    ...passing.map((nothing) => same(value, String(nothing))),
    both([...guard, conditionOf(scope, rule, present, value)]),
  ]);
}
