import fc from "fast-check";

const RUNS = Number(process.env.FUZZ_RUNS ?? 1000);
const SEED = Number(process.env.FUZZ_SEED ?? 20262);

/** Checks a property on seeded inputs. A slow one asks for a `share` of the usual number. */
export function fuzz(inputs, check, share = 1) {
  const property = fc.property(inputs, (input) => void check(input));
  fc.assert(property, { seed: SEED, numRuns: Math.ceil(RUNS * share) });
}

export function textOf(alphabet: string, minLength: number, maxLength: number) {
  return fc.string({ unit: fc.constantFrom(...alphabet), minLength, maxLength });
}

/** The texts, with up to three short stretches cut out or replaced. */
export function damaged(texts, alphabet: string) {
  const edit = fc.tuple(fc.nat(999), fc.nat(2), textOf(alphabet, 0, 2));
  return fc.tuple<[string, any[]]>(texts, fc.array(edit, { maxLength: 3 })).map(([text, edits]) =>
    edits.reduce((edited, [place, cut, inserted]) => {
      const at = place % (edited.length + 1);
      return edited.slice(0, at) + inserted + edited.slice(at + cut);
    }, text),
  );
}
