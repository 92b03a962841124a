import type { DescribedClass } from "./record.js";

export type IssueCode = "missing" | "type" | "converter" | "validator" | "unknown-key" | "syntax" | "limit";

/** A step in a path; `undefined` is no step. */
export type Key = string | number | undefined;

/** The arguments of a built-in validator, by name. */
export type Params = Readonly<Record<string, unknown>>;

/** Where a fault is, and what the fields above it say about reporting it. */
export interface Place {
  readonly path: readonly (string | number)[];
  readonly hidden?: boolean;
  readonly message?: string;
}

export interface Leaf {
  readonly code: IssueCode;
  readonly expected?: string;
  readonly value?: unknown;
  readonly input?: unknown;
  readonly cause?: unknown;
  /** Our own words, which never hold the value. */
  readonly text?: string;
  /** Words from a user's code or another library, which may hold it. */
  readonly foreignText?: string;
  /** The whole message, which beats the field's. Beside a `foreignText` it may hold the value. */
  readonly message?: string;
  readonly rule?: string;
  readonly params?: Params;
  /** Makes the issue of a leaf that has any of the three parts above. */
  readonly report?: (leaf: Leaf, place: Place) => object;
}

/** How the keys of a class's faults, which are field names, appear in a path. */
export type KeyStyle = "name" | "alias" | "jsonName";

/**
 * Faults are an immutable list, newest first, so a check that passes allocates nothing and returns the list it was
 * given. A node is a leaf, or groups the nodes from `inner` up to `until` under its key. A node that is neither
 * marks a failure that is reported elsewhere.
 */
export interface Fault {
  readonly previous: Faults;
  /** The leaves in the list so far. */
  readonly count: number;
  readonly key: Key;
  readonly leaf?: Leaf;
  readonly inner?: Faults;
  readonly until?: Faults;
  readonly owner?: DescribedClass;
  readonly style?: KeyStyle;
}

export type Faults = Fault | undefined;
