import { equal } from "./equal.js";
import { hashOf } from "./hash.js";
import { attachIndex, type KeyIndex } from "./key-index.js";

/** A `Map` whose keys are compared by value, as `equals` does. A key must not change while it is in the map. */
export class ValueMap<Key, Value> extends Map<Key, Value> {
  declare private readonly "~keys": KeyIndex<Key>;

  constructor(entries?: Iterable<readonly [Key, Value]> | null) {
    super();
    attachIndex(this);
    for (const [key, value] of entries ?? []) this.set(key, value);
  }

  get "~collection"(): true {
    return true;
  }

  override get(key: Key): Value | undefined {
    return super.get(this["~keys"].find(key));
  }

  override has(key: Key): boolean {
    return super.has(this["~keys"].find(key));
  }

  /** Where an equal key is present, that key and its position stay. */
  override set(key: Key, value: Value): this {
    return super.set(this["~keys"].add(key), value);
  }

  override delete(key: Key): boolean {
    return super.delete(this["~keys"].remove(key));
  }

  override clear(): void {
    this["~keys"].clear();
    super.clear();
  }

  /** The key's value, which is set first if there is none. */
  getOrInsert(key: Key, value: Value): Value {
    return this.getOrInsertComputed(key, () => value);
  }

  /** The key's value, which is computed and set first if there is none. */
  getOrInsertComputed(key: Key, compute: (key: Key) => Value): Value {
    const stored = this["~keys"].find(key);
    if (super.has(stored)) return super.get(stored) as Value;
    const value = compute(key);
    this.set(key, value);
    return value;
  }

  /** Whether the other is a map with equal entries, in any order. */
  equals(other: unknown): boolean {
    return equal(this, other);
  }

  hashCode(): number {
    return hashOf(this);
  }
}
