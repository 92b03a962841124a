import fs from "node:fs";
import path from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { makeProject, PLUGIN } from "../support/project";
import { errorsIn, outputsOf, placeOf, SMALL, startCompiler } from "./compiler";

const IMPORT = 'import { define, field } from "@attrs-ts/runtime";\n';

const POINT = `${IMPORT}
@define
export class Point {
  /** From the left. */
  x: number;
  y: number = field({ default: 0 });
}

export function after(): number {
  return 1;
}
`;

const WRONG = {
  "src/point.ts": `${POINT}
@define export class Copied { where: Record<boolean, 1>; } export const sameLine: string = 1;
export const missing = new Point({ y: 2 });
`,
  "src/use.ts": 'import { Point } from "./point.js";\nnew Point({ x: "1" });\n',
  "src/ours.ts": `// @ts-nocheck\n${IMPORT}@define({ frozn: true })\nexport class Bad { n: number; }\n`,
};
const OURS = `${placeOf(WRONG, "src/ours.ts", "frozn")} TS950003`;
const ALL = [
  OURS,
  `${placeOf(WRONG, "src/point.ts", "boolean")} TS2344`,
  `${placeOf(WRONG, "src/point.ts", "sameLine")} TS2322`,
  `${placeOf(WRONG, "src/point.ts", "{ y: 2 }")} TS2345`,
  `${placeOf(WRONG, "src/use.ts", "x:")} TS2322`,
];

