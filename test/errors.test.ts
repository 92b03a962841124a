// Each folder of fixtures/errors holds sources with mistakes, and in expected.txt what the compiler prints for them.
// UPDATE=1 writes those files and docs/errors.md anew.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { catalogue } from "../packages/transformer/src/engine/diagnostics/catalogue";
import { compileSamples, FOLDER, samples } from "./support/error-samples";
import { ROOT } from "./support/project";

let printed: Record<string, string>;

function expectFile(file, text) {
  if (process.env.UPDATE) fs.writeFileSync(file, text);
  expect(text).toBe(fs.readFileSync(file, "utf8"));
}

beforeAll(() => {
  printed = compileSamples("6.0", (project) => project.tspc());
});

test("no error is outside the samples", () => {
  expect(printed.elsewhere).toBeUndefined();
});

test.each(samples)("$name prints what is expected, one error for each mistake", ({ name }) => {
  expectFile(path.join(FOLDER, name, "expected.txt"), printed[name]);
  const places = printed[name].match(/^[^(]+\(\d+/gm);
  expect(places).toEqual([...new Set(places)]);
});

test.each(Object.entries(catalogue))("the sample of %s shows that error and no other", (name, { code }) => {
  expect(new Set(printed[name].match(/(?<=: (?:error|warning) TS)\d+/g))).toEqual(new Set([`${code}`]));
  expect(printed[name].match(/^input\.ts/gm)).toHaveLength(1);
});

test("no two errors share a code", () => {
  const codes = Object.values(catalogue).map(({ code }) => code);
  expect(codes).toEqual([...new Set(codes)]);
});

test("the manual's error page is current", () => {
  const page = execFileSync(process.execPath, [path.join(ROOT, "scripts/errors-page.mjs")], { encoding: "utf8" });
  expectFile(path.join(ROOT, "docs/errors.md"), page);
});
