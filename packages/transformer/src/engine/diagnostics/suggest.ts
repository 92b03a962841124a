import { distance } from "fastest-levenshtein";

/** The option that was probably meant, or else the whole list. */
export function suggest(written: string, known: readonly string[]): string {
  const simple = written.toLowerCase().replaceAll("_", "");
  const [closest] = known.toSorted((a, b) => distance(simple, a.toLowerCase()) - distance(simple, b.toLowerCase()));
  const near = distance(simple, closest.toLowerCase()) <= Math.max(1, Math.min(3, closest.length / 3));
  return near ? `Did you mean '${closest}'?` : `The options are: ${known.join(", ")}.`;
}
