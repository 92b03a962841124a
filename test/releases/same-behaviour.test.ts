// Invented classes behave alike whichever release compiled them and whichever runtime they run on.
// docs/contributing.md lists the environment variables that widen or narrow the search.
import fc from "fast-check";
import { inventClasses, type InventedClass, programOf, sourceWithNeighbours } from "./invented-classes";
import { scriptsFor } from "./invented-scripts";
import { build, load } from "./releases";
import { runAlike, type Script, type Subjects } from "./script";

const SEED = Number(process.env.RELEASES_SEED ?? 20262);
const RUNS = Number(process.env.RELEASES_RUNS ?? 30);
const CLASSES = inventClasses(Number(process.env.RELEASES_CLASSES ?? 108), SEED);
const ONLY = process.env.RELEASES_ONLY?.split(",");
const SHOWN = Number(process.env.RELEASES_SHOWN ?? 3);

let subjects: Subjects;

beforeAll(async () => {
  const program = programOf(CLASSES);
  const [old, today] = await Promise.all([build("0.1.1", program), build("today", program)]);
  // Parents and fields cross from file to file, so here they cross from release to release.
  const alternating = (even, odd) =>
    Object.fromEntries(Object.keys(today).map((name) => [name, (/[02468]\.js$/.test(name) ? even : odd)[name]]));
  subjects = {
    "0.1.1": load(old, { ".": "0.1.1" }),
    "0.1.1's output on today's runtime": load(old, { ".": "today" }),
    today: load(today, { ".": "today" }),
    "even files from today, the others from 0.1.1": load(alternating(today, old), { ".": "today" }),
    "even files from 0.1.1, the others from today": load(alternating(old, today), { ".": "today" }),
  };
});

const built = { new: new Set<string>(), structure: new Set<string>() };
const codes = new Set<string>();

/** Notes what a script reached, since scripts that fail alike on every subject would prove nothing. */
function tally(name: string, script: Script, results: string[]) {
  results.forEach((result, at) => {
    if (/^throws (ReferenceError|SyntaxError)/.test(result)) throw new Error(`${script[at]}\n${result}`);
    const way = /^const a = (\w+)/.exec(script[at])?.[1];
    if (way && !/^(throws|skipped)/.test(result)) built[way].add(name);
    for (const [, code] of result.matchAll(/code: "([\w-]+)"/g)) codes.add(code);
  });
}

/** The first disagreement about a class, if there is one. */
function disagreement(invented: InventedClass, { shrink }) {
  const { text } = invented;
  const property = fc.property(scriptsFor(invented), (script) => tally(text, script, runAlike(script, subjects)));
  const { errorInstance } = fc.check(property, {
    seed: SEED + CLASSES.indexOf(invented),
    numRuns: RUNS,
    endOnFailure: !shrink,
    examples: [[[`fields(${text}).map(fieldParts)`]]],
  });
  return (errorInstance as Error | null)?.message;
}

test("invented classes behave as they do in 0.1.1", () => {
  const chosen = CLASSES.filter(({ text }) => ONLY?.includes(text) ?? true);
  const failing = chosen.filter((invented) => disagreement(invented, { shrink: false }));
  if (failing.length > 0) {
    const shortest = failing
      .map((invented) => ({ invented, source: sourceWithNeighbours(invented, CLASSES) }))
      .sort((a, b) => a.source.length - b.source.length)
      .slice(0, SHOWN);
    const report = [
      `With RELEASES_SEED=${SEED}, ${failing.length} of ${chosen.length} classes differ: ${failing.map(({ text }) => text)}`,
      ...shortest.map(({ invented, source }) => `${source}\n\n${disagreement(invented, { shrink: true })}`),
    ].join("\n\n----------\n");
    throw Object.assign(new Error(report), { stack: report });
  }
  if (ONLY) return;
  expect(built.new.size).toBeGreaterThan(chosen.length * 0.85);
  expect(built.structure.size).toBeGreaterThan(chosen.length * 0.85);
  expect([...codes]).toEqual(expect.arrayContaining(["missing", "type", "converter", "validator", "unknown-key"]));
});
