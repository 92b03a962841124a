import fs from "node:fs";
import path from "node:path";
import { link } from "../support/link";
import { makeProject, PLUGIN, ROOT } from "../support/project";
import { Tsserver } from "../support/tsserver";

const POINT = `import { define, field } from "@attrs-ts/runtime";

@define
export class Point {
  x: number = 0;
  y: number = 0;
  z: number = field({ alias: "depth", default: 0 });
}

export const origin = { x: 0 };
`;

function config(plugins, more = {}, options = {}) {
  const compilerOptions = { strict: true, lib: ["ES2015"], module: "nodenext", types: [], skipLibCheck: true, plugins };
  return { compilerOptions: { ...compilerOptions, ...options }, ...more };
}

/** The server notices a changed file in its own time. */
async function eventually(read, expected) {
  for (let tries = 0; tries < 300 && JSON.stringify(await read()) !== JSON.stringify(expected); tries++)
    await new Promise((resolve) => setTimeout(resolve, 200));
  expect(await read()).toEqual(expected);
}

describe.each(["5.9", "6.0"])("tsserver %s", (compiler) => {
  const lib = (plugins) => config(plugins, {}, { composite: true, outDir: "out" });
  const [LIB, APP, ROOTED] = ["lib/point.ts", "app/main.ts", "rooted/point.ts"];
  let project;
  let server: Tsserver;

  beforeAll(async () => {
    project = makeProject(
      {
        "tsconfig.json": { files: [], references: [{ path: "lib" }, { path: "app" }] },
        "lib/tsconfig.json": lib([{ ...PLUGIN, defaults: { order: true } }]),
        [LIB]: POINT,
        "app/tsconfig.json": config([PLUGIN], { references: [{ path: "../lib" }] }),
        [APP]:
          'import { Point } from "../lib/point";\nnew Point({ x: 1 }).lt(new Point());\nnew Point({ depth: 1 }).z;\n',
        "rooted/tsconfig.json": config([{ name: "attrs-ts/transformer" }]),
        [ROOTED]: `${POINT.replace("@attrs-ts/runtime", "attrs-ts")}new Point({ y: "" });\n`,
      },
      { compiler },
    );
    server = new Tsserver(project.directory);
    await server.open(APP);
  });
  afterAll(() => server.close());

  test("a referenced project need not be built or open, and has its own defaults", async () => {
    expect(await server.problems(APP)).toEqual([]);
    const [definition] = await server.request("definition", server.at(APP, "‸x: 1"));
    expect(server.show(definition.file, definition)).toBe("«x»: number = 0;");
  });

  test("rename and references cross projects, in both directions", async () => {
    await server.open(LIB);
    for (const [name, snippet] of [
      [LIB, "‸x: number"],
      [APP, "‸x: 1"],
    ]) {
      expect(await server.rename(name, snippet, "across")).toEqual({
        [LIB]: ["across: number = 0;"],
        [APP]: ["new Point({ across: 1 }).lt(new Point());"],
      });
      const { refs } = await server.request("references", server.at(name, snippet));
      expect(refs.map((each) => server.show(each.file, each)).sort()).toEqual([
        "new Point({ «x»: 1 }).lt(new Point());",
        "«x»: number = 0;",
      ]);
    }
  });

  test("an aliased key is renamed across projects without its field", async () => {
    for (const [name, snippet] of [
      [LIB, '"‸depth'],
      [APP, "‸depth"],
    ])
      expect(await server.rename(name, snippet, "deep")).toEqual({
        [LIB]: ['z: number = field({ alias: "deep", default: 0 });'],
        [APP]: ["new Point({ deep: 1 }).z;"],
      });
  });

  test("a change to the defaults, or the removal of the entry, needs no restart", async () => {
    await server.open(LIB, `${POINT}new Point().lt(new Point());\n`);
    expect(await server.problems(LIB)).toEqual([]);

    project.write({ "lib/tsconfig.json": lib([PLUGIN]) });
    await eventually(() => server.problems(APP), ["2339 new Point({ x: 1 }).«lt»(new Point());"]);
    await eventually(() => server.problems(LIB), ["2339 new Point().«lt»(new Point());"]);

    await server.open(LIB, `${POINT}new Point({ x: 1 });\n`);
    project.write({ "lib/tsconfig.json": lib([]) });
    await eventually(() => server.problems(LIB), ["2554 new Point(«{ x: 1 }»);"]);
    // The two projects now hold different texts of one file.
    expect(await server.problems(APP)).toEqual(["2339 new Point({ x: 1 }).«lt»(new Point());"]);
  });

  test("the root package's plugin loads as attrs-ts/transformer", async () => {
    const installed = path.join(project.directory, "node_modules/attrs-ts");
    fs.mkdirSync(installed);
    const { files, dependencies } = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"));
    for (const name of [...files, "package.json"])
      fs.cpSync(path.join(ROOT, name), path.join(installed, name), { recursive: true });
    for (const name of Object.keys(dependencies)) link(installed, name, path.join(ROOT, "node_modules", name));

    await server.open(ROOTED);
    expect(await server.problems(ROOTED)).toEqual(['2322 new Point({ «y»: "" });']);
    expect(server.failures()).toEqual([]);
  });
});
