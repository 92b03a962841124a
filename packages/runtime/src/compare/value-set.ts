import { equal } from "./equal.js";
import { hashOf } from "./hash.js";
import { attachIndex, type KeyIndex } from "./key-index.js";

/** What the set operations take, as the native ones do: a `Set`, a `Map`, or anything of their shape. */
export interface SetLike<Value> {
  readonly size: number;
  has(value: Value): boolean;
  keys(): Iterator<Value>;
}

/** The other side's own `has` may go by identity, so only its members are used. */
function membersOf<Value>(other: SetLike<Value>): Iterable<Value> {
  return { [Symbol.iterator]: () => other.keys() };
}

function byValue(other: SetLike<unknown>): ValueSet<unknown> {
  return other instanceof ValueSet ? other : new ValueSet(membersOf(other));
}

/** A `Set` whose members are compared by value, as `equals` does. A member must not change while it is in the set. */
export class ValueSet<Value> extends Set<Value> {
  declare private readonly "~keys": KeyIndex<Value>;

  constructor(values?: Iterable<Value> | null) {
    super();
    attachIndex(this);
    for (const value of values ?? []) this.add(value);
  }

  get "~collection"(): true {
    return true;
  }

  override has(value: Value): boolean {
    return super.has(this["~keys"].find(value));
  }

  /** Where an equal member is present, that one stays. */
  override add(value: Value): this {
    return super.add(this["~keys"].add(value));
  }

  override delete(value: Value): boolean {
    return super.delete(this["~keys"].remove(value));
  }

  override clear(): void {
    this["~keys"].clear();
    super.clear();
  }

  union<Other>(other: SetLike<Other>): ValueSet<Value | Other> {
    return new ValueSet([...this, ...membersOf(other)]);
  }

  intersection<Other>(other: SetLike<Other>): ValueSet<Value & Other> {
    const theirs = byValue(other);
    return new ValueSet([...this].filter((value): value is Value & Other => theirs.has(value)));
  }

  difference(other: SetLike<unknown>): ValueSet<Value> {
    const theirs = byValue(other);
    return new ValueSet([...this].filter((value) => !theirs.has(value)));
  }

  symmetricDifference<Other>(other: SetLike<Other>): ValueSet<Value | Other> {
    return this.difference(other).union(new ValueSet(membersOf(other)).difference(this));
  }

  isSubsetOf(other: SetLike<unknown>): boolean {
    const theirs = byValue(other);
    return [...this].every((value) => theirs.has(value));
  }

  isSupersetOf(other: SetLike<unknown>): boolean {
    return [...membersOf(other)].every((value) => this.has(value as Value));
  }

  isDisjointFrom(other: SetLike<unknown>): boolean {
    return ![...membersOf(other)].some((value) => this.has(value as Value));
  }

  /** Whether the other is a set with equal members, in any order. */
  equals(other: unknown): boolean {
    return equal(this, other);
  }

  hashCode(): number {
    return hashOf(this);
  }
}
