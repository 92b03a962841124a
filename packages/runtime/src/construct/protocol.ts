// What generated constructors, `evolve` and `structure` say to each other.
import { nameOf } from "../describe/annotated.js";
import type { AnnotatedClass, Values } from "../describe/record.js";
import { addFault, append, mismatch, type Faults } from "../errors/faults.js";
import { fieldError } from "../errors/report.js";

/** A subclass passes this to `super`, and then sets every field itself. */
export const DEFERRED = /* @__PURE__ */ Symbol.for("attrs-ts.deferred") as never;

/** `evolve` passes this for a field that holds `undefined`, which itself would ask for the default. */
export const CLEARED = /* @__PURE__ */ Symbol.for("attrs-ts.cleared") as never;

// The options object's `~via` key holds one of these. None is a value that parsed data could claim.

/** From `evolve` or `structure`, with values whose types are known to be right. */
export const CHECKED: unknown = /* @__PURE__ */ Symbol();
/** From `evolve`, with values that need their checks. */
export const COPIED: unknown = /* @__PURE__ */ Symbol();
/** From `structure`, which wants the faults and not an error. The types are known to be right. */
export const READ: unknown = (faults: Faults) => new Refused(faults);
/** As `READ`, from which only its identity tells it, but some values are `FAILED`: only the faults are wanted. */
export const BROKEN: unknown = (faults: Faults) => new Refused(faults);

export function isChecked(via: unknown): boolean {
  return via === CHECKED || via === READ;
}

export function priorFaults(via: unknown): Faults {
  return via === BROKEN ? addFault(undefined, undefined) : undefined;
}

/** Faults in the place of a value or an error. */
export class Refused {
  constructor(readonly faults: Faults) {}
}

/** Registered, as the parent under an own constructor may use another copy of the runtime. */
const KEPT = /* @__PURE__ */ Symbol.for("attrs-ts.kept");

/** A value that has been through its converter already. */
interface Kept {
  readonly mark: typeof KEPT;
  readonly value: unknown;
}

export function keep(value: unknown): unknown {
  return { mark: KEPT, value } satisfies Kept;
}

export function isKept(value: unknown): value is Kept {
  return typeof value === "object" && (value as Partial<Kept> | null)?.mark === KEPT;
}

/** What a constructor throws. */
export function invalid(instance: object, faults: Faults, via: unknown): unknown {
  if (typeof via === "function") return (via as (faults: Faults) => Refused)(faults);
  return fieldError(instance.constructor as unknown as AnnotatedClass, faults, "alias");
}

/** Stands in for an options object that was left out. Anything else in its place is refused. */
export function noOptions(instance: object, given: unknown): object {
  if (given === undefined) return {};
  throw invalid(instance, mismatch(undefined, undefined, "an options object", given), undefined);
}

/** For a constructor whose one test has failed: finds the faults and throws, unless a subclass is to set the fields. */
export function refuseUnlessDeferred(instance: object, Class: AnnotatedClass, given: unknown): void {
  if (given === DEFERRED) return;
  const init = (typeof given === "object" && given ? given : noOptions(instance, given)) as Values;
  let faults: Faults;
  for (const field of Class["~class"]().fields) {
    const value = init[field.alias ?? field.name];
    const fault = value === undefined && field.default ? undefined : Class["~check"]?.(field.name, value);
    if (fault) faults = append(faults, fault);
  }
  throw invalid(instance, faults, init["~via"]);
}

/** Whether no annotated subclass is still to run. Only the last class calls `postInit` and freezes. */
export function isLast(instance: object, Class: Pick<AnnotatedClass, "~class">): boolean {
  return (instance.constructor as unknown as AnnotatedClass)["~class"] === Class["~class"];
}

/** Calls a `postInit` that a plain subclass has added. */
export function finish(instance: object, Class: Pick<AnnotatedClass, "~class">): void {
  if (isLast(instance, Class)) (instance as { postInit(): void }).postInit();
}

export function unknownChange(Class: AnnotatedClass, key: string): TypeError {
  const keys = Class["~class"]()
    .fields.filter(({ init }) => init !== false)
    .map(({ name, alias }) => alias ?? name);
  return new TypeError(
    `evolve(): ${nameOf(Class)} has no key ${JSON.stringify(key)}. Its keys are: ${keys.join(", ")}`,
  );
}
