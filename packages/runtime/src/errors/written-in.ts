function unescape(_escape: string, wide?: string, narrow?: string, character?: string): string {
  return character ?? String.fromCharCode(parseInt(wide ?? narrow ?? "", 16));
}

/** Whether a text stands as a literal in a function's source, and so cannot have been made from a hidden value. */
export function isWrittenIn(code: unknown, text: string): boolean {
  // A bundler may have escaped what is not ASCII.
  const source = String(code).replace(/\\(?:u([\da-f]{4})|x([\da-f]{2})|(["'`\\]))/gi, unescape);
  return ['"', "'", "`"].some((quote) => source.includes(quote + text + quote));
}
