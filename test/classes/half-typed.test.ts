import { makeProject } from "../support/project";

const IMPORT = 'import { define, field, frozen } from "@attrs-ts/runtime";\n';

const HALF_TYPED = [
  "@define export class A { n: }",
  "@define export class A { n: number = field({ validator: (x) => }); }",
  "@define export class A { n: number = field({ default: 1,\n m = 2; }",
  "@define export class A { n: Map<string, ",
  "@define export class A<T extends { n: number; }",
  "@define export class A extends { n: number; }\nlet",
  "@frozen({ order: export class A { n: number; }",
  "@frozen export class A { n: number; postInit() { this. } }",
  "@frozen export class A { n: number; constructor( }",
];

const files = Object.fromEntries(HALF_TYPED.map((text, index) => [`src/${index}.ts`, IMPORT + text]));

test.each([
  ["6.0", ["tspc", "attrsTs"]],
  ["7", ["attrsTs"]],
])("on TypeScript %s a half-typed class gives the compiler's own syntax errors", (compiler, tools) => {
  const project = makeProject(files, { compiler, options: { lib: ["ES5"] } });
  const expected = project.tsc("--noEmit").output;
  expect(expected).toContain("src/0.ts(2,29): error TS1110");
  for (const tool of tools) {
    const { output, status } = tool === "tspc" ? project.tspc() : project.attrsTs("build");
    expect(output).toBe(expected);
    expect(status).not.toBe(0);
  }
});
