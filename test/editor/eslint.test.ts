import { makeProject } from "../support/project";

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

test.each([
  [true, "false"],
  [{ loadTypeScriptPlugins: true }, "true"],
])("eslint --fix changes only what it should, with projectService: %j", (projectService, loaded) => {
  const project = makeProject(
    { "src/point.ts": SOURCE, "eslint.config.mjs": config(projectService), "witness.cjs": WITNESS },
    { options: { lib: ["ES2015"] }, packages: ["eslint", "typescript-eslint"] },
  );
  const { status, output } = project.node("-r", "./witness.cjs", "node_modules/eslint/bin/eslint.js", "--fix", "src");
  expect({ status, output }).toEqual({ status: 0, output: `${loaded}\n` });
  expect(project.read("src/point.ts")).toBe(
    SOURCE.replace(/Array<(\w+)>/g, "$1[]")
      .replace(" as string", "")
      .replace("point!", "point"),
  );
});
