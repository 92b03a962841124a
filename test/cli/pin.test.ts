import path from "node:path";
import { ALL_OK, makeFixtureProject, runFixtures } from "../support/fixtures";
import { makeProject, readFiles, ROOT } from "../support/project";
import { bytesOf, CLEAN, SHOP, SHOWN, shownBy, stockTsc, STRICT } from "./support";

const POINT = `import { define } from "@attrs-ts/runtime";

@define
export class Point {
  x: number;
}
`;
const REGION = /\n *\/\/ #region attrs-ts[^]*?#endregion attrs-ts\n/g;
const SMALL = { options: { lib: ["ES2022"] } };

const ESLINT_CONFIG = `import typescript from "typescript-eslint";
export default [...typescript.configs.recommendedTypeChecked, { languageOptions: { parserOptions: { projectService: true } } }];`;

test("pinned, the fixtures pass stock tsc and behave as before", () => {
  const project = makeFixtureProject({ compiler: "7" });
  expect(project.attrsTs("pin")).toMatchObject({ status: 0, stderr: "" });
  expect(stockTsc(project, "7", "--noEmit")).toMatchObject(CLEAN);
  expect(project.attrsTs("build")).toMatchObject(CLEAN);
  expect(runFixtures(project)).toEqual(ALL_OK);
});

describe("a pinned file", () => {
  let project;
  beforeAll(() => {
    const files = { "src/shop.ts": SHOP, "eslint.config.mjs": ESLINT_CONFIG, ".prettierrc": { printWidth: 120 } };
    project = makeProject(files, { ...SMALL, packages: ["typescript-eslint"] });
    expect(project.attrsTs("pin").stdout).toBe(
      "Pinned Money, Item, Book, Size, Range, SoldOut, Link, Empty in src/shop.ts\n",
    );
  });
  const prettier = (...args) =>
    project.node(path.join(ROOT, "node_modules/prettier/bin/prettier.cjs"), ...args, "src/shop.ts");

  test("has fields changed only where the checker needs it", () => {
    const before = new Set(SHOP.split("\n"));
    const lines = project.read("src/shop.ts").replace(REGION, "\n").split("\n");
    expect(lines.filter((line) => !before.has(line)).map((line) => line.trim())).toEqual([
      "readonly amount: number = field({",
      'readonly currency: string = "EUR";',
      "name!: string;",
      'override note?: "new" | "used" = field();',
      "pages: number = field({ default: 100 });",
      "low!: number;",
      "high!: number;",
      "class Link {",
      "export class Empty {",
    ]);
  });

  test.each(["5.9", "6.0", "7"])("passes stock tsc %s, whose output says how to set the plugin up", (version) => {
    expect(stockTsc(project, version, ...STRICT)).toMatchObject(CLEAN);
    expect(shownBy(project).stderr).toContain("ran without being transformed");
  });

  test("passes typescript-eslint", () => {
    expect(project.node(path.join(ROOT, "node_modules/eslint/bin/eslint.js"), "src/shop.ts")).toMatchObject(CLEAN);
  });

  test("passes Prettier, and stays pinned in any other style", () => {
    expect(prettier("--check").status).toBe(0);
    const style = "--no-semi --single-quote --use-tabs --print-width=30 --quote-props=consistent --arrow-parens=avoid";
    expect(prettier("--write", ...style.split(" "), "--trailing-comma=none", "--end-of-line=crlf").status).toBe(0);
    const formatted = project.read("src/shop.ts");
    expect(project.attrsTs("pin", "--check")).toMatchObject(CLEAN);
    expect(project.attrsTs("pin").stdout).toBe("There is nothing to pin.\n");
    expect(project.read("src/shop.ts")).toBe(formatted);
  });
});

test.each(["0.1", "0.1.1", "0.2.0"])("a region from release %s still checks, builds and is recognised", (release) => {
  const { "shop.ts": stored } = readFiles(path.join(ROOT, `fixtures/stored/pinned-${release}`));
  const project = makeProject({ "src/shop.ts": stored }, SMALL);
  expect(stockTsc(project, "7", "--noEmit")).toMatchObject(CLEAN);
  expect(project.attrsTs("build")).toMatchObject(CLEAN);
  expect(JSON.parse(shownBy(project).stdout)).toEqual(SHOWN);
  expect(project.attrsTs("pin")).toMatchObject({ status: 0, stderr: "" });
});

