// The rules of forms: what each thing that was sent, or was not, may stand for, in the order in which it is tried.
import { isIndex } from "../formats/form-key.js";
import { parseBoolean } from "../formats/scalars.js";
import { isLocalTime, withOffset, type TimeZone } from "../formats/time-zone.js";
import type { Leaf } from "../types/faults.js";
import { Explained, Group, List, Place, Probe, type Guesses, type Refusal } from "./draft.js";
import { isBlank, Sent } from "./sent.js";

const MAX_INDEX = 10_000;
/** In all the lists of one form, as a short key can ask for a long list. */
const MAX_GAPS = 100_000;
/** How deep lists and objects are made up where none was sent. A recursive type would never stop asking. */
const MAX_MADE_UP = 3;
/** More elements than a tuple has. */
const TOO_MANY = 64;

/** What the reader calls the types that nothing can stand in for, which saves the rehearsals that would show it. */
const NO_STAND_IN = ["string", "number", "an ISO 8601 date", "base64 text", "an absolute URL"];

/** Where forms and the environment differ. */
export interface Dialect {
  readonly zone?: TimeZone | undefined;
  /** Whether the type may ask for what was sent by another key. */
  mayRespell(sent: Sent): boolean;
  /** The list or object that a single text spells, if it is more than a list of that text. */
  unpack?(text: string): unknown;
  /** An object of which nothing was sent is reported by its missing keys, not as a whole. */
  readonly namesMissingKeys?: boolean;
}

/** A codec may take anything at all, so only a refusal by type is a reason to offer it something else. */
function isByType({ leaf }: Refusal): boolean {
  return leaf?.code === "type" || leaf?.code === "missing";
}

function limit(text: string): Leaf {
  return { code: "limit", text };
}

function isAllBlank(sent: Sent): boolean {
  return sent.keys
    ? [...sent.keys.values()].every(isAllBlank)
    : sent.values.every((value) => (value instanceof Sent ? isAllBlank(value) : isBlank(value)));
}

function hasEmptyText(value: unknown): boolean {
  return value instanceof Sent ? value.values.some(hasEmptyText) : value === "";
}

/** In `days[0]=on&days[2]=on`, the gap is a checkbox that is not ticked. */
function* forGap({ leaf }: Refusal): Guesses {
  if (leaf?.expected === "boolean") return false;
  if (!NO_STAND_IN.includes(leaf?.expected ?? "") && isByType(yield new Probe(NaN))) yield false;
  return undefined;
}

export class Guesser {
  private gaps = 0;

  constructor(private readonly dialect: Dialect) {}

  placeOf(value: unknown, madeUp = 0): Place {
    if (isBlank(value) && !(value instanceof Sent && value.values.length === 0))
      return new Place(undefined, (refusal) => this.forAbsent(refusal, hasEmptyText(value), madeUp));
    if (!(value instanceof Sent)) return new Place(value, (refusal) => this.forOne(value, refusal, madeUp));
    const { keys, values, listed } = value;
    if (keys) return Place.of(values.every(isBlank) ? this.forKeys(value, keys) : this.forMixed(values, keys));
    return values.length === 1 && !listed ? this.placeOf(values[0]) : Place.of(this.forSeveral(values));
  }

  private group(keys: Iterable<readonly [string, Sent]>, madeUp = 0): Group {
    const places = new Map<string, Place>();
    let listens = false;
    for (const [key, sent] of keys) {
      places.set(key, this.placeOf(sent));
      listens ||= this.dialect.mayRespell(sent);
    }
    return new Group(places, () => this.placeOf(undefined, madeUp), listens);
  }

  /** The type needs a value, and got none or `""`. */
  private *forAbsent({ leaf }: Refusal, isEmptyText: boolean, madeUp: number): Guesses {
    const expected = leaf?.expected ?? "";
    if (expected === "boolean") return false;
    if (NO_STAND_IN.includes(expected)) return expected === "string" && isEmptyText ? "" : undefined;
    if (/^\w+\[\]$/.test(expected)) return new List([]);
    // Every type refuses `NaN`, so this shows whether a codec is asking.
    if (!isByType(yield new Probe(NaN))) return undefined;
    if (isEmptyText) yield "";
    yield false;
    if (madeUp < MAX_MADE_UP) {
      // A group of checkboxes sends nothing when none is ticked.
      const group = this.group([], madeUp + 1);
      if (!(yield group).leaf) return this.dialect.namesMissingKeys ? group : undefined;
    }
    yield new List([]);
    return undefined;
  }

