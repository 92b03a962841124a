// What generated constructors, `evolve` and `structure` say to each other.
import { addFault } from "../errors/faults.js";
import type { Faults } from "../types/faults.js";

/** A subclass passes this to `super`, and then sets every field itself. */
export const DEFERRED = /* @__PURE__ */ Symbol.for("attrs-ts.deferred") as never;

/** `evolve` passes this for a field that holds `undefined`, which itself would ask for the default. */
export const CLEARED = /* @__PURE__ */ Symbol.for("attrs-ts.cleared") as never;

// The options object's `~via` key holds one of these. None is a value that parsed data could claim.

/** From `evolve` or `structure`, with values whose types are known to be right. */
export const CHECKED: unknown = /* @__PURE__ */ Symbol();
/** From `evolve`, with values that need their checks. */
export const COPIED: unknown = /* @__PURE__ */ Symbol();
/** From `structure`, which wants the faults thrown in place of an error. The types are known to be right. */
export const READ: unknown = (faults: Faults) => new Refused(faults);
/** As `READ`, but some values are `FAILED`: only the faults are wanted. */
export const BROKEN: unknown = (faults: Faults) => new Refused(faults);
/** As `READ`, where no other constructor is involved. This one can return the faults, which costs less than a throw. */
export const READ_DIRECTLY: unknown = (faults: Faults) => new Refused(faults);
/** As `BROKEN`, in the same case. */
export const BROKEN_DIRECTLY: unknown = (faults: Faults) => new Refused(faults);

export function isChecked(via: unknown): boolean {
  return via === CHECKED || via === READ_DIRECTLY || via === READ;
}

export function priorFaults(via: unknown): Faults {
  return via === BROKEN_DIRECTLY || via === BROKEN ? addFault(undefined, undefined) : undefined;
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
