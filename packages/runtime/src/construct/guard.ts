import type { Setter } from "../declare/options.js";
import { defineHidden, nameOf, recordOf } from "../describe/annotated.js";
import { option } from "../describe/slots.js";
import { misuse } from "../errors/misuse.js";
import { installInspect } from "../print/inspect.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Guard, Slot } from "../types/slot.js";
import { convertAssigned, validateAssigned } from "./assignment-steps.js";
import { checkType } from "./convert.js";
import { convert, validate } from "./setters.js";

type Chain = Setter | readonly Setter[];
type Storage = Record<symbol, unknown[]>;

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

const stores = /* @__PURE__ */ new WeakMap<AnnotatedClass, Guard["store"]>();

function createGuard(slot: Slot): Guard {
  const { owner, record } = slot;
  installInspect(owner);
  const store = stores.get(owner) ?? { key: Symbol("guarded"), length: 0 };
  stores.set(owner, store);
  const { key } = store;
  const index = store.length++;
  let ofClass: Chain | undefined;
  const chainFor = (instance: object): Chain =>
    (option(slot, "onSet", instance) as Chain | undefined) ??
    (ofClass ??= (recordOf(owner).onSet?.() as Chain | undefined) ?? [convert, validate]);
  return {
    store,
    index,
    accessor: {
      enumerable: !record.secret,
      configurable: true,
      get(this: Storage): unknown {
        return this[key][index];
      },
      set(this: Storage, assigned: unknown): void {
        const value = assign(slot, chainFor(this), assigned, this);
        // The list is replaced, since a shallow copy of the instance shares it. Its descriptor gives it without a proxy.
        const values = ((Object.getOwnPropertyDescriptor(this, key)?.value ?? this[key]) as unknown[]).slice();
        values[index] = value;
        this[key] = values;
      },
    },
  };
}

/**
 * Gives an instance a field that runs its `onSet` steps on assignment. It is an own accessor over a hidden list, the
 * one form that works with spread, `structuredClone`, deep equality and Vue's proxies alike.
 */
export function guard(instance: object, slot: Slot, value: unknown): void {
  const { store, index, accessor } = (slot.guard ??= createGuard(slot));
  let values = (instance as Partial<Storage>)[store.key];
  if (!values) defineHidden(instance, store.key, (values = new Array<unknown>(store.length)));
  values[index] = value;
  Object.defineProperty(instance, slot.record.name, accessor);
}
