// Equal cyclic values may close their cycles at different points, so nothing that depends on where may be hashed.
// Each part of the outermost object that leads to a cycle therefore counts as 0; its other parts count as usual.
import { MAX_DEPTH, nestingError } from "../errors/limits.js";
import { SHALLOW } from "./assumptions.js";

let depth = 0;
/** The objects in progress, and those known to lead to a cycle. */
let open: Set<object> | undefined;
const path: object[] = [];
let unwinding = false;
let cyclesMet = 0;

function remember(value: object): boolean {
  open ??= new Set();
  if (unwinding || open.has(value)) {
    unwinding = depth > 1;
    cyclesMet++;
    return false;
  }
  if (depth >= MAX_DEPTH) throw nestingError(value.constructor?.name ?? "Object");
  open.add(value);
  path.push(value);
  return true;
}

function forget(remembered: Set<object>, hash: number): number {
  const value = path.pop();
  if (depth === 0) open = undefined;
  if (unwinding) {
    unwinding = depth > 1;
    return 0;
  }
  if (value) remembered.delete(value);
  return hash;
}

/** Starts hashing an object. On `false` its hash is 0, and `leaveHash` must not be called. */
export function enterHash(value: object): boolean {
  if ((depth >= SHALLOW || open) && !remember(value)) return false;
  depth++;
  return true;
}

/** Returns the hash to use in place of the one that was computed. */
export function leaveHash(hash: number): number {
  depth--;
  return open ? forget(open, hash) : hash;
}

/** Whether the hash in progress will be thrown away, so that a loop can stop. */
export function isUnwinding(): boolean {
  return unwinding;
}

const cache = /* @__PURE__ */ new WeakMap<object, number>();

/** Computes an instance's hash once. One that met a cycle depends on where the walk began, and is not kept. */
export function cachedHash(instance: object, compute: () => number): number {
  let hash = cache.get(instance);
  if (hash === undefined) {
    const before = cyclesMet;
    hash = compute();
    if (cyclesMet === before && !unwinding) cache.set(instance, hash);
  }
  return hash;
}
