import { makeProject, PLUGIN, readFiles } from "../support/project";
import { SHOP } from "./shop";

const SOURCE = `import { frozen, field } from "@attrs-ts/runtime";

@frozen
export class Point {
  /** Across. */
  x: Array<number>;
  y = 0;
  label?: string = field({ alias: "name" });
}

declare const text: string;
export const point = new Point({ x: [1], name: text as string });
export const points: Array<Point> = [point!];
`;

const config = (projectService) => `import typescript from "typescript-eslint";
export default [
  typescript.configs.base,
  {
    files: ["src/*.ts"],
    languageOptions: { parserOptions: { projectService: ${JSON.stringify(projectService)} } },
    rules: { "@typescript-eslint/array-type": "error", "@typescript-eslint/no-unnecessary-type-assertion": "error" },
  },
];
`;

/** Says whether the plugin was loaded. */
const WITNESS = `process.on("exit", () => console.log(Object.keys(require.cache).some((name) => /hosts.editor.plugin/.test(name))));`;

test("the editor's plugin stays off under typescript-eslint, so that --fix changes only what it should", () => {
  const projectService = { loadTypeScriptPlugins: true };
  const project = makeProject(
    { "src/point.ts": SOURCE, "eslint.config.mjs": config(projectService), "witness.cjs": WITNESS },
    { options: { lib: ["ES2015"] }, packages: ["eslint", "typescript-eslint"] },
  );
  const { status, output } = project.node("-r", "./witness.cjs", "node_modules/eslint/bin/eslint.js", "--fix", "src");
  expect({ status, output }).toEqual({ status: 0, output: "true\n" });
  expect(project.read("src/point.ts")).toBe(
    SOURCE.replace(/Array<(\w+)>/g, "$1[]")
      .replace(" as string", "")
      .replace("point!", "point"),
  );
});

describe("the flat config", () => {
  const DEFINE = 'import { define } from "@attrs-ts/runtime";\n';
  const make = (files, parserOptions, entries) => {
    const eslintConfig = `import typescript from "typescript-eslint";
import attrs from "@attrs-ts/transformer/eslint";
export default [${entries}, { languageOptions: { parserOptions: ${JSON.stringify(parserOptions)} } }, attrs];`;
    return makeProject(
      { ...files, "eslint.config.mjs": eslintConfig },
      { options: { lib: ["ES2022"] }, packages: ["eslint", "typescript-eslint"] },
    );
  };
  const lint = (project, ...args) => {
    const { stdout, stderr } = project.node("node_modules/eslint/bin/eslint.js", "--format", "json", ...args);
    expect(stderr).toBe("");
    return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
      messages.map(
        ({ line, ruleId, message }) =>
          `${filePath.split(/[\\/]/).at(-1)}:${line} ${ruleId?.replace("@typescript-eslint/", "") ?? message}`,
      ),
    );
  };

  test("gives only true findings, and they follow a distant type", () => {
    const project = make(
      {
        ...SHOP,
        "src/job.ts": `${DEFINE}import type { Result } from "./result";
@define
export class Job {
  result: Result;
  isSame(other: Job): boolean {
    return this.equals(other);
  }
}
export async function run(job: Job) {
  return [await job.result, job.toString().length];
}
`,
        "src/result.ts": 'export type { Result } from "./far";\n',
        "src/far.ts": "export type Result = Promise<number>;\n",
      },
      { project: true },
      "...typescript.configs.strictTypeChecked",
    );
    const spread = "main.ts:12 no-misused-spread";
    expect(lint(project, "src")).toEqual([spread]);
    project.write({ "src/far.ts": "export type Result = number;\n" });
    expect(lint(project, "src")).toEqual(["job.ts:11 await-thenable", spread]);
  });

  test("fixes the user's lines, and leaves a pinned region alone even if it is stale", () => {
    const source = `\uFEFF${SOURCE}export const same = point.equals(point) as boolean;\n`.replaceAll("\n", "\r\n");
    const rules = {
      "@typescript-eslint/array-type": "error",
      "@typescript-eslint/no-unnecessary-type-assertion": "error",
      "no-trailing-spaces": "error",
      "no-multiple-empty-lines": ["error", { max: 1 }],
      indent: ["error", 2],
    };
    const entries = `...typescript.configs.recommendedTypeChecked, { rules: ${JSON.stringify(rules)} }`;
    const project = make({ "src/plain.ts": source, "src/pinned.ts": source }, { projectService: true }, entries);
    expect(project.attrsTs("pin", "src/pinned.ts").status).toBe(0);
    const stale = project.read("src/pinned.ts").replace("@frozen", "@frozen({ order: true })");
    project.write({ "src/pinned.ts": `${stale}export const less: boolean = point.lt(point);\r\n` });

    const fixed = (text) =>
      text
        .replace(/Array<(\w+)>(?![^]*#endregion)|(?<!#region[^]*)Array<(\w+)>/g, "$1$2[]")
        .replace(/ as (string|boolean)|(?<=point)!/g, "");
    const before = readFiles(`${project.directory}/src`);
    expect(before["pinned.ts"]).toMatch(/#region[^]*Array<number>[^]*#endregion/);
    expect(lint(project, "--fix", "src")).toEqual([]);
    expect(readFiles(`${project.directory}/src`)).toEqual({
      "pinned.ts": fixed(before["pinned.ts"]),
      "plain.ts": fixed(source),
    });
  });

  test("reads a referenced project from its sources, under its own defaults", () => {
    const config = (defaults, references) => ({
      compilerOptions: {
        strict: true,
        lib: ["ES2022"],
        module: "nodenext",
        types: [],
        composite: true,
        outDir: "out",
        plugins: [{ ...PLUGIN, defaults }],
      },
      references,
    });
    const files = {
      "lib/tsconfig.json": config({ order: true }, []),
      "lib/point.ts": `${DEFINE}@define\nexport class Point {\n  x = 0;\n}\n`,
      "app/tsconfig.json": config({}, [{ path: "../lib" }]),
      "app/main.ts":
        'import { Point } from "../lib/point";\nexport const less = new Point().lt(new Point());\nnew Point().gone();\n',
    };
    const project = make(files, { projectService: true }, "...typescript.configs.recommendedTypeChecked");
    expect(lint(project, "app")).toEqual(["main.ts:3 no-unsafe-call"]);
  });

  test("is what init asks for", () => {
    const project = makeProject({ "package.json": { devDependencies: { "typescript-eslint": "8" } } });
    expect(project.attrsTs("init").stdout).toContain('import attrs from "@attrs-ts/transformer/eslint";');
  });
});
