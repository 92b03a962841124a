import { equal } from "./equal.js";
import { hashOf } from "./hash.js";

function isObjectKey(key: unknown): boolean {
  return typeof key === "object" && key !== null;
}

/**
 * Finds the one object that stands for all keys equal to it, so that a native `Map` or `Set` can do the rest.
 * A primitive stands for itself.
 */
export class KeyIndex<Key> {
  private readonly buckets = new Map<number, Key[]>();

  /** The stored key that equals this one, or else this one. */
  find(key: Key): Key {
    if (!isObjectKey(key)) return key;
    return this.buckets.get(hashOf(key))?.find((stored) => equal(stored, key)) ?? key;
  }

  /** As `find`, and stores a key that is new. */
  add(key: Key): Key {
    if (!isObjectKey(key)) return key;
    const hash = hashOf(key);
    const bucket = this.buckets.get(hash);
    const found = bucket?.find((stored) => equal(stored, key));
    if (found) return found;
    if (bucket) bucket.push(key);
    else this.buckets.set(hash, [key]);
    return key;
  }

  /** As `find`, and drops the stored key. */
  remove(key: Key): Key {
    if (!isObjectKey(key)) return key;
    const hash = hashOf(key);
    const bucket = this.buckets.get(hash) ?? [];
    const index = bucket.findIndex((stored) => equal(stored, key));
    if (index < 0) return key;
    if (bucket.length === 1) this.buckets.delete(hash);
    return bucket.splice(index, 1)[0];
  }

  clear(): void {
    this.buckets.clear();
  }
}

/** Gives a collection its index, out of sight of `console.log` and of deep equality in tests. */
export function attachIndex(collection: object): void {
  Object.defineProperty(collection, "~keys", { value: new KeyIndex() });
}
