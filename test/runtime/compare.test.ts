import vm from "node:vm";
import {
  cachedHash,
  enterHash,
  enterOrder,
  enterPair,
  leaveHash,
  leaveOrder,
  leavePair,
  mixHash,
} from "../../packages/runtime/src/compare/generated";
import { cmpUsing, compare, equals, hash } from "../../packages/runtime/src/compare/public";

/** Uses the guards as generated methods do. */
class Link {
  constructor(
    public label: number,
    public next: unknown = null,
  ) {}

  equals(other: unknown): boolean {
    if (!(other instanceof Link)) return false;
    if (!enterPair(this, other)) return true;
    let same = false;
    try {
      return (same = this.label === other.label && equals(this.next, other.next));
    } finally {
      leavePair(same);
    }
  }

  hashCode(): number {
    if (!enterHash(this)) return 0;
    let result = 1;
    try {
      result = mixHash(this.label, hash(this.next));
    } finally {
      result = leaveHash(result);
    }
    return result;
  }

  compareTo(other: Link): number {
    if (!enterOrder(this, other)) return 0;
    let result = 1;
    try {
      return (result = this.label - other.label || compare(this.next, other.next));
    } finally {
      leaveOrder(result);
    }
  }
}

class CachedLink extends Link {
  override hashCode(): number {
    return cachedHash(this, () => super.hashCode());
  }
}

function chain(length: number, wrap: (next: unknown) => unknown): Link {
  let head = new Link(0, wrap(null));
  for (let count = 1; count < length; count++) head = new Link(0, wrap(head));
  return head;
}

function ring(labels: number[], Class = Link): Link {
  const links = labels.map((label) => new Class(label));
  links.forEach((link, index) => (link.next = links[(index + 1) % links.length]));
  return links[0];
}

const limit = expect.objectContaining({ issues: [expect.objectContaining({ code: "limit" })] });

