/** A finite decimal number. Unlike `Number`, it refuses "", spaces, "0x10" and "Infinity". */
export function parseDecimal(text: string): number | undefined {
  return /^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i.test(text) && isFinite(+text) ? +text : undefined;
}

/** The words that environment variables and forms use, in any case. */
export function parseBoolean(text: string): boolean | undefined {
  return /^(true|1|yes|on)$/i.test(text) || (/^(false|0|no|off)$/i.test(text) ? false : undefined);
}