  /** The type has refused the one value that was sent. */
  private *forOne(value: unknown, refusal: Refusal, madeUp: number): Guesses {
    const { zone, unpack } = this.dialect;
    let last = value;
    if (zone && typeof value === "string" && isLocalTime(value)) {
      const zoned = withOffset(value, zone);
      if (zoned) yield zoned;
      else if (refusal.leaf?.text)
        last = new Explained(value, { ...refusal.leaf, text: "expected a time that exists in the time zone" });
    }
    const isScalar = NO_STAND_IN.includes(refusal.leaf?.expected ?? "");
    if (!isByType(refusal) || isScalar || value === null || madeUp >= MAX_MADE_UP) return last;
    const unpacked = typeof value === "string" && madeUp === 0 ? unpack?.(value) : undefined;
    if (unpacked instanceof Explained) return unpacked;
    const list = unpacked ?? new List([this.placeOf(value, madeUp + 1)]);
    return (yield list).leaf ? last : list;
  }

  private *forSeveral(values: readonly unknown[]): Guesses {
    const { guess, refusal } = yield* this.forElements(values, false);
    if (!refusal.leaf || !isByType(refusal)) return guess;
    // Some servers make an array of every value.
    if (values.length === 1) {
      const only = this.placeOf(values[0]);
      for (let revised = true; revised;) revised = only.revise(yield only.guess);
      return only.explanation ? new Explained(only.guess, only.explanation) : only.guess;
    }
    const last = values.filter((value) => !isBlank(value)).pop();
    const ticked = typeof last === "string" ? parseBoolean(last) : undefined;
    if (ticked !== undefined) yield ticked;
    const isTuple = refusal.leaf.expected?.includes("[");
    const text = `expected ${refusal.leaf.expected}, but it was sent ${values.length} times`;
    return isTuple || values.length === 0 ? guess : new Explained(guess, { code: "type", text });
  }

  /** A list closes up around its absent elements, unless its type has a value for them. A tuple keeps its positions. */
  private *forElements(
    values: readonly unknown[],
    areIndexed: boolean,
  ): Generator<unknown, { guess: unknown; refusal: Refusal }, Refusal> {
    const places = Array.from(values, (value) =>
      isBlank(value) ? new Place(undefined, areIndexed ? forGap : undefined) : this.placeOf(value),
    );
    let guess = new List(places);
    let refusal = yield guess;
    const refusesAbsent = [...(refusal.inside?.keys() ?? [])].some((key) => places[Number(key)]?.guess === undefined);
    if (!refusesAbsent) return { guess, refusal };
    const present = [...places.keys()].filter((index) => places[index].guess !== undefined);
    const isTuple = (yield new Probe(new Array<unknown>(TOO_MANY).fill(undefined), guess)).leaf;
    guess = isTuple
      ? new List(places.map((place, index) => (place.guess === undefined ? this.placeOf(values[index]) : place)))
      : new List(
          present.map((index) => places[index]),
          present,
        );
    refusal = yield guess;
    return { guess, refusal };
  }

  private *forKeys(sent: Sent, keys: ReadonlyMap<string, Sent>): Guesses {
    const names = [...keys.keys()];
    const guess = names.length > 0 && names.every(isIndex) ? yield* this.forIndexes(keys) : yield* this.forNames(keys);
    // A fieldset that was left empty is absent, if it cannot be read and need not be there.
    if (names.length > 0 && isAllBlank(sent)) yield undefined;
    return guess;
  }

  private *forNames(keys: ReadonlyMap<string, Sent>): Guesses {
    const group = this.group(keys);
    yield group;
    return group;
  }

  /** Numbers are the indexes of a list, or the keys of a record. */
  private *forIndexes(keys: ReadonlyMap<string, Sent>): Guesses {
    let length = 0;
    for (const key of keys.keys()) length = Math.max(length, Number(key) + 1);
    const hasGaps = length > keys.size;
    if (hasGaps || length > MAX_INDEX + 1) {
      const group = this.group(keys);
      if (!(yield group).leaf) return group;
      if (length > MAX_INDEX + 1) return new Explained(group, limit(`has an index past ${MAX_INDEX}`));
      if ((this.gaps += length - keys.size) > MAX_GAPS)
        return new Explained(group, limit(`the form's lists skip more than ${MAX_GAPS} indexes`));
    }
    const values = Array.from({ length }, (_, index) => keys.get(String(index)));
    const { guess, refusal } = yield* this.forElements(values, true);
    if (!refusal.leaf || hasGaps) return guess;
    const group = this.group(keys);
    return (yield group).leaf ? guess : group;
  }

  /** `a=1&a.b=2`. A field that takes anything gets both. */
  private *forMixed(values: readonly unknown[], keys: ReadonlyMap<string, Sent>): Guesses {
    const both = new List([...values.map((value) => this.placeOf(value)), new Place(this.group(keys), undefined)]);
    yield both;
    return new Explained(both, { code: "type", text: "was sent both as a value and with keys of its own" });
  }
}