describe("small files", () => {
  let pinned;
  const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
  const forms = {
    "src/windows.ts": (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
    "src/little.ts": utf16,
    "src/big.ts": (text) => utf16(text).swap16(),
  };
  const subclass = `import { define } from "@attrs-ts/runtime";
const field = 1;
class Base { note?: string; }
@define export class Child extends Base { override note?: string; size: number = field; }`;
  let project;
  beforeAll(() => {
    const variants = Object.entries(forms).map(([name, form]) => [name, form(POINT)]);
    const legacy = Buffer.from("export const word = 'café';", "latin1");
    project = makeProject(
      {
        ...Object.fromEntries(variants),
        "src/point.ts": POINT,
        "src/tabs.ts": POINT.replace("  x", "\tx"),
        "src/child.ts": subclass,
        "src/legacy.ts": legacy,
      },
      SMALL,
    );
    expect(project.attrsTs("pin").status).toBe(0);
    pinned = project.read("src/point.ts");
  });

  test("keep their encoding, byte-order mark, line ends and indentation", () => {
    expect(pinned.replace(REGION, "")).toBe(POINT);
    for (const [name, form] of Object.entries(forms)) expect(bytesOf(project, name)).toEqual(form(pinned));
    expect(project.read("src/tabs.ts")).not.toMatch(/^ /m);
  });

  test("import field, under a free name, where a redeclared field needs it", () => {
    expect(project.read("src/child.ts")).toMatch(/{ define, field as field2 }[^]*note\?: string = field2\(\);/);
    expect(stockTsc(project, "7", "--noEmit")).toMatchObject(CLEAN);
  });

  test("--check names each stale or missing region, and pin mends them", () => {
    const stale = pinned.replace("x: number;", "x: string;");
    const project = makeProject({ "src/a.ts": pinned, "src/b.ts": stale, "src/c.ts": POINT }, SMALL);
    expect(project.attrsTs("pin", "--check")).toMatchObject({
      status: 1,
      stderr:
        "attrs-ts: Run `attrs-ts pin`.\nsrc/b.ts(4,14): Point has a stale region.\nsrc/c.ts(4,14): Point is not pinned.\n",
    });
    expect(project.read("src/b.ts")).toBe(stale);
    expect(project.attrsTs("pin", "src/b.ts").stdout).toBe("Pinned Point in src/b.ts\n");
    expect(project.read("src/b.ts")).toBe(pinned.replaceAll("x: number", "x: string"));
  });

  test("a damaged region or a mistake stops every file from being written", () => {
    const end = "  // #endregion attrs-ts\n";
    const cases = {
      "no-end": [pinned.replace(end, ""), "needs one '// #region attrs-ts' line"],
      "no-start": [pinned.replace(/.*#region.*\n/, ""), "needs one '// #region attrs-ts' line"],
      twice: [pinned.replace(REGION, "$&$&"), "needs one '// #region attrs-ts' line"],
      field: [pinned.replace(end, `  y = 0;\n${end}`), "holds code that pin did not write"],
      body: [pinned.replace("return other as never;", "return true;"), "holds code that pin did not write"],
      plain: [pinned.replace("@define\n", ""), "in a class that is not annotated"],
      mistake: [POINT.replace("x: number", "x = []"), "missing-annotation"],
    };
    const files = Object.entries(cases).map(([name, [text]]) => [`src/${name}.ts`, text]);
    const project = makeProject({ ...Object.fromEntries(files), "src/fine.ts": POINT }, SMALL);
    const before = readFiles(project.directory);
    const { status, stderr } = project.attrsTs("pin");
    expect(status).toBe(1);
    for (const [name, [, words]] of Object.entries(cases))
      expect(stderr).toMatch(new RegExp(`src/${name}.ts\\(.*${words}`));
    expect(readFiles(project.directory)).toEqual(before);
  });
});
