/** Whether a text spells an integer that is neither exactly a number nor the way that one is printed. */
export function isRounded(text: string): boolean {
  const digits = /^([+-]?\d{16,})(\.0+)?$/.exec(text)?.[1];
  return !!digits && isFinite(+text) && `${+text}` !== digits && BigInt(+text) !== BigInt(digits);
}

/** A finite decimal number. Unlike `Number`, it refuses "", spaces, "0x10", "Infinity" and a rounded integer. */
export function parseDecimal(text: string): number | undefined {
  return /^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i.test(text) && isFinite(+text) && !isRounded(text)
    ? +text
    : undefined;
}

/** The words that environment variables and forms use, in any case. */
export function parseBoolean(text: string): boolean | undefined {
  return /^(true|1|yes|on)$/i.test(text) || (/^(false|0|no|off)$/i.test(text) ? false : undefined);
}
