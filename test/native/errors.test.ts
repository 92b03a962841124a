import { compileSamples, samples } from "../support/error-samples";

/** TypeScript 7 itself marks another argument when no overload fits, and the first of two duplicates as well. */
function withoutCompilerHabits(text) {
  return text.replace(/,\d+(?=\): error TS2769)/g, "").replace(/^.*TS2300.*\n(?=.*TS2300)/gm, "");
}

test("the samples of mistakes give the same errors on TypeScript 7", () => {
  const printed = Object.entries(compileSamples("7", (project) => project.attrsTs("check")));
  const expected = samples.map(({ name, files }) => [name, files["expected.txt"]]);
  const byName = (entries) => Object.fromEntries(entries.map(([name, text]) => [name, withoutCompilerHabits(text)]));
  expect(byName(printed)).toEqual(byName(expected));
});
