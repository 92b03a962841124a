import type * as ts from "typescript";
import { RUNTIME_SPECIFIERS } from "../../../engine/parse/references.js";

const INTERNAL = `^(${RUNTIME_SPECIFIERS.join("|")})/internal$`;

/** Signed text brings the runtime's internal module into the program, but nobody should be offered its names. */
export function withoutInternalImports<Preferences extends ts.UserPreferences>(
  preferences: Preferences | undefined,
): Preferences {
  const autoImportSpecifierExcludeRegexes = [...(preferences?.autoImportSpecifierExcludeRegexes ?? []), INTERNAL];
  return { ...preferences, autoImportSpecifierExcludeRegexes } as Preferences;
}
