import type * as ts from "typescript";
import { diagnostic } from "../diagnostics/diagnostic.js";
import type { Span } from "../text/span-map.js";
import type { ParseContext } from "./context.js";
import { findEarlyReads } from "./early-reads.js";
import { readExpression } from "./expression.js";
import { readField } from "./field.js";
import type { EarlyRead, FieldSpec } from "./spec.js";
import { findModifier, spanOf, staticName, unwrap } from "./syntax.js";

export interface Members {
  readonly fields: FieldSpec[];
  readonly members: Map<string, Span>;
  readonly declaredProperties: Map<string, Span>;
  readonly computedKeys: Span[];
  readonly earlyReads: readonly EarlyRead[];
  readonly initializerNames: string[];
}

/** Sorts a class's members into fields and the rest. */
export function readMembers(context: ParseContext, elements: readonly ts.ClassElement[]): Members {
  const { syntax, report } = context;
  const kinds = syntax.SyntaxKind;
  const found: Omit<Members, "earlyReads"> = {
    fields: [],
    members: new Map(),
    declaredProperties: new Map(),
    computedKeys: [],
    initializerNames: [],
  };
  /** The properties with a `#private` or computed name, which keep their initializers. */
  const ordinary: ts.PropertyDeclaration[] = [];

  for (const element of elements) {
    if (!element.name) continue;
    const name = staticName(syntax, element.name);
    const span = spanOf(element.name);
    const isProperty = syntax.isPropertyDeclaration(element);
    if (name?.startsWith("~") || (isProperty && (name === "__proto__" || name === "constructor"))) {
      report(diagnostic("reserved-name", span, { name: name ?? "" }), element);
    }
    if (findModifier(element, kinds.StaticKeyword)) continue;
    const isArrow =
      isProperty && !element.type && element.initializer && syntax.isArrowFunction(unwrap(syntax, element.initializer));
    const declared = findModifier(element, kinds.DeclareKeyword);
    if (isProperty && element.initializer && (isArrow || name === undefined))
      found.initializerNames.push(...readExpression(syntax, element.initializer).names);

    if (!isProperty || isArrow || findModifier(element, kinds.AbstractKeyword)) {
      found.members.set(name ?? element.name.getText(), span);
    } else if (declared) {
      if (name !== undefined) found.declaredProperties.set(name, spanOf(declared));
    } else if (name === undefined) {
      const key = (element.name as Partial<ts.ComputedPropertyName>).expression;
      if (key) found.computedKeys.push(spanOf(key));
      ordinary.push(element);
    } else if (span.end > span.start) {
      found.fields.push(readField(context, element, name));
    }
  }
  return { earlyReads: ordinary.flatMap((property) => findEarlyReads(context, property, found.fields)), ...found };
}
