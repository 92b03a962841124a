import type { ClassOptions } from "../parse/facts.js";
import type { CallSpec, ModuleSpec } from "../parse/spec.js";
import type { Span } from "../text/span-map.js";
import type { Checker, Range, Site } from "./checker.js";
import type { ShapeLookup } from "./classes/class-model.js";
import { scopeTypes } from "./scope-types.js";
import { UNKNOWN, type TypeNode } from "./types/nodes.js";

/** A call that is compiled from its type argument: everything that `check` and `emit` need. */
export interface CallModel {
  readonly spec: CallSpec;
  readonly type: TypeNode;
  /** The call's own options, over the project's defaults. */
  readonly options: ClassOptions;
  /** A type parameter that the type waits for. */
  readonly openParameter: string | undefined;
  readonly shapeOf: ShapeLookup;
}

export interface CallRequest {
  readonly module: ModuleSpec;
  /** The calls of one scope, which share their types. */
  readonly calls: readonly CallSpec[];
  /** A place in that scope. */
  readonly site: Site;
  readonly defaults: ClassOptions;
  rangeOf(span: Span): Range;
}

/** The model puts a constraint in the place of a type parameter, so this builds one apart, and watches it do so. */
function isOpen<Type>(checker: Checker<Type>, { module, site }: CallRequest, type: Type): boolean {
  const seen = new Set<Type>();
  function describe(each: Type): ReturnType<Checker<Type>["describe"]> {
    const isNew = !seen.has(each);
    seen.add(each);
    // `Partial<T>` shows its parameter nowhere but in its name.
    if (isNew) checker.nameOf(each)?.typeArguments.forEach(describe);
    return checker.describe(each);
  }
  scopeTypes({ ...checker, describe }, module, site).types.build(type, "");
  return [...seen].some((each) => checker.describe(each).kind === "open");
}

export function buildCalls<Type>(checker: Checker<Type>, request: CallRequest): CallModel[] {
  const { module, calls, site, defaults, rangeOf } = request;
  const { types, shapeOf } = scopeTypes(checker, module, site);
  return calls.map((spec) => {
    const options = { ...defaults, ...spec.options };
    if (!spec.type || spec.openName) return { spec, type: UNKNOWN, options, openParameter: spec.openName, shapeOf };
    const given = checker.typeAt(rangeOf(spec.type));
    const written = spec.byConstructor ? checker.constructedBy(given) : given;
    // A class is found by its prototype, so only an interface needs the compiler.
    if (written === undefined || (spec.byConstructor && checker.describe(written).kind !== "object"))
      return { spec, type: UNKNOWN, options, openParameter: undefined, shapeOf };
    const openParameter = spec.mayBeOpen && isOpen(checker, request, written) ? spec.typeText : undefined;
    return { spec, type: types.build(written, spec.variable ?? "value"), options, openParameter, shapeOf };
  });
}
