import { isRounded } from "./codecs/scalars.js";
import type { Source } from "./reading.js";
import { scanString } from "./syntax.js";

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

  isRounded(value: number): boolean {
    return (this.rounded ??= roundedIntegers(this.text)).has(value);
  }
}
