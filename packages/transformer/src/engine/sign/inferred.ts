// A field whose type only the checker can tell, such as `id = crypto.randomUUID()`.
import type { ClassSpec, FieldSpec } from "../parse/spec.js";
import { block, copy, indent, lines } from "../text/code.js";
import { insert, type Edit } from "../text/rewrite.js";
import { holderHead, holderType, internalTag } from "./types.js";

/** The text around an expression that widens its literal types, as a property that is not `readonly` does. */
const WIDENED = ["{ value: ", " }.value"] as const;

/** `frozen` adds `readonly`, under which the checker would take `limit = LIMIT` for a literal type. */
export function keepWide({ annotation: { initializer }, nameSpan }: FieldSpec): Edit[] {
  if (!initializer) return [];
  return [insert(initializer.span.start, WIDENED[0], nameSpan), insert(initializer.span.end, WIDENED[1], nameSpan)];
}

/** Expanded text has no initializers, so this one moves to a static method, whose result gives the field its type. */
export function typeHolderEdits(spec: ClassSpec, field: FieldSpec): Edit[] {
  const { initializer } = field.annotation;
  if (!initializer) return [];
  const value = copy(initializer.span);
  const isExact = field.readonly && !initializer.isObjectOrArray;
  const result = isExact ? `({ value: ${value} } as const).value` : WIDENED[0] + value + WIDENED[1];
  const head = holderHead(spec, field, "default", initializer.span, !!field.hooks.default?.usesThis);
  const holder = lines(internalTag(field), block(head, `return ${result};`));
  return [
    insert(field.nameEnd, `: ReturnType<${holderType(spec, field, "default")}>`, field.nameSpan),
    insert(field.span.end, `\n${indent(holder)}\n`, field.nameSpan),
  ];
}