describe("equals and hash", () => {
  test.each<[string, unknown, unknown]>([
    ["NaN", [NaN], [NaN]],
    ["zeros", { a: 0 }, { a: -0 }],
    ["key order", { a: 1, b: [2] }, { b: [2], a: 1 }],
    ["no prototype", Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
    ["set order", new Set([1, [2], { a: 3 }]), new Set([{ a: 3 }, [2], 1])],
    [
      "map order",
      new Map<unknown, number>([
        [{}, 1],
        [{}, 2],
        ["a", 3],
      ]),
      new Map<unknown, number>([
        ["a", 3],
        [{}, 2],
        [{}, 1],
      ]),
    ],
    ["invalid dates", new Date(NaN), new Date(NaN)],
    ["URLs", new URL("https://example.com"), new URL("https://example.com/")],
    ["a Buffer and its bytes", Buffer.from([1, 2]), new Uint8Array([1, 2])],
    ["floats", new Float64Array([NaN, 0]), new Float64Array([NaN, -0])],
    ["array buffers", new Uint8Array([1]).buffer, new Uint8Array([1]).buffer],
    ["an equals method", { id: 1, equals: () => true }, { id: 2, equals: () => true }],
    ["undefined and an absent key", { a: 1, b: undefined }, { a: 1 }],
    ["undefined under other keys", new Set([{ a: undefined }, [1]]), new Set([[1], { b: undefined }])],
    [
      "another realm",
      vm.runInNewContext("[new Date(5), new Set([{}]), new Map([[1, /a/g]]), new Int8Array(2)]"),
      [new Date(5), new Set([{}]), new Map([[1, /a/g]]), new Int8Array(2)],
    ],
  ])("equal: %s", (_name, a, b) => {
    expect([equals(a, b), equals(b, a)]).toEqual([true, true]);
    expect(hash(a)).toBe(hash(b));
  });

  test.each<[string, unknown, unknown]>([
    ["null and undefined", null, undefined],
    ["a number and a bigint", 1, 1n],
    ["null and an absent key", { a: null }, {}],
    ["other keys", { a: 1, b: undefined }, { a: undefined, b: 1 }],
    ["an inherited key", { constructor: Object }, { valueOf: undefined }],
    ["undefined in a Map", new Map([["a", undefined]]), new Map()],
    ["an array and a record", [], {}],
    ["repeated members", new Set([[1], [1], [2]]), new Set([[1], [2], [2]])],
    ["flags", /a/g, /a/i],
    ["element types", new Int8Array(1), new Uint8Array(1)],
    ["a Buffer and a record", Buffer.from([1]), { 0: 1 }],
    ["instances without equals", new Error("a"), new Error("a")],
  ])("unequal: %s", (_name, a, b) => {
    expect([equals(a, b), equals(b, a)]).toEqual([false, false]);
  });

  test("a value equals its copy and no other, with the same 32-bit hash", () => {
    const leaves = () => [0, 0.5, 2 ** 40, NaN, "", "0", 0n, true, null, undefined, new Date(0), new Int8Array(1)];
    const wrap = (value: unknown) => [value, [value, 7], { value }, new Set([value]), new Map([[value, value]])];
    const values = () => leaves().flatMap((leaf) => [leaf, ...wrap(leaf).slice(1).flatMap(wrap)]);
    const copies = values();
    values().forEach((value, index) => {
      expect(copies.flatMap((copy, at) => (equals(value, copy) ? at : []))).toEqual([index]);
      expect(hash(value)).toBe(hash(copies[index]) | 0);
    });
  });

  test("a grid of small integers hardly collides", () => {
    const hashes = new Set(Array.from({ length: 90_000 }, (_, at) => hash([at % 300, Math.floor(at / 300)])));
    expect(hashes.size).toBeGreaterThan(89_900);
  });

  test("sets in opposite orders cost one comparison a member", () => {
    const links = (): Link[] => Array.from({ length: 2000 }, (_, label) => new Link(label));
    const spy = jest.spyOn(Link.prototype, "equals");
    expect(equals(new Set(links()), new Set(links().reverse()))).toBe(true);
    expect(spy).toHaveBeenCalledTimes(2000);
    spy.mockRestore();
  });
});

describe("cycles", () => {
  test("rings of different periods are equal, tied and hash alike", () => {
    const [a, b] = [ring([1, 2]), ring([1, 2, 1, 2, 1, 2])];
    expect([equals(a, b), compare(a, b), hash(a)]).toEqual([true, 0, hash(b)]);
  });

  test("a difference far along a ring is found", () => {
    const [a, b] = [ring([1]), ring([...Array(99).fill(1), 2])];
    expect([equals(a, b), compare(a, b), compare(b, a)]).toEqual([false, -1, 1]);
  });

  test("a cyclic value's own fields still spread its hash", () => {
    expect(hash(ring([1]))).not.toBe(hash(ring([2])));
  });

  test("a cached hash does not depend on where a walk began", () => {
    const [a, b] = [ring([1, 2], CachedLink), ring([1, 2], CachedLink)];
    hash(b.next);
    expect(hash(a)).toBe(hash(b));
    expect(hash(new Link(0, a))).toBe(hash(new Link(0, ring([1, 2]))));
  });

  test("a hash without a cycle is computed once", () => {
    const link = new CachedLink(1);
    const first = hash(link);
    link.label = 2;
    expect(hash(link)).toBe(first);
  });

  test("a graph in which everything points at everything ends", () => {
    const graph = (): Link => {
      const links = Array.from({ length: 25 }, (_, label) => new Link(label));
      for (const link of links) link.next = [...links];
      return links[0];
    };
    expect([equals(graph(), graph()), compare(graph(), graph()), hash(graph())]).toEqual([true, 0, hash(graph())]);
  });

  test("a failed match inside a set does not hide the cycle around it", () => {
    const family = (labels: number[]): Link => {
      const parent = new Link(0);
      parent.next = new Set(labels.map((label) => new Link(0, [new Link(label, parent)])));
      return parent;
    };
    expect(equals(family([1, 2, 3]), family([3, 1, 2]))).toBe(true);
    expect(equals(family([1, 2, 3]), family([3, 1, 1]))).toBe(false);
  });

  test("collections that hold themselves", () => {
    const knot = (): unknown => {
      const [array, set, map] = [[] as unknown[], new Set(), new Map()];
      array.push(array, set.add(set).add(array), map.set(map, { map }));
      return array;
    };
    expect([equals(knot(), knot()), hash(knot())]).toEqual([true, hash(knot())]);
  });
});

describe("nesting", () => {
  test.each<[string, (next: unknown) => unknown]>([
    ["directly", (next) => next],
    ["in arrays", (next) => [next]],
    ["in sets", (next) => new Set([next])],
    ["in maps", (next) => new Map([["next", next]])],
  ])("1,000 levels work and 1,002 do not, held %s", (_name, wrap) => {
    expect(() => equals(chain(1002, wrap), chain(1002, wrap))).toThrow(limit);
    expect(() => hash(chain(1002, wrap))).toThrow(limit);
    expect(equals(chain(1000, wrap), chain(1000, wrap))).toBe(true);
    expect(hash(chain(1000, wrap))).toBe(hash(chain(1000, wrap)));
  });

  test("a stack that runs out first gives the same error, and leaves no trace", () => {
    const endless = { equals: (other: unknown): boolean => equals([endless], [other]) };
    expect(() => equals(endless, { ...endless })).toThrow(limit);
    expect(
      equals(
        chain(1000, (next) => [next]),
        chain(1000, (next) => [next]),
      ),
    ).toBe(true);
  });

  test("ordering has the same limit", () => {
    const deep = (length: number): Link => chain(length, (next) => [next]);
    expect(() => compare(deep(1002), deep(1002))).toThrow(limit);
    expect(compare(deep(1000), deep(1000))).toBe(0);
  });

  test.each([equals, hash, compare])("bare arrays meet the limit in %p", (operation) => {
    const deep = (): unknown => JSON.parse("[".repeat(50_000) + "]".repeat(50_000));
    expect(() => operation(deep(), deep())).toThrow(limit);
  });
});

describe("compare", () => {
  test("absent values come first and NaN last", () => {
    const sorted = [[NaN], [2], [null], [-Infinity], [undefined], [1n]].sort(compare);
    expect(sorted.flat()).toEqual([undefined, null, -Infinity, 1n, 2, NaN]);
  });

  test.each<[unknown, unknown]>([
    ["Z", "a"],
    [false, true],
    [[1], [1, 0]],
    [[1, 9], [2]],
    [new Date(1), new Date(NaN)],
    [new Uint8Array([1]), new Uint8Array([2])],
    [new Link(1), new Link(7)],
  ])("%p comes before %p", (a, b) => {
    expect([compare(a, b), compare(b, a)]).toEqual([-1, 1]);
  });

  test("values with no order between them are named by type alone", () => {
    expect(() => compare("secret", 1)).toThrow(new TypeError("Cannot order string against number"));
    expect(() => compare(new Set(), {})).toThrow("Cannot order Set against Object");
  });
});

describe("cmpUsing", () => {
  type Relation = (a: number, b: number) => boolean;
  const relations: Record<string, Relation> = {
    lt: (a, b) => a < b,
    le: (a, b) => a <= b,
    gt: (a, b) => a > b,
    ge: (a, b) => a >= b,
  };

  test.each(Object.keys(relations))("%s alone gives an order and equality", (name) => {
    const { compare, eq } = cmpUsing({ [name]: relations[name] })["~comparer"];
    expect([compare?.(1, 2), compare?.(2, 2), compare?.(3, 2), eq?.(2, 2), eq?.(1, 2)]).toEqual([
      -1,
      0,
      1,
      true,
      false,
    ]);
  });

  test("needs a function", () => {
    expect(() => cmpUsing({})).toThrow("at least one");
  });
});
