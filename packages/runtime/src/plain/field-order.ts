/** The names of all fields in order; `string[]` where a class was compiled without them. */
type Names<Instance> = "~attrs" extends keyof Instance
  ? NamesIn<Extract<Instance["~attrs" & keyof Instance], { spec: string }>>
  : [];

type NamesIn<Phantom> = Phantom extends { names: infer Own extends string[] }
  ? Phantom extends { parent: infer Parent }
    ? Append<Names<Parent>, Own>
    : Own
  : string[];

/** A redeclared field takes the subclass's position. */
type Append<Above, Own extends string[], Kept extends unknown[] = []> = Above extends [infer First, ...infer Later]
  ? Append<Later, Own, First extends Own[number] ? Kept : [...Kept, First]>
  : Above extends []
    ? [...Kept, ...Own]
    : string[];

type Lookup<List, Values> = { [Index in keyof List]: Values[List[Index] & keyof Values] };

/** A tuple of `Values`, which are keyed by the names of an instance's fields. */
export type InOrder<Instance, Values> = "~attrs" extends keyof Instance ? Lookup<Names<Instance>, Values> : unknown[];
