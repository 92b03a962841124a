import { put } from "../check/builtins.js";
import type { Values } from "../types/record.js";
import { withKeeper } from "./native-mode.js";
import { writeAny } from "./write-dynamic.js";

/** Holds a value's place until writing ends. An `encode` that calls `JSON.stringify` meanwhile gets the usual text. */
class Kept {
  constructor(readonly value: unknown) {}

  get "~kept"(): true {
    return true;
  }

  toJSON(): unknown {
    return withKeeper(undefined, () => writeAny(this.value, "a value", undefined, 1));
  }
}

function keep(value: unknown): Kept {
  return new Kept(value);
}

/** The data has just been written, so nothing else holds it yet. */
function release(data: unknown): unknown {
  if (typeof data !== "object" || data === null) return data;
  if (data instanceof Kept) return data.value;
  for (const key of Object.keys(data)) {
    const item = (data as Values)[key];
    if (typeof item === "object") put(data, key, release(item));
  }
  return data;
}

/** Runs a writer that leaves dates, bytes and bigints as they are. */
export function writeNatively(write: () => unknown): unknown {
  return release(withKeeper(keep, write));
}
