/** A fault in the program, not in the data. Code that turns exceptions into issues lets it through. */
export function misuse(message: string, cause?: unknown): TypeError {
  const error = new TypeError(message, cause === undefined ? undefined : { cause });
  return Object.defineProperty(error, "~misuse", { value: true });
}

export function isMisuse(error: unknown): boolean {
  return (error as { "~misuse"?: boolean } | null)?.["~misuse"] === true;
}

/** The words of anything that was thrown. */
export function messageOf(error: unknown): string | undefined {
  const message = typeof error === "string" ? error : (error as Partial<Error> | null)?.message;
  return typeof message === "string" ? message : undefined;
}
