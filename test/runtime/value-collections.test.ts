import { equals, hash, ValueMap, ValueSet } from "../../packages/runtime/src/compare/public";

test("a ValueMap behaves as a Map keyed by each key's text", () => {
  const map = new ValueMap<unknown, number>();
  const model = new Map<unknown, number>();
  for (let step = 1; step < 500; step++) {
    const key = [step % 7, [step % 5], { id: step % 11 }][step % 3];
    const text = JSON.stringify(key);
    const method = step % 199 === 0 ? "clear" : step % 4 === 0 ? "delete" : "set";
    expect([map.has(key), map.get(key)]).toEqual([model.has(text), model.get(text)]);
    map[method](key, step);
    model[method](text, step);
    expect([...map].map(([key, value]) => [JSON.stringify(key), value])).toEqual([...model]);
  }
});

test("the first of several equal keys stays", () => {
  const first = [1];
  const map = new ValueMap([
    [first, "a"],
    [[1], "b"],
  ]);
  expect([...map.keys()][0]).toBe(first);
  expect([map.size, map.getOrInsert([1], "c"), map.getOrInsertComputed([2], () => "d"), map.get([2])]).toEqual([
    1,
    "b",
    "d",
    "d",
  ]);
});

test("keys whose hashes collide stay apart", () => {
  const key = (id: number) => ({ id, equals: (other: { id: number }) => other.id === id });
  const set = new ValueSet([key(1), key(2), key(3), key(2)]);
  expect([set.size, set.delete(key(2)), set.delete(key(2)), set.has(key(1)), set.has(key(3))]).toEqual([
    3,
    true,
    false,
    true,
    true,
  ]);
  expect([set.delete(key(1)), set.has(key(1)), set.has(key(3)), set.add(key(3)).size]).toEqual([true, false, true, 1]);
  expect([set.delete(key(3)), set.size, set.add(key(1)).has(key(1))]).toEqual([true, 0, true]);
});

test.each([1, 3, 50, 1000])("with %d different hashes, a set finds its members as it grows and shrinks", (hashes) => {
  const key = (id: number) => ({ id, equals: (other: { id: number }) => other.id === id, hashCode: () => id % hashes });
  const ids = Array.from({ length: 101 }, (_, id) => id);
  const set = new ValueSet(ids.map(key));
  const model = new Set(ids);
  for (const step of ids) {
    const id = (step * 37) % ids.length;
    expect(set.delete(key(id))).toBe(model.delete(id));
    expect(ids.filter((each) => set.has(key(each)))).toEqual([...model]);
  }
  expect(set.add(key(1)).add(key(1)).size).toBe(1);
});

test("the set operations go by value, whatever the other side does", () => {
  const ours = new ValueSet([[1], [2]]);
  const theirs = new Set([[2], [3]]);
  expect([...ours.union(theirs)]).toEqual([[1], [2], [3]]);
  expect([...ours.intersection(theirs)]).toEqual([[2]]);
  expect([...ours.difference(theirs)]).toEqual([[1]]);
  expect([...ours.symmetricDifference(theirs)]).toEqual([[1], [3]]);
  expect([ours.isSubsetOf(theirs), ours.isSubsetOf(new Set([[2], [1]]))]).toEqual([false, true]);
  expect([ours.isSupersetOf(theirs), ours.isSupersetOf(new Set([[1]]))]).toEqual([false, true]);
  expect([ours.isDisjointFrom(theirs), ours.isDisjointFrom(new Set([[9]]))]).toEqual([false, true]);
});

test("they equal a native collection with the same content, and hash as it does", () => {
  const [set, nativeSet] = [new ValueSet([[1], [2]]), new Set([[2], [1]])];
  const [map, nativeMap] = [new ValueMap([[[1], 2]]), new Map([[[1], 2]])];
  expect([set.equals(nativeSet), equals(nativeMap, map), map.equals(set), set.equals(null)]).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect([set.hashCode(), map.hashCode()]).toEqual([hash(nativeSet), hash(nativeMap)]);
});
