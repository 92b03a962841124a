import { createHash } from "node:crypto";
import type { SourceFile } from "./internals.js";
import type { Outcome } from "./memory.js";

const SEPARATOR = "+attrs-ts.";

const fingerprints = new WeakMap<Outcome, string>();

function fingerprint(outcome: Outcome): string {
  let found = fingerprints.get(outcome);
  if (!found) {
    found = createHash("sha256").update(outcome.text).update(JSON.stringify(outcome.diagnostics)).digest("hex");
    fingerprints.set(outcome, found);
  }
  return found;
}

/**
 * The builder emits a file again when its version changes. Generated code follows from other files too, and from the
 * plugin's options and its own version, so the version must cover it.
 */
export function extendVersion(file: SourceFile, outcome: Outcome): void {
  // A language service has no builder, and would take the file for edited at every request.
  if (file.version === undefined || file.scriptSnapshot) return;
  file.version = file.version.split(SEPARATOR)[0] + SEPARATOR + fingerprint(outcome);
}
