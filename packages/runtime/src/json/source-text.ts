import { addFault, FAILED } from "../errors/faults.js";
import { scanString } from "../formats/json-syntax.js";
import { isRounded } from "../formats/scalars.js";
import type { Key } from "../types/faults.js";
import type { Reading, Source } from "../types/reading.js";

const ROUNDED = "too many digits for a number; send it as a string";

/** Moves the point of `9.007199254740993e15`. An exponent that adds zeros, as in `1e23`, claims no exact integer. */
function withoutExponent(text: string): string {
  const [, whole, fraction = "", exponent] = /^(-?\d+)(?:\.(\d+))?e([+-]?\d+)$/i.exec(text) ?? [];
  if (!exponent || +exponent > fraction.length || whole.length + +exponent < 1) return text;
  const [digits, point] = [whole + fraction, whole.length + +exponent];
  return `${digits.slice(0, point).replace(/^(-?)0+/, "$1")}.${digits.slice(point)}0`;
}

function roundedIntegers(text: string): Set<number> {
  const rounded = new Set<number>();
  const token = /"|-?\d[\d.eE+-]*/g;
  for (let match; (match = token.exec(text));) {
    if (match[0] === '"') token.lastIndex = scanString(text, match.index) as number;
    else if (isRounded(withoutExponent(match[0]))) rounded.add(Number(match[0]));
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
