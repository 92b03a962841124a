import { compileSamples, samples } from "../support/error-samples";

/**
 * TypeScript 7 itself marks another argument when no overload fits, and the first of two duplicates as well. It sorts
 * the members of a union, which TypeScript 6 lists in the order that it met them.
 */
function withoutCompilerHabits(text) {
  const sorted = text.replace(/(?<=to type ').*(?='\.$)/gm, (union) => union.split(" | ").sort().join(" | "));
  return sorted.replace(/,\d+(?=\): error TS2769)/g, "").replace(/^.*TS2300.*\n(?=.*TS2300)/gm, "");
}

test("the samples of mistakes give the same errors on TypeScript 7", () => {
  const printed = Object.entries(compileSamples("7", (project) => project.attrsTs("check")));
  const expected = samples.map(({ name, files }) => [name, files["expected.txt"]]);
  const byName = (entries) => Object.fromEntries(entries.map(([name, text]) => [name, withoutCompilerHabits(text)]));
  expect(byName(printed)).toEqual(byName(expected));
});
