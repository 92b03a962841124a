import type * as ts from "typescript";
import { INTERNAL_MODULE } from "../../../editor/printed.js";

export function withoutInternalImports<Preferences extends ts.UserPreferences>(
  preferences: Preferences | undefined,
): Preferences {
  const autoImportSpecifierExcludeRegexes = [
    ...(preferences?.autoImportSpecifierExcludeRegexes ?? []),
    INTERNAL_MODULE.source,
  ];
  return { ...preferences, autoImportSpecifierExcludeRegexes } as Preferences;
}