describe.each(["5.9", "6.0"])("TypeScript %s", (compiler) => {
  let tspc;
  beforeAll(() => {
    tspc = startCompiler(compiler);
  });
  const make = (files, options = {}) => makeProject(files, { compiler, options: { ...SMALL, ...options } });

  test("is the compiler that runs", async () => {
    expect((await tspc(make({}), "--version")).output).toContain(`Version ${compiler}.`);
  });

  test("each error shows once, at the user's place, and again when it comes from .tsbuildinfo", async () => {
    const project = make(WRONG, { incremental: true });
    expect(errorsIn((await tspc(project)).output)).toEqual(ALL);
    expect(errorsIn((await tspc(project)).output)).toEqual(ALL);
    expect(project.node("-e", 'new (require("./out/ours.js").Bad)({ n: 1 })').stderr).toMatch(/Error: .*attrs-ts/);

    // eslint-disable-next-line no-control-regex
    const pretty = (await tspc(project, "--pretty")).output.replace(/\x1b\[\d+m/g, "");
    expect(pretty).toMatch(/src\/point\.ts:6:3\n\s*6 {3}x: number;\n\s*~\n\s*The expected type comes from/);
    expect(pretty).not.toContain("~attrs");
  });

  test("noEmit and noEmitOnError report the same errors and write nothing", async () => {
    const project = make(WRONG);
    for (const flag of ["--noEmit", "--noEmitOnError"])
      expect(errorsIn((await tspc(project, flag)).output)).toEqual(ALL);
    expect(outputsOf(project)).toEqual({});
  });

  test("our errors show under noCheck, and stop the output under noEmitOnError", async () => {
    const project = make(WRONG, { noCheck: true, noEmitOnError: true });
    for (const flags of [[], ["--incremental"]])
      expect(errorsIn((await tspc(project, ...flags)).output)).toEqual([OURS]);
    expect(outputsOf(project)).toEqual({});
  });

  test("errors in declarations show at the user's place, with and without output", async () => {
    const files = { "src/point.ts": `${POINT}export const hidden = class { private secret = 1; };\n` };
    const project = make(files, { declaration: true });
    for (const flags of [["--noEmit"], ["--incremental"], ["--incremental"]]) {
      const { output } = await tspc(project, ...flags);
      expect(errorsIn(output)).toEqual([`${placeOf(files, "src/point.ts", "hidden")} TS4094`]);
    }
  });

  test("a syntax error shows at the user's place, and the file's classes do not run", async () => {
    const files = { "src/point.ts": `${POINT}const broken = ;;\n` };
    const project = make(files);
    expect(errorsIn((await tspc(project)).output)).toEqual([`${placeOf(files, "src/point.ts", ";;")} TS1109`]);
    expect(project.read("out/point.js")).toContain("define");
  });

  test.each([
    ["files of their own", { sourceMap: true }],
    ["inline", { inlineSourceMap: true }],
  ])("source maps and declaration maps point at the user's text: %s", async (_, options) => {
    const source = `\ufeff${POINT.replaceAll("\n", "\r\n")}`;
    const project = make(
      { "src/point.ts": source },
      { ...options, inlineSources: true, declaration: true, declarationMap: true },
    );
    expect((await tspc(project)).output).toBe("");
    const [script, types] = [project.read("out/point.js"), project.read("out/point.d.ts")];
    const inline = /base64,(.*)$/.exec(script)?.[1];
    const map = JSON.parse(inline ? Buffer.from(inline, "base64").toString() : project.read("out/point.js.map"));
    expect(map.sourcesContent).toEqual([source.slice(1)]);
    expect(originOf(script, map, "return 1;")).toEqual([11, 2]);
    expect(originOf(types, project.read("out/point.d.ts.map"), "after()")).toEqual([10, 16]);
    expect(originOf(types, project.read("out/point.d.ts.map"), "x: number")).toEqual([6, 2]);
    expect(types).toMatch(/From the left\. \*\/\s*x: number/);
  });

  test("an entry without transformProgram is refused, with the fix", async () => {
    const project = make({ "src/point.ts": POINT }, { plugins: [{ ...PLUGIN, transformProgram: undefined }] });
    const { output } = await tspc(project);
    expect(output).toMatch(/^attrs-ts: Add "transformProgram": true [^\n]*$/);
    expect(outputsOf(project)).toEqual({});
  });

  test("another transformer runs once, and its checker knows the generated constructor", async () => {
    const other = `module.exports = (program) => () => (file) => {
      const own = program.getSourceFile(file.fileName) === file;
      const checker = program.getTypeChecker();
      const point = checker.getSymbolAtLocation(file.statements.find((each) => each.members).name);
      const [{ parameters }] = checker.getTypeOfSymbol(point).getConstructSignatures();
      require("node:fs").appendFileSync("seen.txt", own + " " + parameters.length);
      return file;
    };`;
    const plugins = [PLUGIN, { transform: "./other.js" }];
    const project = make({ "src/point.ts": POINT, "other.js": other }, { plugins });
    expect((await tspc(project)).output).toBe("");
    expect(project.read("seen.txt")).toBe("true 1");
  });

  test("the plugin, listed twice, leaves its own output alone", async () => {
    const [once, twice] = [make(WRONG), make(WRONG, { plugins: [PLUGIN, { ...PLUGIN, name: "again" }] })];
    await tspc(once);
    expect(errorsIn((await tspc(twice)).output)).toEqual(ALL);
    expect(outputsOf(twice)).toEqual(outputsOf(once));
  });
});

function originOf(text, map, needle) {
  const lines = text.slice(0, text.indexOf(needle)).split("\n");
  const { line, column } = originalPositionFor(new TraceMap(map), { line: lines.length, column: lines.at(-1).length });
  return [line, column];
}

describe("through the compiler's API", () => {
  let results;
  beforeAll(() => {
    const script = `
      const ts = require("ts-patch/compiler");
      const plugin = require("@attrs-ts/transformer");
      const loaded = () => Object.keys(require.cache).filter((name) => name.includes("@attrs-ts"));
      const results = { loadedAtFirst: loaded().length };
      const { options, fileNames } = ts.getParsedCommandLineOfConfigFile("tsconfig.json", {}, ts.sys);
      const emitted = (program) => {
        let script;
        program.emit(undefined, (name, text) => name.endsWith(".js") && (script = text));
        return script;
      };

      const program = ts.createProgram(fileNames.map((name) => name.replaceAll("/", "\\\\")), options);
      results.backslashes = emitted(program);
      results.text = program.getSourceFile(fileNames[0]).text;
      results.editorLoaded = loaded().some((name) => /editor/.test(name));
      results.transpiled = ts.transpileModule(results.text, { compilerOptions: { ...options, configFilePath: process.cwd() + "/tsconfig.json" } }).outputText;
      try {
        plugin(program, undefined, {}, { ts: { ...ts, version: "5.4.5" } });
      } catch (error) {
        results.oldVersion = error.stack;
      }
      console.log(JSON.stringify(results));
    `;
    const project = makeProject({ "src/with space/point.ts": POINT, "api.js": script }, { options: SMALL });
    const { stdout, stderr } = project.node("api.js");
    if (!stdout) throw new Error(stderr);
    results = JSON.parse(stdout);
    expect(fs.lstatSync(path.join(project.directory, "node_modules/@attrs-ts/runtime")).isSymbolicLink()).toBe(true);
  });

  test("a class is transformed with backslashes and a space in its path, and the packages behind links", () => {
    expect(results.backslashes).toContain("equals(");
    expect(results.backslashes).not.toContain("__esDecorate");
  });

  test("a linter on a patched compiler sees the text that is on disk", () => {
    expect(results.text).toBe(POINT);
  });

  test("without types the decorator stays, so the class throws and is never unchecked", () => {
    expect(results.transpiled).toContain("define");
    expect(results.transpiled).not.toContain("equals(");
  });

  test("the entry loads nothing until it is called, and then not the editor's code", () => {
    expect(results).toMatchObject({ loadedAtFirst: 1, editorLoaded: false });
  });

  test("an unsupported compiler is named, with those that work", () => {
    expect(results.oldVersion).toMatch(/^attrs-ts: This project has TypeScript 5\.4\.5\. .*5\.9, 6[^\n]*$/);
  });
});

test("a bundle's source map follows each of its files", async () => {
  const files = { "src/a.ts": "export const plain = 2;\n", "src/point.ts": POINT };
  const options = { ...SMALL, module: "amd", moduleResolution: "node10", outFile: "out/all.js", sourceMap: true };
  const project = makeProject(files, { compiler: "5.9", options });
  expect(project.tspc().output).toBe("");
  const [script, map] = [project.read("out/all.js"), project.read("out/all.js.map")];
  expect([originOf(script, map, "2;"), originOf(script, map, "return 1;")]).toEqual([
    [1, 21],
    [11, 2],
  ]);
});
