import type { ClassSpec, ModuleSpec } from "../parse/spec.js";
import { contains, type Span, type SpanMap } from "../text/span-map.js";

/** Syntax cannot tell whether a generated member overrides one, so signed text never says so. */
const NEEDS_OVERRIDE = 4114;

/** An annotation that is inferred from `new C()` repeats a name, which is reported where it was written. */
const UNKNOWN_NAME = [2304, 2503, 2552];

/** Generated code reads every field, a private one too, though the signatures do not. */
const NEVER_READ = 6133;

/** An initializer that names a constructor's parameter. It is moved to where it means what it says. */
const CAPTURED_BY_CONSTRUCTOR = 2301;

function isUntrueOfField(classes: readonly ClassSpec[], span: Span, code: number): boolean {
  const fields = classes.flatMap((spec) => spec.fields);
  if (code === NEVER_READ) return fields.some(({ nameSpan }) => nameSpan.start === span.start);
  return code === CAPTURED_BY_CONSTRUCTOR && fields.some((field) => contains(field.span, span));
}

interface Located {
  readonly map: SpanMap;
  readonly module: Pick<ModuleSpec, "muted" | "classes">;
}

/**
 * Where in the source to show one of the compiler's errors in signed text; `undefined` if it is not to be shown.
 * Generated text is not the user's to fix, an error in a copy is also reported at the original, and a mistake that
 * has a diagnostic of ours needs no second one.
 */
export function locate({ map, module }: Located, span: Span, code: number): Span | undefined {
  const { kind } = map.segmentAt(span.start);
  const standsIn = kind === "stand-in" && code !== NEEDS_OVERRIDE && !UNKNOWN_NAME.includes(code);
  if (kind !== "source" && !standsIn) return undefined;
  const source = map.spanToSource(span);
  if (isUntrueOfField(module.classes, source, code)) return undefined;
  return module.muted.some((muted) => contains(muted, source)) ? undefined : source;
}
