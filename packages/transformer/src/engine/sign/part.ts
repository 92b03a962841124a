// The types of a class that extends `partial`, `pick` or `omit`, written from syntax alone.
import { localOptions, type PartStep } from "../parse/facts.js";
import type { PartSpec } from "../parse/part.js";
import { copy } from "../text/code.js";
import { quote } from "../text/quote.js";
import { insert, replace, type Edit } from "../text/rewrite.js";
import type { ClassSpec } from "../parse/spec.js";

const TYPE_NAMES = { partial: "PartialOf", pick: "PickOf", omit: "OmitOf" } as const;

/** The instance type of the class that the fields come from. */
export function sourceType({ source }: PartSpec, runtime: string): string {
  return source ? `${runtime}.Instance<typeof ${copy(source.span)}>` : "{}";
}

/** The type that the calls give the borrowed fields. */
export function partType(part: PartSpec, runtime: string): string {
  const apply = (inner: string, { kind, names }: PartStep): string =>
    `${runtime}.${TYPE_NAMES[kind]}<${inner}${names ? `, ${names.map(quote).join(" | ") || "never"}` : ""}>`;
  return part.steps.reduce(apply, sourceType(part, runtime));
}

function baseType({ facts }: ClassSpec, part: PartSpec, runtime: string): string {
  const type = partType(part, runtime);
  return localOptions(facts).frozen ? `${runtime}.FrozenPart<${type}>` : type;
}

/** Signed text keeps the calls, so that the editor completes and checks their arguments. `frozen` adds `readonly`. */
export function signedPartEdits(spec: ClassSpec, runtime: string): Edit[] {
  const { parent } = spec;
  if (!parent?.part || !localOptions(spec.facts).frozen) return [];
  const cast = ` as unknown as ${runtime}.PartClass<${baseType(spec, parent.part, runtime)}>)`;
  return [insert(parent.span.start, "(", spec.nameSpan), insert(parent.span.end, cast, spec.nameSpan)];
}

/** Expanded text has no call, so nothing runs at import and the source may load later. */
export function expandedPartEdits(spec: ClassSpec, runtime: string): Edit[] {
  const { parent } = spec;
  if (!parent?.part) return [];
  return [replace(parent.span, `${runtime}.Borrower<${baseType(spec, parent.part, runtime)}>`)];
}

/** The same for a class with an error, whose file may not import the runtime. */
export function faultyPartEdits(spec: ClassSpec, runtime: string): Edit[] {
  const { parent } = spec;
  if (!parent?.part) return [];
  const type = `${runtime}.PartClass<${baseType(spec, parent.part, runtime)}>`;
  return [replace(parent.span, `(class {} as unknown as ${type})`)];
}
