import type { Setter } from "../declare/options.js";
import { nameOf } from "../describe/annotated.js";
import { option, type Slot } from "../describe/slots.js";
import { misuse } from "../errors/misuse.js";
import { convert, validate } from "../setters.js";
import { convertAssigned, validateAssigned } from "./assignment-steps.js";
import { checkType } from "./convert.js";

type Chain = Setter | readonly Setter[];
type Storage = Record<symbol, unknown>;

/** Shared by all instances, so that they keep one hidden class. */
export interface Guard {
  readonly storage: symbol;
  readonly accessor: PropertyDescriptor;
}

/** A step that only watches is easily written without its `return`, and a class's steps are typed too loosely to tell. */
function runStep(slot: Slot, step: Setter, value: unknown, instance: object): unknown {
  const result: unknown = step(value, instance, slot.field);
  if (result === undefined && value !== undefined && checkType(slot, result))
    throw misuse(
      `An onSet step of ${nameOf(slot.owner)}.${slot.record.name} returned nothing. It must return the value.`,
    );
  return result;
}

function assign(slot: Slot, chain: Chain, assigned: unknown, instance: object): unknown {
  let value = assigned;
  for (const step of typeof chain === "function" ? [chain] : chain) {
    if (step === convert) value = convertAssigned(slot, value, instance);
    else if (step === validate) value = validateAssigned(slot, value, instance, assigned);
    else value = runStep(slot, step, value, instance);
  }
  return value;
}

function createGuard(slot: Slot): Guard {
  const storage = Symbol(slot.record.name);
  let ofClass: Chain | undefined;
  const chainFor = (instance: object): Chain =>
    (option(slot, "onSet", instance) as Chain | undefined) ??
    (ofClass ??= (slot.owner["~class"]().onSet?.() as Chain | undefined) ?? [convert, validate]);
  return {
    storage,
    accessor: {
      enumerable: true,
      configurable: true,
      get(this: Storage): unknown {
        return this[storage];
      },
      set(this: Storage, value: unknown): void {
        this[storage] = assign(slot, chainFor(this), value, this);
      },
    },
  };
}

/**
 * Gives an instance a field that runs its `onSet` steps on assignment. It is an own accessor over a hidden symbol,
 * the one form that works with spread, `structuredClone`, deep equality and Vue's proxies alike.
 */
export function guard(instance: object, slot: Slot, value: unknown): void {
  const { storage, accessor } = (slot.guard ??= createGuard(slot));
  Object.defineProperty(instance, storage, { value, writable: true, configurable: true });
  Object.defineProperty(instance, slot.record.name, accessor);
}
