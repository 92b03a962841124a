import { equal } from "./equal.js";
import { hashOf } from "./hash.js";
import { isObjectKey } from "./kind.js";

/**
 * Finds the one object that stands for all keys equal to it, so that a native `Map` or `Set` can do the rest.
 * A primitive stands for itself.
 */
export class KeyIndex<Key> {
  /** One key for each hash. Most hashes have no other, and so need no list. */
  private readonly first = new Map<number, Key>();
  private others: Map<number, Key[]> | undefined;

  /** The stored key that equals this one, or else this one. */
  find(key: Key): Key {
    return isObjectKey(key) ? (this.lookUp(key, hashOf(key)) ?? key) : key;
  }

  /** As `find`, and stores a key that is new. */
  add(key: Key): Key {
    if (!isObjectKey(key)) return key;
    const hash = hashOf(key);
    if (!this.first.has(hash)) {
      this.first.set(hash, key);
      return key;
    }
    const stored = this.lookUp(key, hash);
    if (stored) return stored;
    this.others ??= new Map();
    if (!this.others.get(hash)?.push(key)) this.others.set(hash, [key]);
    return key;
  }

  /** As `find`, and drops the stored key. */
  remove(key: Key): Key {
    if (!isObjectKey(key)) return key;
    const hash = hashOf(key);
    const stored = this.lookUp(key, hash);
    if (!stored) return key;
    const others = this.others?.get(hash);
    if (!others) this.first.delete(hash);
    else if (stored === this.first.get(hash)) this.first.set(hash, others.pop() as Key);
    else others.splice(others.indexOf(stored), 1);
    if (others?.length === 0) this.others?.delete(hash);
    return stored;
  }

  clear(): void {
    this.first.clear();
    this.others = undefined;
  }

  private lookUp(key: Key, hash: number): Key | undefined {
    const first = this.first.get(hash);
    if (first === undefined || equal(first, key)) return first;
    for (const other of this.others?.get(hash) ?? []) if (equal(other, key)) return other;
    return undefined;
  }
}

/** Gives a collection its index, out of sight of `console.log` and of deep equality in tests. */
export function attachIndex(collection: object): void {
  Object.defineProperty(collection, "~keys", { value: new KeyIndex() });
}
