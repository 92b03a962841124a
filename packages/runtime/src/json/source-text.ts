import { addFault, FAILED } from "../errors/faults.js";
import { scanString } from "../formats/json-syntax.js";
import { isRounded } from "../formats/scalars.js";
import type { Key } from "../types/faults.js";
import type { Reading, Source } from "../types/reading.js";

const ROUNDED = "too many digits for a number; send it as a string";

function roundedIntegers(text: string): Set<number> {
  const rounded = new Set<number>();
  const token = /"|-?\d[\d.eE+-]*/g;
  for (let match; (match = token.exec(text));) {
    if (match[0] === '"') token.lastIndex = scanString(text, match.index) as number;
    else if (isRounded(match[0])) rounded.add(Number(match[0]));
  }
  return rounded;
}

/** Sound JSON text. It is scanned only once a reader has met a number past 2^53, which is rare. */
export class SourceText implements Source {
  private rounded: Set<number> | undefined;

  constructor(private readonly text: string) {}

  readNumber(value: number, reading: Reading, key: Key): unknown {
    if (!(this.rounded ??= roundedIntegers(this.text)).has(value)) return value;
    reading.faults = addFault(reading.faults, key, { code: "limit", text: ROUNDED });
    return FAILED;
  }
}
