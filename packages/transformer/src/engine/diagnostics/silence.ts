import { isError, type Diagnostic } from "./diagnostic.js";

const IGNORE = "attrs-ts-ignore";
const COMMENT = new RegExp(String.raw`^\s*//\s*${IGNORE}\s+(.*)`);

/** Comments and decorators may stand between an ignore comment and the line that it is about. */
const PASSED_OVER = /^\s*(\/\/|\/\*|\*|@[\w$.]+(\(.*\))?\s*$)/;

function isIgnored(source: string, { name, span }: Diagnostic): boolean {
  const above = source
    .slice(0, span.start)
    .split(/\r\n?|\n/)
    .slice(0, -1);
  return above.slice(above.findLastIndex((line) => !PASSED_OVER.test(line)) + 1).some((line) =>
    COMMENT.exec(line)?.[1]
      .split(/[^\w-]+/)
      .includes(name),
  );
}

/** Drops the warnings that a comment silences. With `asErrors`, the other warnings become errors. */
export function settleWarnings(source: string, found: readonly Diagnostic[], asErrors: boolean): Diagnostic[] {
  const hasComments = source.includes(IGNORE);
  return found
    .filter((each) => isError(each) || !hasComments || !isIgnored(source, each))
    .map((each) => (asErrors ? { ...each, severity: "error" } : each));
}
