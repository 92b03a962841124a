import { defineTest, type Test } from "./check.js";

/** The whole string must match the pattern. */
export function matches(pattern: RegExp | string): Test<string> {
  const given = new RegExp(pattern);
  // Sticky and a lookahead, since under the m flag ^ and $ would settle for one line.
  const whole = new RegExp(`(?:${given.source})(?![\\s\\S])`, `${given.flags.replace(/[gy]/g, "")}y`);
  return defineTest(
    "matches",
    { pattern: given.source, flags: given.flags },
    (value) => {
      whole.lastIndex = 0;
      return typeof value === "string" && whole.test(value);
    },
    () => `match ${String(given)}`,
  );
}
