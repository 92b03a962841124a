import type { Reading } from "../types/reading.js";

/** A shape is the root of whatever is read, so its `unknownKeys` stands in for the caller's. */
export function rejectByDefault(reading: Reading): void {
  (reading as { rejectUnknown: boolean | undefined }).rejectUnknown ??= true;
}
