/** A test in both senses, so that generated code never has to wrap one in `!(…)`. */
export interface Condition {
  readonly holds: string;
  readonly fails: string;
  /** The operator at the top of `holds`, if it has one. */
  readonly operator?: "||" | "&&";
}

export function same(left: string, right: string): Condition {
  return { holds: `${left} === ${right}`, fails: `${left} !== ${right}` };
}

export function call(expression: string): Condition {
  return { holds: expression, fails: `!${expression}` };
}

export function not({ holds, fails, operator }: Condition): Condition {
  return { holds: fails, fails: holds, operator: operator && (operator === "||" ? "&&" : "||") };
}

export function either(conditions: readonly Condition[]): Condition {
  if (conditions.length <= 1) return conditions[0] ?? { holds: "false", fails: "true" };
  const operand = ({ operator }: Condition, text: string): string => (operator === "&&" ? `(${text})` : text);
  return {
    holds: conditions.map((each) => operand(each, each.holds)).join(" || "),
    fails: conditions.map((each) => operand(each, each.fails)).join(" && "),
    operator: "||",
  };
}

export function both(conditions: readonly Condition[]): Condition {
  return not(either(conditions.map(not)));
}

/** `fails` as an operand of `||`. */
export function refusalOperand({ fails, operator }: Condition): string {
  return operator === "||" ? `(${fails})` : fails;
}
