// Validators as patterns. JSON Schema reads a pattern by code points, and finds it anywhere in the text.

const LABEL = "[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?";

export const EMAIL = "^[A-Za-z0-9.!#$%&'*+/=?^_`{|}~-]+@" + LABEL + "(?:\\." + LABEL + ")*$";
export const UUID = "^[0-9A-Fa-f]{8}(?:-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}$";

export function protocolsPattern(protocols: readonly string[]): string {
  const eitherCase = (name: string): string =>
    name.replace(/[a-z+.]/g, (letter) => (/[a-z]/.test(letter) ? `[${letter}${letter.toUpperCase()}]` : `[${letter}]`));
  return `^(?:${protocols.map(eitherCase).join("|")}):`;
}

/** A character that takes two code units, with or without the `u` flag. */
const TWO_UNITS = "[^\\u0000-\\uD7FF\\uE000-\\uFFFF]";

/** Whether a part of a pattern, such as `.` or `[^a]`, can match one half of such a character. */
function canSplitCharacter(source: string): boolean {
  const rest = source.replace(/\\[^SWDu]|\[(?!\^)(?:\\[^SWDu]|[ -[^-~])*\]/g, "");
  return /\.|\[\^|\\[SWDu]|[^ -~]/.test(rest);
}

function meansTheSameByCodePoints(source: string): boolean {
  try {
    return new RegExp(source, "u").unicode && !/\\[pP]\{|\\u\{/.test(source);
  } catch {
    return false;
  }
}

/** The pattern for `matches`, if there is one. One that is not `exact` also lets any text with a two-unit character pass. */
export function wholePattern(source: string, flags: string): { pattern: string; exact: boolean } | undefined {
  const byCodePoints = flags.includes("u");
  if (/[^dguy]/.test(flags) || !(byCodePoints || meansTheSameByCodePoints(source))) return undefined;
  const pattern = /^\^(?:[^|\\]|\\.)*\$$/.test(source) ? source : `^(?:${source})$`;
  const exact = byCodePoints || !canSplitCharacter(source);
  return { pattern: exact ? pattern : `${pattern}|${TWO_UNITS}`, exact };
}
