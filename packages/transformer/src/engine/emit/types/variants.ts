import { joinLabels, literalType } from "../../model/types/unions.js";
import type { Plan, Variant } from "../../model/json/variants.js";
import { arrayLiteral, block, indent, lines } from "../../text/code.js";
import { literal, quote, quoteReadably, type Literal } from "../../text/quote.js";

/** What checking, reading and writing each do at the ends of a plan. All but `tag` give statements. */
export interface Dialect {
  tag(key: string, values: readonly Literal[]): string;
  one(variant: Variant): string;
  branches(variants: readonly Variant[]): string;
  /** `expected` is quoted already. */
  wrongTag(key: string, expected: string): string;
}

/** Statements that pick the member of a union which an object is, and return. */
export function followPlan(plan: Plan, dialect: Dialect): string {
  if (plan.kind === "one") return dialect.one(plan.variant);
  if (plan.kind === "branches") return dialect.branches(plan.variants);
  const values = plan.cases.flatMap((each) => each.values).filter((value) => value !== undefined);
  const expected = quoteReadably(joinLabels(values.map((value) => literalType(value).label)));
  const cases = plan.cases.map((each) =>
    lines(
      each.values.map((value) => `case ${literal(value)}:`),
      indent(followPlan(each.plan, dialect)),
    ),
  );
  return block(
    `switch (${dialect.tag(plan.key, values)})`,
    cases,
    "default:",
    indent(dialect.wrongTag(plan.key, expected)),
  );
}

/** The runtime's list of branches: each one's function, its required keys and its other keys. */
export function branchList(variants: readonly Variant[], functionOf: (variant: Variant) => string): string {
  return arrayLiteral(
    variants.map((variant) => {
      const keys = (required: boolean): string =>
        `[${[...variant.keys]
          .filter(([, key]) => key.required === required)
          .map(([name]) => quote(name))
          .join(", ")}]`;
      if (variant.rest.length > 0) return `[${functionOf(variant)}, ${keys(true)}, true]`;
      return `[${[functionOf(variant), ...(variant.keys.size > 0 ? [keys(true), keys(false)] : [])].join(", ")}]`;
    }),
  );
}
