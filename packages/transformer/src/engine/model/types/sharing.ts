// The compiler flattens `number | Expression`, so every such union lists all of `Expression` again. Their code must not.
import type { TypeNode, UnionType } from "./nodes.js";

const LARGE = 10;

export function isLarge(members: readonly unknown[]): boolean {
  return members.length > LARGE;
}

export interface Split {
  readonly own: readonly TypeNode[];
  /** The members that other unions have too, as a union whose functions they all call. */
  readonly shared?: UnionType;
}

/** Splits some members of a union. `shared` is always smaller than the union, so handing over to it comes to an end. */
export function splitShared({ pool, members: all }: UnionType, members: readonly TypeNode[]): Split {
  if (!pool || !isLarge(members)) return { own: members };
  const fewest = members.reduce((least, member) => Math.min(least, pool.usesOf(member)), Infinity);
  if (fewest > 1 && members.length < all.length) return { own: [], shared: pool.subset(members) };
  const common = members.filter((member) => pool.usesOf(member) > fewest);
  if (!isLarge(common)) return { own: members };
  return { own: members.filter((member) => pool.usesOf(member) === fewest), shared: pool.subset(common) };
}

/** The same members, as one union if there are many, so that one shared function tests for them all. */
export function gathered({ pool }: UnionType, members: readonly TypeNode[]): readonly TypeNode[] {
  return pool && isLarge(members) ? [pool.subset(members)] : members;
}
