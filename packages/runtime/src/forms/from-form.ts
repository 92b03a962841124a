import { isDictionary } from "../check/builtins.js";
import type { Instance } from "../declare/phantom.js";
import { toOwnError, toValidationError } from "../describe/report.js";
import { addFault } from "../errors/faults.js";
import { isStackOverflow, TOO_DEEP } from "../errors/limits.js";
import { splitKey } from "../formats/form-key.js";
import { timeZoneNamed } from "../formats/time-zone.js";
import { requireReadable, type Readable, type StructureOptions, type StructureResult } from "../json/structure.js";
import type { Key } from "../types/faults.js";
import type { ClassOf } from "../types/field.js";
import type { Attempt } from "../types/reading.js";
import { Group, List, Place } from "./draft.js";
import { withFiles } from "./files.js";
import { Guesser } from "./guesses.js";
import { readDraft } from "./read-draft.js";
import { treeOf } from "./sent.js";

export interface FormOptions extends Pick<StructureOptions, "unknownKeys"> {
  /** The IANA name of the zone in which to read a time that has none, such as `"Europe/Paris"`. */
  readonly timeZone?: string | undefined;
}

function entriesOf(input: unknown): Iterable<readonly [string, unknown]> | undefined {
  const isForm = typeof (input as { getAll?: unknown } | null | undefined)?.getAll === "function";
  if (isForm) return input as Iterable<[string, unknown]>;
  return isDictionary(input) ? Object.entries(input as object) : undefined;
}

/** Takes the place at the end of some steps out of a group, and with it each group that this empties. */
function takeOut(group: Group, [step, ...rest]: readonly (string | undefined)[]): Place | undefined {
  const place = step === undefined ? undefined : group.places.get(step);
  const inner = place?.guess;
  const isLast = rest.length === 0 || (rest.length === 1 && rest[0] === undefined && inner instanceof List);
  const taken = isLast ? place : inner instanceof Group ? takeOut(inner, rest) : undefined;
  if (taken && (isLast || (inner as Group).places.size === 0)) group.places.delete(step as string);
  return taken;
}

/** A key of the type may itself look nested, as `page[size]` and `user.name` do. */
function respell(group: Group, key: string): boolean {
  const place = /[.[]/.test(key) ? takeOut(group, splitKey(key)) : undefined;
  if (place) group.places.set(key, place);
  return !!place;
}

function tooDeep(key: Key): Attempt {
  return { value: undefined, faults: addFault(undefined, key, { code: "limit", text: TOO_DEEP }) };
}

function readForm(Class: Readable, input: unknown, { timeZone, unknownKeys }: FormOptions = {}): Attempt {
  const guesser = new Guesser({
    zone: timeZone === undefined ? undefined : timeZoneNamed(timeZone),
    mayRespell: ({ keys, listed }) => !!keys || listed,
  });
  const entries = entriesOf(input);
  try {
    const tree = entries && treeOf(entries);
    if (typeof tree === "string") return tooDeep(tree);
    // What is no form at all goes to the reader as it is, to be refused there.
    const root = tree ? guesser.placeOf(tree) : new Place(input, undefined);
    return withFiles(() => readDraft(Class, root, { unknownKeys, respell }));
  } catch (error) {
    if (isStackOverflow(error)) return tooDeep(undefined);
    throw error;
  }
}

/**
 * Builds an instance from a `FormData`, a `URLSearchParams`, or the object that a server has made of one. Throws one
 * error that lists every fault.
 */
export function fromForm<Class extends ClassOf>(Class: Class, input: unknown, options?: FormOptions): Instance<Class> {
  const readable = requireReadable(Class, "fromForm");
  const { value, faults } = readForm(readable, input, options);
  if (faults) throw toOwnError(readable, toValidationError(readable, faults));
  return value as Instance<Class>;
}

/** As `fromForm`, but returns the `ValidationError`. */
export function tryFromForm<Class extends ClassOf>(
  Class: Class,
  input: unknown,
  options?: FormOptions,
): StructureResult<Instance<Class>> {
  const readable = requireReadable(Class, "tryFromForm");
  const { value, faults } = readForm(readable, input, options);
  return faults
    ? { ok: false, error: toValidationError(readable, faults) }
    : { ok: true, value: value as Instance<Class> };
}
