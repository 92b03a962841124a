// Runs the examples of the README and the manual. docs/contributing.md says how to write one.
import fs from "node:fs";
import path from "node:path";
import { printedLines, promisedLines } from "./support/printed";
import { makeProject, readFiles, ROOT } from "./support/project";

const pages = Object.entries(readFiles(path.join(ROOT, "docs")))
  .filter(([name]) => name.endsWith(".md"))
  .map(([name, text]) => [`docs/${name}`, text])
  .concat([["README.md", fs.readFileSync(path.join(ROOT, "README.md"), "utf8")]]);

const examples = pages.flatMap(([page, text]) =>
  Array.from(text.matchAll(/^```ts\n([^]*?)^```/gm), ({ 1: code, index }: any) => {
    const line = text.slice(0, index).split("\n").length;
    return { title: `${page}:${line}`, name: `${page.replace(/\W/g, "-")}-${line}`, code };
  }),
);

let project, build;

beforeAll(() => {
  const files = Object.fromEntries(examples.map(({ name, code }) => [`src/${name}.ts`, code]));
  project = makeProject(files, {
    type: "module",
    packages: [
      "@types/node",
      "@hono/standard-validator",
      "dayjs",
      "hono",
      "immutable",
      "temporal-polyfill",
      "valibot",
      "yaml",
      "zod",
    ],
  });
  build = project.tspc();
});

test("the examples compile, with no warning", () => {
  expect(build.output).toBe("");
});

test.each(examples)("$title prints what it says", ({ name, code }) => {
  const { stdout, stderr } = project.node(`out/${name}.js`);
  expect(stderr).toBe("");
  expect(printedLines(stdout)).toEqual(promisedLines(code));
});

test("the output that the manual shows is the real one", () => {
  const page = path.join(ROOT, "docs/how-it-works.md");
  const { name } = examples.find(({ title }) => title.startsWith("docs/how-it-works.md"));
  const text = fs.readFileSync(page, "utf8");
  const current = text.replace(
    /(?<=^```ts expanded\n)[^]*?(?=^```)/m,
    () => project.attrsTs("expand", `src/${name}.ts`).stdout,
  );
  if (process.env.UPDATE) fs.writeFileSync(page, current);
  expect(current).toContain('static "~read"');
  expect(fs.readFileSync(page, "utf8")).toBe(current);
});

const withoutCode = (text) => text.replace(/^```[^]*?^```/gm, "");

/** The anchors that GitHub gives the headings of a page. */
function anchorsOf(file) {
  const prose = withoutCode(fs.readFileSync(file, "utf8"));
  return Array.from(prose.matchAll(/^#+ (.*)/gm), (match: any) =>
    match[1]
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test.each(pages)("the links of %s lead somewhere", (page, text) => {
  const links = Array.from(withoutCode(text).matchAll(/\]\((?!https?:)([^)]+)\)/g), (match: any) => match[1]);
  const broken = links.filter((link) => {
    const [target, anchor] = link.split("#");
    const file = path.join(ROOT, path.dirname(page), target || path.basename(page));
    return !fs.existsSync(file) || (anchor !== undefined && !anchorsOf(file).includes(anchor));
  });
  expect(broken).toEqual([]);
});
