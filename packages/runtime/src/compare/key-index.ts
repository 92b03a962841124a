import { equal } from "./equal.js";
import { hashOf } from "./hash.js";
import { isObjectKey } from "./kind.js";

/** A power of two, as every size is. */
const SMALLEST = 8;

/** Where the search for a hash starts. The top bits of this product are spread well even where a `hashCode` is not. */
function homeOf(hash: number, mask: number): number {
  return Math.imul(hash, 0x9e3779b1) >>> Math.clz32(mask);
}

/**
 * Finds the one object that stands for all keys equal to it, so that a native `Map` or `Set` can do the rest.
 * A primitive stands for itself.
 *
 * It is a table with linear probing, at most half full. That allocates nothing for a key, and slows down less with
 * size than a second native `Map` from hash to key does.
 */
export class KeyIndex<Key> {
  private keys = new Array<Key | undefined>(SMALLEST).fill(undefined);
  private hashes = new Array<number>(SMALLEST).fill(0);
  private count = 0;

  /** The stored key that equals this one, or else this one. */
  find(key: Key): Key {
    if (!isObjectKey(key)) return key;
    const at = this.placeOf(key, hashOf(key));
    return this.keys[at] ?? key;
  }

  /** As `find`, and stores a key that is new. */
  add(key: Key): Key {
    if (!isObjectKey(key)) return key;
    const hash = hashOf(key);
    const at = this.placeOf(key, hash);
    const stored = this.keys[at];
    if (stored) return stored;
    this.keys[at] = key;
    this.hashes[at] = hash;
    if (++this.count * 2 > this.keys.length) this.resize(this.keys.length * 2);
    return key;
  }

  /** As `find`, and drops the stored key. */
  remove(key: Key): Key {
    if (!isObjectKey(key)) return key;
    const at = this.placeOf(key, hashOf(key));
    const stored = this.keys[at];
    if (!stored) return key;
    this.vacate(at);
    if (--this.count * 8 < this.keys.length && this.keys.length > SMALLEST) this.resize(this.keys.length / 2);
    return stored;
  }

  clear(): void {
    this.keys = [];
    this.count = 0;
    this.resize(SMALLEST);
  }

  /** Where an equal key is, or else the free place for this one. */
  private placeOf(key: Key, hash: number): number {
    const { keys, hashes } = this;
    const mask = keys.length - 1;
    let at = homeOf(hash, mask);
    while (keys[at] !== undefined && !(hashes[at] === hash && equal(keys[at], key))) at = (at + 1) & mask;
    return at;
  }

  /** A search stops at a free place, so each later key whose search leads across the gap moves into it. */
  private vacate(gap: number): void {
    const { keys, hashes } = this;
    const mask = keys.length - 1;
    for (let at = (gap + 1) & mask; keys[at] !== undefined; at = (at + 1) & mask) {
      const stepsFromHome = (at - homeOf(hashes[at], mask)) & mask;
      if (stepsFromHome < ((at - gap) & mask)) continue;
      keys[gap] = keys[at];
      hashes[gap] = hashes[at];
      gap = at;
    }
    keys[gap] = undefined;
  }

  private resize(size: number): void {
    const { keys: oldKeys, hashes: oldHashes } = this;
    const keys = (this.keys = new Array<Key | undefined>(size).fill(undefined));
    const hashes = (this.hashes = new Array<number>(size).fill(0));
    const mask = size - 1;
    for (let from = 0; from < oldKeys.length; from++) {
      if (oldKeys[from] === undefined) continue;
      let at = homeOf(oldHashes[from], mask);
      while (keys[at] !== undefined) at = (at + 1) & mask;
      keys[at] = oldKeys[from];
      hashes[at] = oldHashes[from];
    }
  }
}

/** Gives a collection its index, out of sight of `console.log` and of deep equality in tests. */
export function attachIndex(collection: object): void {
  Object.defineProperty(collection, "~keys", { value: new KeyIndex() });
}
