import { MAX_DEPTH, nestingError } from "../errors/limits.js";

/** Up to this depth a walk only counts. A cycle always leads deeper, and is found there. */
export const SHALLOW = 32;

/** The pairs that one comparison takes to be alike: those in progress, and those found so. */
export interface Assumptions {
  readonly partners: Map<object, Set<object>>;
  /** The pairs, oldest first. */
  readonly trail: [Set<object>, object][];
  /** For each depth, the trail's length when the pair in progress there was entered. */
  readonly marks: number[];
}

export function noAssumptions(): Assumptions {
  return { partners: new Map(), trail: [], marks: [] };
}

/** Records a pair that is about to be compared; `false` if it is known already. */
export function assume({ partners, trail, marks }: Assumptions, a: object, b: object, depth: number): boolean {
  const known = partners.get(a) ?? new Set();
  if (known.has(b)) return false;
  if (depth >= MAX_DEPTH) throw nestingError(a.constructor?.name ?? "Object");
  partners.set(a, known.add(b));
  marks[depth] = trail.length;
  trail.push([known, b]);
  return true;
}

/** Forgets the pair at `depth` and all that relied on it. The pairs above stay, as a set may try another match. */
export function retract({ trail, marks }: Assumptions, depth: number): void {
  for (const [known, b] of trail.splice(marks[depth] ?? 0)) known.delete(b);
}
