// Each folder of fixtures/errors holds sources with mistakes, and in expected.txt what the compiler prints for them.
// UPDATE=1 writes those files and docs/errors.md anew.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { catalogue } from "../packages/transformer/src/engine/diagnostics/catalogue";
import { makeProject, readFiles, ROOT } from "./support/project";

const FOLDER = path.join(ROOT, "fixtures/errors");
const samples = fs.readdirSync(FOLDER).map((name) => ({ name, files: readFiles(path.join(FOLDER, name)) }));

const printed: Record<string, string> = {};

function compile(group, settings = "{}") {
  const sources = group.flatMap(({ name, files }) =>
    Object.entries(files).map(([file, text]) => [`src/${name}/${file}`, text]),
  );
  const { options, defaults } = JSON.parse(settings);
  const { output } = makeProject(Object.fromEntries(sources), {
    options: { noEmit: true, ...options },
    defaults,
  }).tspc();
  // The indented lines elaborate on a type, in words that change with the compiler.
  for (const line of output.split(/\r?\n/).filter((each) => /^\S/.test(each))) {
    const [, name = "elsewhere", rest = line] = /^src\/([^/]+)\/(.*)/.exec(line) ?? [];
    printed[name] = `${printed[name] ?? ""}${rest}\n`;
  }
}

function expectFile(file, text) {
  if (process.env.UPDATE) fs.writeFileSync(file, text);
  expect(text).toBe(fs.readFileSync(file, "utf8"));
}

beforeAll(() => {
  compile(samples.filter(({ files }) => !files["settings.json"]));
  for (const sample of samples.filter(({ files }) => files["settings.json"]))
    compile([sample], sample.files["settings.json"]);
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
  expect(new Set(printed[name].match(/(?<=: error TS)\d+/g))).toEqual(new Set([`${code}`]));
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
