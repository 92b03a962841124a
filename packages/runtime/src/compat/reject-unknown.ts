import { misuse } from "../errors/misuse.js";
import { rejectUnknown as reject } from "../json/unknown-keys.js";
import type { Reading } from "../types/reading.js";

/** A reader from 0.1 calls this and then constructs, which in a rehearsal would run the user's code more than once. */
export function rejectUnknown(reading: Reading, data: object, known: readonly string[]): void {
  if (!reading.rehearsal) return reject(reading, data, known);
  throw misuse(
    `fromForm() and fromEnv() cannot read a class compiled by attrs-ts 0.1 (its keys are ${known.join(", ")}). ` +
      "Rebuild the package that declares it, or use structure() with coerce: true.",
  );
}
