// What a form or the environment holds, as a tree. It says nothing yet of what the types make of it.
import { isGlobal } from "../check/builtins.js";
import { isPlain } from "../compare/kind.js";
import { MAX_DEPTH } from "../errors/limits.js";
import { isIndex, splitKey } from "../formats/form-key.js";

/** Everything that was sent under one name. */
export class Sent {
  /** Texts, files, and whatever else a server has put there. An element with keys of its own is a `Sent`. */
  values: unknown[] = [];
  /** It was written as a list: `a[]`, or an array. */
  listed = false;
  keys: Map<string, Sent> | undefined = undefined;

  constructor(
    /** The levels of nesting above it. */
    private readonly levels = 0,
    private readonly isProperty = false,
  ) {}

  /** The name one step further, where `undefined` appends an element. Gives `undefined` past the limit of nesting. */
  below(step: string | undefined): Sent | undefined {
    let sent = step === undefined ? undefined : this.keys?.get(step);
    if (sent) return sent;
    const isElement = step === undefined || isIndex(step);
    // As in JSON, a list that is the value of a property is no level of its own.
    const levels = this.levels + (isElement && this.isProperty ? 0 : 1);
    if (levels > MAX_DEPTH) return undefined;
    sent = new Sent(levels, !isElement);
    if (step === undefined) {
      this.listed = true;
      this.values.push(sent);
    } else (this.keys ??= new Map()).set(step, sent);
    return sent;
  }

  at(steps: readonly (string | undefined)[]): Sent | undefined {
    return steps.reduce<Sent | undefined>((sent, step) => sent?.below(step), this);
  }
}

/** An empty text, or what a browser sends for a file input with no file. */
export function isBlank(value: unknown): boolean {
  if (value instanceof Sent) return !value.keys && value.values.every(isBlank);
  if (typeof value !== "object" || !isGlobal(value, "Blob")) return value === "" || value === undefined;
  const { size, name } = value as { size: number; name?: string };
  return size === 0 && name === "";
}

export function isNested(value: unknown): value is object {
  return typeof value === "object" && value !== null && (Array.isArray(value) || isPlain(value));
}

/** Stores a value, which a server may have nested already. Gives false past the limit of nesting. */
function store(sent: Sent | undefined, value: unknown): boolean {
  if (!sent) return false;
  if (!isNested(value)) sent.values.push(value);
  else if (Array.isArray(value)) {
    sent.listed = true;
    return value.every((item) => (isNested(item) ? store(sent.below(undefined), item) : store(sent, item)));
  } else {
    sent.keys ??= new Map();
    return Object.entries(value).every(([key, item]) => store(sent.below(key), item));
  }
  return true;
}

/** The tree of a form's entries, or else the first step of a key that is nested too deeply. */
export function treeOf(entries: Iterable<readonly [string, unknown]>): Sent | string {
  const root = new Sent();
  root.keys = new Map();
  for (const [key, value] of entries) {
    const steps = splitKey(key);
    // A server that leaves `a[]` in the key gathers its values in an array, and each of them is one element.
    const values: unknown[] = Array.isArray(value) && steps.includes(undefined) ? value : [value];
    if (!values.every((each) => store(root.at(steps), each))) return steps[0] as string;
  }
  return root;
}
