import { suggest } from "./diagnostics/suggest.js";
import type { ClassOptions } from "./parse/facts.js";
import { CLASS_OPTIONS, describeAllowed } from "./parse/option-table.js";

/** What the plugin's entry in tsconfig.json says. */
export interface PluginOptions {
  readonly defaults: ClassOptions;
  readonly warningsAreErrors: boolean;
  /** What is wrong with the entry. It is reported at each file's first annotated class. */
  readonly problems: readonly { readonly option: string; readonly problem: string }[];
}

const LITERAL_OPTIONS = Object.keys(CLASS_OPTIONS).filter((name) => CLASS_OPTIONS[name].literals);

function problemWith(name: string, value: unknown): string | undefined {
  if (!LITERAL_OPTIONS.includes(name)) return `'${name}' cannot be set there. ${suggest(name, LITERAL_OPTIONS)}`;
  const rule = CLASS_OPTIONS[name];
  return rule.literals?.includes(value as string) ? undefined : `'${name}' must be ${describeAllowed(rule)}.`;
}

function readDefaults(written: unknown): { defaults: ClassOptions; problems: string[] } {
  if (typeof written !== "object" || Array.isArray(written))
    return { defaults: {}, problems: ["they must be an object."] };
  // Sorted, so that the order in tsconfig.json does not show in the output.
  const entries = Object.entries(written as object).sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    defaults: Object.fromEntries(entries.filter(([name, value]) => !problemWith(name, value))),
    problems: entries.flatMap(([name, value]) => problemWith(name, value) ?? []),
  };
}

export function readPluginOptions(
  entry: { readonly defaults?: unknown; readonly warnings?: unknown } | undefined,
): PluginOptions {
  const { defaults, problems } = readDefaults(entry?.defaults ?? {});
  const warnings = entry?.warnings;
  const isKnown = warnings === undefined || warnings === "error";
  return {
    defaults,
    warningsAreErrors: warnings === "error",
    problems: [
      ...problems.map((problem) => ({ option: "defaults", problem })),
      ...(isKnown ? [] : [{ option: "warnings", problem: 'write "error", or leave the option out.' }]),
    ],
  };
}
