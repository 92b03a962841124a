import { contains, type Span, type SpanMap } from "../text/span-map.js";

/** Syntax cannot tell whether a generated member overrides one, so signed text never says so. */
const NEEDS_OVERRIDE = 4114;

interface Located {
  readonly map: SpanMap;
  readonly module: { readonly muted: readonly Span[] };
}

/**
 * Where in the source to show one of the compiler's errors in signed text; `undefined` if it is not to be shown.
 * Generated text is not the user's to fix, an error in a copy is also reported at the original, and a mistake that
 * has a diagnostic of ours needs no second one.
 */
export function locate({ map, module }: Located, span: Span, code: number): Span | undefined {
  const { kind } = map.segmentAt(span.start);
  if (kind !== "source" && (kind !== "stand-in" || code === NEEDS_OVERRIDE)) return undefined;
  const source = map.spanToSource(span);
  return module.muted.some((muted) => contains(muted, source)) ? undefined : source;
}
