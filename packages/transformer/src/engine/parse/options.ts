import type * as ts from "typescript";
import { diagnostic } from "../diagnostics/diagnostic.js";
import { suggest } from "../diagnostics/suggest.js";
import type { Span } from "../text/span-map.js";
import type { ParseContext } from "./context.js";
import { describeAllowed, type OptionTable } from "./option-table.js";
import { isText, spanOf, staticName, unwrap, type Syntax } from "./syntax.js";

export interface WrittenOptions {
  readonly literals: Record<string, boolean | string>;
  readonly expressions: Record<string, ts.Expression | undefined>;
  /** Where each option's name stands. */
  readonly spans: Record<string, Span>;
  /** Whether an entry could not be read, and may have been any option. */
  incomplete?: true;
}

const EXAMPLES: Readonly<Record<string, string | undefined>> = {
  "field()": "field({ default: 0 })",
  "shape()": "shape<Item>({ jsonSchema: true })",
};

export function noOptions(): WrittenOptions {
  return { literals: {}, expressions: {}, spans: {} };
}

function literalValue(syntax: Syntax, node: ts.Expression): boolean | string | undefined {
  const bare = unwrap(syntax, node);
  if (syntax.isAsExpression(bare) && bare.type.getText() === "const") return literalValue(syntax, bare.expression);
  if (bare.kind === syntax.SyntaxKind.TrueKeyword) return true;
  if (bare.kind === syntax.SyntaxKind.FalseKeyword) return false;
  return isText(syntax, bare) ? bare.text : undefined;
}

/** Reads the one argument of `define(…)` or `field(…)`. `covered` is the decorator or the field. */
export function readOptions(
  context: ParseContext,
  call: ts.CallExpression,
  table: OptionTable,
  owner: string,
  covered: ts.Node,
): WrittenOptions {
  const { syntax, report } = context;
  const options = noOptions();
  const notInline = (node: ts.Node): void => {
    const example = EXAMPLES[owner] ?? `${owner}({ order: true })`;
    options.incomplete = true;
    report(diagnostic("options-not-inline", spanOf(node), { owner, example }), covered);
  };
  if (call.arguments.length === 0) return options;
  const object = unwrap(syntax, call.arguments[0]);
  if (call.arguments.length > 1 || !syntax.isObjectLiteralExpression(object)) {
    notInline(call.arguments[call.arguments.length - 1]);
    return options;
  }

  for (const entry of object.properties) {
    const option = staticName(syntax, entry.name);
    const value = syntax.isPropertyAssignment(entry)
      ? entry.initializer
      : syntax.isShorthandPropertyAssignment(entry) && entry.name;
    if (option === undefined || !entry.name || !value) {
      notInline(entry);
      continue;
    }
    if (!Object.hasOwn(table, option)) {
      const hint = suggest(option, Object.keys(table));
      options.incomplete = true;
      report(diagnostic("unknown-option", spanOf(entry.name), { option, owner, hint }), covered);
      continue;
    }
    const rule = table[option];
    const literal = literalValue(syntax, value);
    options.spans[option] = spanOf(entry.name);
    if (literal !== undefined && (rule.literals?.includes(literal) || (rule.text && typeof literal === "string"))) {
      options.literals[option] = literal;
    } else if (rule.expression) {
      options.expressions[option] = value;
    } else {
      report(diagnostic("non-literal-option", spanOf(value), { option, allowed: describeAllowed(rule) }), covered);
    }
  }
  return options;
}
